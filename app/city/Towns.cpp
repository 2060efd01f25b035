#include "app/city/Towns.h"

#include "models/text/CsvReader.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QResource>

#include <algorithm>

namespace tandem {
namespace {

/// Lower-case words without accents, each followed by a space.
QString searchKey(const QString& text) {
    static const QRegularExpression marks("[\\p{M}.'’ʻ‘]");
    static const QRegularExpression gaps("[^\\p{L}\\p{N}]+");
    QString key =
        ' ' + text.normalized(QString::NormalizationForm_KD).toCaseFolded().remove(marks).replace(gaps, " ").trimmed() +
        ' ';
    for (const auto& [spelt, plain] :
         {std::pair(" saint ", " st "), {"ł", "l"}, {"ø", "o"}, {"ß", "ss"}, {"ı", "i"}, {"đ", "d"}})
        key.replace(spelt, plain);
    return key.mid(1);
}

/// Whether all that follows a town's name says where it lies.
bool describes(QString rest, const KnownTown& town, bool whileTyping) {
    const QString alias = town.countryCode == "US" ? "usa" : town.countryCode == "GB" ? "uk" : town.countryCode;
    for (const QString& name : {town.region, town.regionCode, town.country, town.countryCode, alias}) {
        const QString key = searchKey(name);
        if (rest.startsWith(key))
            rest.remove(0, key.size());
        else if (whileTyping && key.startsWith(rest.trimmed()))
            return true;
    }
    return rest.isEmpty();
}

} // namespace

QString KnownTown::label() const {
    QStringList parts = {name, region, country};
    parts.removeAll(QString());
    parts.removeDuplicates();
    return parts.join(", ");
}

const std::vector<KnownTown>& allTowns() {
    static const std::vector<KnownTown> all = [] {
        const std::string text = "sep=,\n" + QResource(":/towns.csv").uncompressedData().toStdString();
        std::vector<KnownTown> read;
        KnownTown town;
        for (CsvReader row(text); row.next();) {
            const auto words = [&](std::size_t column) { return QString::fromUtf8(row.cell(column)); };
            const auto number = [&](std::size_t column) { return parseNumber(row.cell(column)).value_or(0); };
            if (row.cell(0).empty()) {
                town = {.region = words(4),
                        .regionCode = words(5),
                        .country = words(2),
                        .countryCode = words(3),
                        .timeZone = words(1).toUtf8()};
                continue;
            }
            town.name = words(0);
            town.place = {.lat = number(1), .lon = number(2)};
            town.thousands = qRound(number(3));
            read.push_back(town);
        }
        std::ranges::stable_sort(read, std::greater(), &KnownTown::thousands);
        return read;
    }();
    return all;
}

std::vector<const KnownTown*> findTowns(const QString& query, bool whileTyping) {
    constexpr std::size_t mostFound = 5;
    static const QStringList keys = [] {
        QStringList all;
        for (const KnownTown& town : allTowns())
            all << searchKey(town.name);
        return all;
    }();
    const QString wanted = searchKey(query);
    std::vector<const KnownTown*> whole;
    std::vector<const KnownTown*> begun;
    for (qsizetype index = 0; wanted.size() > 2 && index < keys.size(); ++index) {
        const KnownTown& town = allTowns()[index];
        const QString& key = keys[index];
        const auto isNamed = [&](QStringView name) {
            return wanted.startsWith(name) && describes(wanted.mid(name.size()), town, whileTyping);
        };
        if (isNamed(key) || (key.endsWith(" city ") && isNamed(QStringView(key).chopped(5))))
            whole.push_back(&town);
        else if (key.startsWith(whileTyping ? QStringView(wanted).chopped(1) : QStringView(wanted)))
            begun.push_back(&town);
    }
    whole.insert(whole.end(), begun.begin(), begun.end());
    whole.resize(std::min(whole.size(), mostFound));
    return whole;
}

const KnownTown& nearestTown(LatLon place) {
    return *std::ranges::min_element(allTowns(), {},
                                     [&](const KnownTown& town) { return straightDistance(place, town.place); });
}

QString whereIs(LatLon place) {
    const KnownTown& town = nearestTown(place);
    const QString name = town.name + ", " + town.country;
    const double away = straightDistance(place, town.place) / kilometers(1);
    return away < 25 ? QCoreApplication::translate("Towns", "near %1").arg(name)
                     : QCoreApplication::translate("Towns", "%L1 km from %2").arg(qRound(away)).arg(name);
}

bool keepsLeft(LatLon place) {
    static const QStringList countries =
        QString("AG AI AU BB BD BM BN BS BT BW CC CK CX CY DM FJ FK GB GD GG GY HK ID IE IM IN JE JM JP KE KI KN KY LC "
                "LK LS MO MS MT MU MV MW MY MZ NA NF NP NR NU NZ PG PK PN SB SC SG SH SR SZ TC TH TK TL TO TT TV TZ UG "
                "VC VG VI WS ZA ZM ZW")
            .split(' ');
    return countries.contains(nearestTown(place).countryCode);
}

QTimeZone timeZoneAt(std::optional<LatLon> place) {
    QTimeZone own = QTimeZone::systemTimeZone();
    if (!place)
        return own;
    const KnownTown& nearest = nearestTown(*place);
    const Meters doubt = 2 * straightDistance(*place, nearest.place);
    const auto isAlmostAsNear = [&, id = own.id()](const KnownTown& town) {
        return town.timeZone == id && straightDistance(*place, town.place) <= doubt;
    };
    const QTimeZone its(nearest.timeZone);
    return !its.isValid() || std::ranges::any_of(allTowns(), isAlmostAsNear) ? own : its;
}

Region regionAt(LatLon place) {
    const auto largest = std::ranges::find_if(
        allTowns(), [&](const KnownTown& town) { return straightDistance(place, town.place) < kilometers(10); });
    return {.name = (largest != allTowns().end() ? *largest : nearestTown(place)).name.toStdString(),
            .timeZone = timeZoneAt(place).id().toStdString()};
}

} // namespace tandem
