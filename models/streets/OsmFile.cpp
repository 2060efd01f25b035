#include "models/streets/OsmFile.h"

#include "models/text/TextFile.h"
#include "solver/base/Cancelled.h"
#include "solver/base/Translation.h"

#include <osmium/io/bzip2_compression.hpp>
#include <osmium/io/file.hpp>
#include <osmium/io/gzip_compression.hpp>

#include <fstream>
#include <regex>

namespace tandem::osm {

std::string formatOf(const std::filesystem::path& file) {
    std::string head(1024, '\0');
    std::ifstream(file, std::ios::binary).read(head.data(), std::ssize(head));
    if (head.substr(0, 20).find("OSMHeader") != std::string::npos)
        return "pbf";
    if (head.find("<osm") != std::string::npos)
        return "osm";
    if (head.starts_with("\x1f\x8b") && file.stem().extension() == ".osm")
        return "osm.gz";
    if (head.starts_with("BZh"))
        return "osm.bz2";
    refuse(file, translate("Input", "it is not an OpenStreetMap extract (.osm.pbf or .osm)"));
}

std::size_t readPositionIn(const std::filesystem::path& file) {
    std::error_code ignored;
    std::size_t position = 0;
    for (const auto& descriptor : std::filesystem::directory_iterator("/proc/self/fd", ignored)) {
        if (std::string label; std::filesystem::equivalent(descriptor, file, ignored))
            std::ifstream("/proc/self/fdinfo" / descriptor.path().filename()) >> label >> position;
    }
    return position;
}

// Looking for one word is many times quicker than parsing the XML once more. A "<" can only open an element.
Deletions deletionsIn(const std::filesystem::path& file, const std::stop_token& stop) {
    constexpr std::size_t longestElement = 1000;
    const std::regex element(
        R"(^<(node|way|relation)(?=[^>]*\saction\s*=\s*["']delete)[^>]*\sid\s*=\s*["'](-?\d{1,18}))");
    Deletions deleted;
    const std::string format = formatOf(file);
    if (format == "pbf")
        return deleted;
    const auto input = osmium::io::CompressionFactory::instance().create_decompressor(
        osmium::io::File("", format).compression(),
        osmium::io::detail::open_for_reading(std::filesystem::absolute(file)));
    std::string text;
    for (std::string more = input->read(); !more.empty(); more = input->read()) {
        throwIfStopped(stop);
        text.erase(0, text.size() - std::min(text.size(), longestElement)).append(more);
        for (std::size_t at = text.find("delete"); at != std::string::npos; at = text.find("delete", at + 1)) {
            const std::string around = text.substr(std::min(at, text.rfind('<', at)), longestElement);
            // An id that the end of this block cuts short is met again, whole, in the next.
            if (std::smatch found; std::regex_search(around, found, element) && found.suffix().length() > 0)
                deleted.emplace(found.str(1).front(), std::stoll(found.str(2)));
        }
    }
    input->close();
    return deleted;
}

} // namespace tandem::osm
