#pragma once

#include "solver/base/InputError.h"

#include <QFileInfo>
#include <QString>

#include <filesystem>

/// The bridge between Qt's strings and the layers below, which have no Qt.
namespace tandem {

[[noreturn]] inline void fail(const QString& message) { throw InputError(message.toStdString()); }

/// Throws an InputError that starts with the file's name.
[[noreturn]] inline void failOn(const QString& file, const QString& cause) {
    fail(QFileInfo(file).fileName() + ": " + cause);
}

inline QString messageOf(const std::exception& error) { return QString::fromUtf8(error.what()); }
inline std::filesystem::path pathOf(const QString& file) { return QFile::encodeName(file).toStdString(); }

} // namespace tandem
