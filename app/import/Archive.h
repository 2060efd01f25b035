#pragma once

#include <QStringList>

#include <memory>
#include <optional>
#include <string>

struct zip;

namespace tandem {

/// A zip file in memory. Whatever is damaged throws InputError.
class Archive {
public:
    static bool isOne(const std::string& bytes) { return bytes.starts_with("PK\x03\x04"); }

    /// The bytes must outlive this.
    explicit Archive(const std::string& bytes);

    QStringList parts() const;
    /// Nothing if there is no such part. Throws InputError for one that unpacks to more than 40 MB.
    std::optional<QByteArray> read(const QString& part) const;

private:
    std::shared_ptr<zip> zip_;
};

} // namespace tandem
