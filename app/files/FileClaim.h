#pragma once

#include <QLockFile>
#include <QString>

#include <memory>

namespace tandem {

/// A digest of a file's contents. Empty if there is no such file.
QByteArray stampOf(const QString& file);
QByteArray stampOfBytes(const QByteArray& bytes);

/// One program's hold on a file that it may write again: what the file held when it was last read or written, and a
/// lock beside it that tells other programs that it is open.
class FileClaim {
public:
    FileClaim() = default;
    /// An empty stamp means that nobody knows what the file held.
    FileClaim(const QString& file, QByteArray stamp);

    const QString& file() const { return file_; }
    const QByteArray& stamp() const { return stamp_; }
    /// Whether another program had it open when this claim was made.
    bool isShared() const { return isShared_; }
    /// Whether writing to `target` would replace this file, after somebody else has changed it.
    bool wouldOverwriteChanges(const QString& target) const;

private:
    QString file_;
    QByteArray stamp_;
    std::unique_ptr<QLockFile> lock_;
    bool isShared_ = false;
};

} // namespace tandem
