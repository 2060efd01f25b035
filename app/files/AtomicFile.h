#pragma once

#include <QByteArray>
#include <QString>

namespace tandem {

/// Replaces a file in one step: after a crash or a full disk it holds the old contents or the new, never a mix.
/// Throws InputError.
void writeAtomically(const QString& file, const QByteArray& bytes);

/// Throws InputError if `file` plainly cannot be written, so that long work need not be done first.
void requireWritable(const QString& file);

} // namespace tandem
