#pragma once

#include <cstddef>
#include <filesystem>
#include <string>

namespace tandem {

constexpr std::size_t megabyte = std::size_t{1} << 20U;

/// Throws an InputError that starts with the file's name.
[[noreturn]] void refuse(const std::filesystem::path& file, const std::string& cause);

/// Throws InputError unless `file` is a readable file of at most `limit` bytes.
void requireReadable(const std::filesystem::path& file, std::size_t limit);

/// A file's bytes, unpacked if they are gzipped. Throws InputError if it cannot be read or holds more than `limit`.
std::string readBytes(const std::filesystem::path& file, std::size_t limit);

struct DecodedText {
    std::string utf8;
    std::string guessedEncoding; ///< Empty if the bytes left no doubt.
};

/// Reads UTF-8 and UTF-16, with or without a byte-order mark, and guesses a legacy code page otherwise; or reads the
/// encoding that is given, by a name that iconv knows. Throws InputError for bytes that are not text.
DecodedText decodeText(std::string bytes, const std::string& given = {});

/// readBytes(), then decodeText().
DecodedText readText(const std::filesystem::path& file, std::size_t limit);

} // namespace tandem
