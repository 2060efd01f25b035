#pragma once

#include "app/cli/Arguments.h"

#include <QByteArray>
#include <QString>

/// The verbs of tandem-cli. Each throws InputError for bad input.
namespace tandem::cli {

void solve(const Arguments& arguments);
void show(const Arguments& arguments);
void compare(const Arguments& arguments);
void stops(const Arguments& arguments);
void predict(const Arguments& arguments);
void train(const Arguments& arguments);

/// A result, on standard output.
void print(const QByteArray& bytes);
/// Progress or a warning, on standard error.
void tell(const QString& line);

inline QString text(const std::string& argument) { return QString::fromStdString(argument); }

} // namespace tandem::cli
