#include "models/traffic/Gpx.h"

#include "models/text/CsvReader.h"
#include "solver/base/InputError.h"
#include "solver/base/Translation.h"

#include <expat.h>

#include <algorithm>
#include <memory>

namespace tandem {
namespace {

constexpr std::string_view xmlSpace = " \t\r\n";

class GpxParser {
public:
    GpxParser(const TimeZone& zone, LogSummary& summary) : zone_(zone), summary_(summary) {
        XML_SetUserData(parser_.get(), this);
        XML_SetElementHandler(
            parser_.get(),
            [](void* self, const char* name, const char** attributes) {
                static_cast<GpxParser*>(self)->open(withoutPrefix(name), attributes);
            },
            [](void* self, const char* name) { static_cast<GpxParser*>(self)->close(withoutPrefix(name)); });
        XML_SetCharacterDataHandler(parser_.get(), [](void* self, const char* text, int length) {
            static_cast<GpxParser*>(self)->text_.append(text, length);
        });
    }

    std::vector<Trace> tracksIn(std::string_view text) && {
        constexpr std::size_t longestPiece = 1U << 16U;
        while (!text.empty()) {
            const std::string piece(
                text.substr(0, std::min(text.substr(0, longestPiece).find('\n'), longestPiece) + 1));
            text.remove_prefix(piece.size());
            if (XML_Parse(parser_.get(), piece.c_str(), static_cast<int>(piece.size()), text.empty() ? 1 : 0) !=
                XML_STATUS_OK)
                throw InputError(filled(translate("Input", "line {}: the XML is damaged or cut short"), line_));
            line_ += static_cast<int>(std::ranges::count(piece, '\n'));
        }
        if (tracks_.empty())
            throw InputError(translate("Input", "it holds no recorded GPX track. Routes and waypoints have no times"));
        return std::move(tracks_);
    }

private:
    static std::string_view withoutPrefix(std::string_view name) { return name.substr(name.rfind(':') + 1); }

    void open(std::string_view name, const char** attributes) {
        text_.clear();
        if (name == "trk")
            tracks_.emplace_back();
        if (name != "trkpt")
            return;
        lat_ = lon_ = std::nullopt;
        time_.reset();
        for (; *attributes != nullptr; attributes += 2) {
            if (const std::string_view key = attributes[0]; key == "lat" || key == "lon")
                (key == "lat" ? lat_ : lon_) = parseNumber(attributes[1]);
        }
    }

    void close(std::string_view name) {
        if (name == "time" && !time_) {
            text_.erase(text_.find_last_not_of(xmlSpace) + 1).erase(0, text_.find_first_not_of(xmlSpace));
            time_ = parseTimestamp(text_ + 'Z', zone_); // GPX times are in UTC, unless they say otherwise.
            if (!time_)
                time_ = parseTimestamp(text_, zone_);
        } else if (name == "trkpt" && !tracks_.empty()) {
            const LatLon place = lat_ && lon_ ? LatLon{.lat = *lat_, .lon = *lon_} : LatLon();
            if (time_ && place.isValid() && place != LatLon())
                tracks_.back().push_back({.time = *time_, .place = place});
            else
                summary_.noteUnreadable(filled(time_ ? translate("Input", "line {}: the point has no valid place")
                                                     : translate("Input", "line {}: the point has no valid time"),
                                               line_));
        }
    }

    const TimeZone& zone_;
    LogSummary& summary_;
    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_{XML_ParserCreate("UTF-8"), &XML_ParserFree};
    std::vector<Trace> tracks_;
    int line_ = 1;
    std::string text_;
    std::optional<double> lat_;
    std::optional<double> lon_;
    std::optional<LocalTime> time_;
};

} // namespace

bool looksLikeXml(std::string_view text) {
    return text.substr(std::min(text.size(), text.find_first_not_of(xmlSpace))).starts_with('<');
}

std::vector<Trace> tracesInGpx(std::string_view utf8, const TimeZone& zone, LogSummary& summary) {
    // Many loggers start a track each time the engine starts. The halt lies between the two.
    const auto goesOnAs = [](const Trace& trace, const Trace& track) {
        constexpr Meters furthest{300};
        return trace.back().time <= track.front().time &&
               straightDistance(trace.back().place, track.front().place) < furthest;
    };
    std::vector<Trace> traces;
    for (Trace& track : GpxParser(zone, summary).tracksIn(utf8.substr(utf8.find('<')))) {
        if (track.empty())
            continue;
        if (!traces.empty() && goesOnAs(traces.back(), track))
            traces.back().insert(traces.back().end(), track.begin(), track.end());
        else
            traces.push_back(std::move(track));
    }
    return traces;
}

} // namespace tandem
