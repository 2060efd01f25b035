#include "app/import/Vocabulary.h"

#include "models/text/CsvReader.h"
#include "solver/base/Units.h"

#include <QHash>
#include <QRegularExpression>
#include <QResource>

#include <numeric>

namespace tandem::vocabulary {
namespace {

struct Stem {
    QString kind;
    int rank = 0;
};

struct Words {
    QHash<QString, QStringList> byKind;
    QHash<QString, Stem> stems; ///< Of headers.
};

const Words& words() {
    static const Words all = [] {
        const std::string text = QResource(":/vocabulary.csv").uncompressedData().toStdString();
        Words read;
        for (CsvReader row(text); row.next();) {
            const QString kind = QString::fromUtf8(row.cell(0));
            int rank = 0;
            for (const QString& word : QString::fromUtf8(row.cell(2)).split(' ')) {
                read.byKind[kind] << folded(word);
                if ((meaningNamed(kind) != nullptr || kind.startsWith("unclear_")) &&
                    !read.stems.contains(folded(word)))
                    read.stems[folded(word)] = {.kind = kind, .rank = rank++};
            }
        }
        return read;
    }();
    return all;
}

std::optional<double> unitAmong(const QString& text, std::initializer_list<std::pair<const char*, double>> units) {
    const auto* found = std::ranges::find_if(units, [&](const auto& unit) { return isA(unit.first, text); });
    return found == units.end() ? std::nullopt : std::optional(found->second);
}

/// A header on its way to a stem.
struct Stripped {
    QString rest;
    QStringList kinds; ///< Of what has been taken off.
    QString unit;
};

/// Nothing if what was taken off does not go with the stem.
std::optional<Heading> headingFrom(const Stripped& header, const Stem& stem) {
    using enum Field;
    const Meaning* meaning = meaningNamed(stem.kind);
    const Field field = meaning != nullptr ? meaning->field : Ignored;
    const auto isAmong = [&](std::initializer_list<Field> fields) { return std::ranges::count(fields, field) > 0; };
    const bool isTime = isAmong({Opens, Closes, WholeWindow, Service, Ready}) || stem.kind == "unclear_time";
    const auto unit = field == Weight   ? weightUnit(header.unit)
                      : field == Volume ? volumeUnit(header.unit)
                      : isTime          ? timeUnit(header.unit)
                                        : std::nullopt;
    QStringList allowed = {"unit", "affix"};
    // A customer's type is not the stop's.
    if (isAmong({Id, Type, IsDepot, IsPickup, IsCancelled, Status, Item, MayFly, Value}) ||
        stem.kind == "unclear_number")
        allowed.clear();
    else if (isAmong({Latitude, Longitude, Coordinates, LonLat}) || stem.kind == "unclear_x" ||
             stem.kind == "unclear_y")
        allowed << "place_affix";
    else if (isAmong({Opens, Closes, WholeWindow, Ready}))
        allowed << "time_affix";
    else if (isAmong({Weight, Quantity}))
        allowed << "total_affix" << "each_affix";
    else if (field == Volume)
        allowed << "total_affix";
    if ((!header.unit.isEmpty() && !unit) ||
        std::ranges::any_of(header.kinds, [&](const QString& kind) { return !allowed.contains(kind); }))
        return std::nullopt;
    return Heading{.column = {.field = field == Weight && header.kinds.contains("each_affix") ? ItemWeight : field,
                              .unit = unit.value_or(0),
                              .isTotal = header.kinds.contains("total_affix")},
                   .unclear = meaning != nullptr ? QString() : stem.kind.section('_', 1),
                   .rank = stem.rank + (unit ? 0 : 100),
                   .isExact = header.kinds.isEmpty()};
}

/// Every way to take one word off either end.
void strip(const Stripped& header, QList<Stripped>& shorter) {
    static const QStringList kinds = {"affix",          "place_affix", "time_affix", "total_affix", "each_affix",
                                      "kilograms",      "pounds",      "grams",      "ounces",      "tonnes",
                                      "half_kilograms", "seconds",     "minutes",    "hours",       "cubic_metres",
                                      "litres",         "cubic_feet"};
    for (const QString& kind : kinds) {
        const bool isUnit = !kind.endsWith("affix");
        for (const QString& word : words().byKind[kind]) {
            const auto add = [&](const QString& rest) {
                shorter << Stripped{rest, header.kinds + QStringList(isUnit ? "unit" : kind),
                                    isUnit ? word : header.unit};
            };
            if (header.rest.endsWith(word) && (!isUnit || header.unit.isEmpty()))
                add(header.rest.chopped(word.size()));
            if (header.rest.startsWith(word) && !isUnit)
                add(header.rest.mid(word.size()));
        }
    }
}

/// The fewest letters to add, drop or replace, or pairs to turn round.
int editDistance(const QString& one, const QString& other) {
    QList<QList<int>> cost(one.size() + 1, QList<int>(other.size() + 1));
    std::iota(cost[0].begin(), cost[0].end(), 0);
    for (int i = 1; i <= one.size(); ++i) {
        cost[i][0] = i;
        for (int j = 1; j <= other.size(); ++j) {
            cost[i][j] = std::min(
                {cost[i - 1][j] + 1, cost[i][j - 1] + 1, cost[i - 1][j - 1] + (one[i - 1] == other[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1])
                cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost.back().back();
}

Heading plainHeadingOf(const QString& header) {
    constexpr qsizetype mostTries = 200;
    static const QRegularExpression ornament(R"(hh?:mm(:ss)?|optional|required|\(24 ?h\))",
                                             QRegularExpression::CaseInsensitiveOption);
    QList<Stripped> queue = {{.rest = header == "#" ? "no" : folded(QString(header).remove(ornament))}};
    for (qsizetype next = 0; next < std::min(queue.size(), mostTries); ++next) {
        Stripped candidate = queue[next];
        // A unit of weight or volume needs no other word, unless it is a single letter.
        if (candidate.unit.isEmpty() && candidate.rest.size() > 1 && weightUnit(candidate.rest))
            candidate.unit = std::exchange(candidate.rest, "weight");
        if (candidate.unit.isEmpty() && isA("cubic_metres", candidate.rest))
            candidate.unit = std::exchange(candidate.rest, "volume");
        if (const auto stem = words().stems.find(candidate.rest); stem != words().stems.end())
            if (const auto heading = headingFrom(candidate, *stem))
                return *heading;
        strip(queue.value(next), queue);
    }
    return {};
}

} // namespace

QString folded(const QString& text) {
    constexpr qsizetype longest = 200;
    return text.left(longest)
        .remove(u'º')
        .normalized(QString::NormalizationForm_KD)
        .toLower()
        .replace(u'ß', "ss")
        .removeIf([](QChar letter) { return !letter.isLetterOrNumber(); });
}

bool isA(const char* kind, const QString& text) { return words().byKind[kind].contains(folded(text)); }

bool mentions(const char* kind, const QString& text) {
    const QString key = folded(text);
    return std::ranges::any_of(words().byKind[kind], [&](const QString& word) { return key.contains(word); });
}

std::optional<double> weightUnit(const QString& text) {
    return unitAmong(text, {{"kilograms", 1},
                            {"pounds", pounds(1).value()},
                            {"grams", 0.001},
                            {"ounces", pounds(1).value() / 16},
                            {"tonnes", 1000},
                            {"half_kilograms", 0.5}});
}

std::optional<double> timeUnit(const QString& text) {
    return unitAmong(text, {{"seconds", 1}, {"minutes", 60}, {"hours", 3600}});
}

std::optional<double> volumeUnit(const QString& text) {
    return unitAmong(text, {{"cubic_metres", 1}, {"litres", 0.001}, {"cubic_feet", cubicFeet(1).value()}});
}

std::optional<Priority> priorityNamed(const QString& text) {
    for (const auto& [kind, priority] : {std::pair("is_high_word", Priority::High),
                                         {"is_optional_word", Priority::Optional},
                                         {"is_normal_word", Priority::Normal}})
        if (isA(kind, text))
            return priority;
    return std::nullopt;
}

Heading headingOf(const QString& header) {
    static const QRegularExpression second(R"((?<!\d)2(nd)?(?!\d)|second(?!s))",
                                           QRegularExpression::CaseInsensitiveOption);
    Heading plain = plainHeadingOf(header);
    if (plain.isKnown() || !header.contains(second))
        return plain;
    Heading heading = plainHeadingOf(QString(header).remove(second));
    for (const auto& [first, field] : {std::pair(Field::Opens, Field::SecondOpens),
                                       {Field::Closes, Field::SecondCloses},
                                       {Field::WholeWindow, Field::SecondWindow}}) {
        if (heading.column.field == first) {
            heading.column.field = field;
            return heading;
        }
    }
    return {};
}

std::optional<QString> resemblanceOf(const QString& header) {
    const QString key = folded(header);
    const QString word = QString(key).removeIf([](QChar letter) { return letter.isDigit(); });
    std::optional<QString> nearest;
    int least = 3;
    for (const QString kind : {"weight_kg", "window_start", "window_end", "window", "service_minutes", "type", "date",
                               "volume_m3", "skills", "priority", "ready"}) {
        const QString unit = kind == "weight_kg" ? "kg" : kind == "service_minutes" ? "minutes" : "";
        for (const QString& stem : words().byKind[kind]) {
            for (const QString& known : {stem, stem + unit}) {
                const int tolerated = known.size() < 4 ? 0 : known.size() < 9 ? 1 : 2;
                const int distance =
                    std::abs(word.size() - known.size()) > tolerated ? least : editDistance(word, known);
                if (distance < least && distance <= tolerated && key.left(1) == known.left(1)) {
                    least = distance;
                    nearest = kind;
                }
            }
        }
    }
    if (nearest || mentions("looks_like_limit", key))
        return nearest.value_or(QString());
    if (mentions("looks_like_weight", key))
        return "weight_kg";
    if (mentions("looks_like_type", key))
        return key.contains("type") || !key.contains("pickup") ? "type" : "";
    if (!mentions("looks_like_time", key))
        return std::nullopt;
    const auto says = [&](const char* kind) {
        return std::ranges::any_of(words().byKind[kind],
                                   [&](const QString& part) { return part.size() > 2 && key.contains(part); });
    };
    return says("service_minutes") ? "service_minutes"
           : says("window_start")  ? "window_start"
           : says("window_end")    ? "window_end"
                                   : "window";
}

} // namespace tandem::vocabulary
