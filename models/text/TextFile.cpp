#include "models/text/TextFile.h"

#include "solver/base/InputError.h"
#include "solver/base/Translation.h"

#include <iconv.h>
#include <uchardet.h>
#include <zlib.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <format>
#include <fstream>
#include <memory>
#include <optional>

namespace tandem {
namespace {

struct Conversion {
    std::string text;
    std::size_t strayBytes = 0; ///< Those that the encoding has no meaning for. They are taken as Latin-1.
};

Conversion converted(std::string& bytes, const std::string& encoding) {
    iconv_t handle = iconv_open("UTF-8", encoding.c_str());
    if (std::bit_cast<std::intptr_t>(handle) == -1)
        return {.strayBytes = bytes.size()};
    Conversion result{.text = std::string(3 * bytes.size(), '\0')};
    char* in = bytes.data();
    char* out = result.text.data();
    std::size_t inLeft = bytes.size();
    std::size_t outLeft = result.text.size();
    for (iconv(handle, &in, &inLeft, &out, &outLeft); inLeft > 0 && outLeft >= 2;
         iconv(handle, &in, &inLeft, &out, &outLeft)) {
        const auto stray = static_cast<unsigned char>(*in++);
        *out++ = static_cast<char>(0xc0U | (stray >> 6U));
        *out++ = static_cast<char>(0x80U | (stray & 0x3fU));
        --inLeft;
        outLeft -= 2;
        ++result.strayBytes;
    }
    iconv_close(handle);
    result.text.resize(result.text.size() - outLeft);
    return result;
}

bool isHigh(char byte) { return static_cast<unsigned char>(byte) >= 0x80; }

/// The encoding that the first bytes give away: a byte-order mark, or the zero bytes of Latin letters in UTF-16.
std::string markedEncoding(std::string_view bytes) {
    if (bytes.starts_with(std::string_view("\xff\xfe\0\0", 4)))
        return "UTF-32LE";
    if (bytes.starts_with("\xff\xfe") || (bytes.size() >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0))
        return "UTF-16LE";
    if (bytes.starts_with("\xfe\xff") || (bytes.size() >= 4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0))
        return "UTF-16BE";
    return "UTF-8";
}

std::string guessedEncoding(std::string_view bytes) {
    // A few accents in a table of numbers are too little for the detector. Between plain letters they are Western,
    // while the scripts that it tells apart well come in runs.

    const auto run = std::ranges::search_n(bytes, 4, true, {}, isHigh);
    if (run.empty())
        return "WINDOWS-1252";
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), bytes.size());
    uchardet_data_end(detector.get());
    const std::string guess = uchardet_get_charset(detector.get());
    return guess.empty() ? "WINDOWS-1252" : guess;
}

std::string tooLarge(std::size_t limit) {
    return filled(translate("Input", "it is larger than the limit of {} MB"), limit / megabyte);
}

} // namespace

void refuse(const std::filesystem::path& file, const std::string& cause) {
    throw InputError(std::format("{}: {}", file.filename().string(), cause));
}

void requireReadable(const std::filesystem::path& file, std::size_t limit) {
    std::error_code error;
    if (std::filesystem::is_directory(file, error))
        refuse(file, translate("Input", "it is a folder, not a file"));
    if (!std::filesystem::exists(file, error))
        throw InputError(filled(translate("Input", "{}: there is no such file"), file.string()));
    if (!std::filesystem::is_regular_file(file, error))
        return; // A pipe has no size, and opening it to look would eat its contents.
    if (std::filesystem::file_size(file, error) > limit)
        refuse(file, tooLarge(limit));
    if (!std::ifstream(file))
        refuse(file, translate("Input", "you do not have permission to read it"));
}

std::string readBytes(const std::filesystem::path& file, std::size_t limit) {
    requireReadable(file, limit);
    const std::unique_ptr<gzFile_s, decltype(&gzclose)> input(gzopen(file.c_str(), "rb"), gzclose);
    if (!input)
        refuse(file, translate("Input", "it cannot be opened"));
    std::string bytes;
    std::string chunk(megabyte / 4, '\0');
    for (int count = 0; (count = gzread(input.get(), chunk.data(), static_cast<unsigned>(chunk.size()))) > 0;) {
        bytes.append(chunk, 0, count);
        if (bytes.size() > limit)
            refuse(file, tooLarge(limit));
    }
    int error = Z_OK;
    gzerror(input.get(), &error);
    if (error != Z_OK)
        refuse(file, translate("Input", "it is damaged or cut short"));
    return bytes;
}

DecodedText decodeText(std::string bytes, const std::string& given) {
    DecodedText text;
    const std::string encoding = given.empty() ? markedEncoding(bytes) : given;
    const auto highBytes = static_cast<std::size_t>(std::ranges::count_if(bytes, isHigh));
    if (encoding == "UTF-8" && highBytes == 0) {
        text.utf8 = std::move(bytes);
    } else {
        Conversion conversion = converted(bytes, encoding);
        if (conversion.strayBytes > 0 && !given.empty())
            throw InputError(filled(translate("Input", "it is not text in the encoding {}"), given));
        if (conversion.strayBytes > 0) {
            // UTF-8 with a few bytes pasted in from elsewhere is still UTF-8.
            const bool isMostlyRight = encoding == "UTF-8" && 5 * conversion.strayBytes <= highBytes;
            text.guessedEncoding = isMostlyRight ? "UTF-8 + ISO-8859-1" : guessedEncoding(bytes);
            conversion = isMostlyRight ? std::move(conversion) : converted(bytes, text.guessedEncoding);
            if (!isMostlyRight && conversion.strayBytes > 0)
                throw InputError(
                    translate("Input", "it is not text in any encoding that Tandem knows. Save it as UTF-8"));
        }
        text.utf8 = std::move(conversion.text);
    }
    if (text.utf8.find('\0') != std::string::npos)
        throw InputError(translate("Input", "it is not a text file"));
    constexpr std::string_view mark = "\xef\xbb\xbf";
    while (text.utf8.starts_with(mark))
        text.utf8.erase(0, mark.size());
    if (text.utf8.ends_with('\x1a')) // The end-of-file mark of DOS.
        text.utf8.pop_back();
    return text;
}

DecodedText readText(const std::filesystem::path& file, std::size_t limit) {
    std::string bytes = readBytes(file, limit);
    try {
        return decodeText(std::move(bytes));
    } catch (const InputError& error) {
        refuse(file, error.what());
    }
}

} // namespace tandem
