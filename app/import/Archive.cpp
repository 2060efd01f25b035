#include "app/import/Archive.h"

#include "app/Failure.h"

#include <QCoreApplication>

#include <zip.h>

namespace tandem {
namespace {

[[noreturn]] void failAsBrokenArchive() { fail(QCoreApplication::translate("Archive", "it is damaged or cut short")); }

} // namespace

Archive::Archive(const std::string& bytes) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    zip_t* opened = zip_open_from_source(source, ZIP_RDONLY, nullptr);
    if (opened == nullptr) {
        zip_source_free(source);
        failAsBrokenArchive();
    }
    zip_.reset(opened, zip_discard);
}

QStringList Archive::parts() const {
    QStringList names;
    for (zip_int64_t index = 0; index < zip_get_num_entries(zip_.get(), 0); ++index)
        names << QString::fromUtf8(zip_get_name(zip_.get(), index, 0));
    return names;
}

std::optional<QByteArray> Archive::read(const QString& part) const {
    constexpr zip_uint64_t largestPart = 40'000'000;
    zip_stat_t entry;
    if (zip_stat(zip_.get(), part.toUtf8().constData(), ZIP_FL_NOCASE, &entry) != 0)
        return std::nullopt;
    if (entry.size > largestPart)
        fail(QCoreApplication::translate("Archive",
                                         "it is too large to be for one day. Copy what the day needs to a new file"));
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(zip_.get(), entry.index, 0),
                                                                  zip_fclose);
    // One byte more than there is, so that libzip reaches the end and checks the checksum.
    QByteArray bytes(static_cast<qsizetype>(entry.size) + 1, Qt::Uninitialized);
    if (!file || zip_fread(file.get(), bytes.data(), bytes.size()) != bytes.size() - 1 ||
        zip_file_get_error(file.get())->zip_err != ZIP_ER_OK)
        failAsBrokenArchive();
    bytes.chop(1);
    return bytes;
}

} // namespace tandem
