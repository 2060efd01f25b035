#include "app/files/FileClaim.h"

#include <QCryptographicHash>
#include <QDir>

namespace tandem {
namespace {

constexpr auto digest = QCryptographicHash::Sha256;

} // namespace

QByteArray stampOf(const QString& file) {
    QFile input(file);
    QCryptographicHash hash(digest);
    return QFileInfo(file).isFile() && input.open(QIODevice::ReadOnly) && hash.addData(&input) ? hash.result().toHex()
                                                                                               : QByteArray();
}

QByteArray stampOfBytes(const QByteArray& bytes) { return QCryptographicHash::hash(bytes, digest).toHex(); }

FileClaim::FileClaim(const QString& file, QByteArray stamp) : file_(file), stamp_(std::move(stamp)) {
    const QFileInfo real(QFileInfo(file).canonicalFilePath());
    if (!real.exists())
        return;
    lock_ = std::make_unique<QLockFile>(real.dir().filePath('.' + real.fileName() + ".lock"));
    lock_->setStaleLockTime(0); // Only a dead owner makes a lock stale, however old it is.
    isShared_ = !lock_->tryLock() && lock_->error() == QLockFile::LockFailedError;
}

bool FileClaim::wouldOverwriteChanges(const QString& target) const {
    return QFileInfo::exists(target) && QFileInfo(target) == QFileInfo(file_) && stampOf(target) != stamp_;
}

} // namespace tandem
