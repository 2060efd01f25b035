#include "app/import/Cells.h"
#include "app/import/TableLayout.h"
#include "app/import/Vocabulary.h"
#include "app/text/DateText.h"
#include "app/text/TimeText.h"

#include <QRegularExpression>
#include <QSet>

namespace tandem {
namespace {

using vocabulary::Heading;

bool isDecimal(const QString& cell) { return cells::number(cell) && (cell.contains('.') || cell.contains(',')); }
bool isWindowText(QString cell) {
    static const QRegularExpression timeSign("[:hm点]");
    static const QRegularExpression offsetFromUtc(R"(:\d\d ?-\d{4}$|T[\d:.]+-\d\d:\d\d$)");
    if (cell.contains(offsetFromUtc))
        return false;
    takeDates(cell);
    return cell.contains(timeSign) && parseWindow(cell);
}

/// The row with the most known headers. Failing that, a first row without numbers above one with some.
int headerRowOf(const RawTable& table) {
    constexpr qsizetype mostTitleRows = 20;
    int best = -1;
    qsizetype most = 1;
    for (int row = 0; row < std::min(table.rows.size(), mostTitleRows); ++row) {
        const QStringList& texts = table.rows[row].cells;
        QSet<std::pair<int, QString>> known;
        bool hasPlace = false;
        for (const QString& cell : std::ranges::any_of(texts, isDecimal) ? QStringList() : texts) {
            const Heading heading = vocabulary::headingOf(cell);
            const Field field = heading.column.field;
            if (heading.isKnown())
                known.insert({static_cast<int>(field), heading.unclear});
            hasPlace = hasPlace || field == Field::Address || field == Field::Coordinates || field == Field::LonLat;
        }
        if (const qsizetype score = known.size() + (hasPlace ? 1 : 0); score > most) {
            most = score;
            best = row;
        }
    }
    const auto hasNumber = [&](int row) {
        return std::ranges::any_of(table.rows.value(row).cells,
                                   [](const QString& cell) { return cells::number(cell) || cells::position(cell); });
    };
    return best < 0 && !hasNumber(0) && hasNumber(1) ? 0 : best;
}

class LayoutGuesser {
public:
    explicit LayoutGuesser(const RawTable& table)
        : table_(table), layout_{.headerRow = headerRowOf(table), .columns = QList<Column>(table.columnCount())} {
        for (int column = 0; column < layout_.columns.size(); ++column)
            headings_ << headingAt(column);
    }

    TableLayout guess() && {
        if (layout_.headerRow < 0)
            return layout_;
        readUnitsRow();
        trustHeaders();
        if (const int ready = layout_.columnOf(Field::Ready); ready >= 0 && isPairedWithDue())
            layout_.assign(
                ready, {.field = Field::Opens, .unit = layout_.columns[ready].unit, .source = Column::Source::Cells});
        for (int column = 0; column < headings_.size(); ++column)
            if (!headings_[column].unclear.isEmpty())
                settle(column);
        for (int column = 0; column < headings_.size(); ++column)
            if (!headings_[column].isKnown() && !vocabulary::mentions("looks_harmless", headerOf(column)))
                recognise(column);
        findWeightUnit();
        findTypes();
        splitWindow();
        chooseId();
        return layout_;
    }

private:
    QString headerOf(int column) const { return table_.rows.value(layout_.headerRow).cells.value(column); }

    /// A header may begin in the row above, as "Weight" does over "(t)".
    Heading headingAt(int column) const {
        const Heading own = vocabulary::headingOf(headerOf(column));
        const QString above =
            layout_.headerRow > 0 ? table_.rows[layout_.headerRow - 1].cells.value(column) : QString();
        return own.isKnown() || above.isEmpty() ? own : vocabulary::headingOf(above + ' ' + headerOf(column));
    }

    bool mostly(int column, const auto& fits) const {
        const QStringList sample = layout_.cellsOf(table_, column).mid(0, 100);
        return 2 * std::ranges::count_if(sample, [&](const QString& cell) { return static_cast<bool>(fits(cell)); }) >
               sample.size();
    }

    /// Unless another column has the field.
    void offer(int column, Field field, Column::Source source = Column::Source::Cells) {
        if (!layout_.has(field) && layout_.columns[column].field == Field::Ignored)
            layout_.assign(column, {.field = field, .unit = headings_[column].column.unit, .source = source});
    }

    void readUnitsRow() {
        const QStringList units = table_.rows.value(layout_.headerRow + 1).cells;
        const auto isUnit = [](const QString& cell) {
            return vocabulary::weightUnit(cell) || vocabulary::timeUnit(cell) || vocabulary::isA("format", cell);
        };
        layout_.hasUnitsRow =
            std::ranges::any_of(units, isUnit) && std::ranges::all_of(units, [&](const QString& cell) {
                return vocabulary::folded(cell).isEmpty() || isUnit(cell);
            });
        for (int column = 0; layout_.hasUnitsRow && column < units.size(); ++column)
            if (const Heading fuller = vocabulary::headingOf(headerOf(column) + ' ' + units[column]);
                fuller.column.unit > 0)
                headings_[column] = fuller;
    }

    /// "Ready" may hold yes or no, "Priority" a rank whose order nobody has said, and "Value" the price of the goods.
    bool holdsItsNeed(int column) const {
        const auto isPriority = [](const Heading& heading) { return heading.column.field == Field::Priority; };
        const auto priorities = static_cast<int>(std::ranges::find_if(headings_, isPriority) - headings_.begin());
        switch (headings_[column].column.field) {
        case Field::Ready:
            return mostly(column,
                          [](const QString& cell) { return cell.front().isDigit() && cell != "0" && cell != "1"; }) ||
                   headings_[column].column.unit > 0 || isPairedWithDue();
        case Field::Priority:
            return std::ranges::any_of(layout_.cellsOf(table_, column),
                                       [](const QString& cell) { return vocabulary::priorityNamed(cell).has_value(); });
        case Field::Value:
            return std::ranges::any_of(layout_.cellsOf(table_, priorities), [](const QString& cell) {
                return vocabulary::priorityNamed(cell) == Priority::Optional;
            });
        default:
            return true;
        }
    }

    /// Solomon's "Ready time" and "Due date" are the two ends of a window.
    bool isPairedWithDue() const {
        return std::ranges::none_of(headings_,
                                    [](const Heading& heading) { return heading.column.field == Field::Opens; }) &&
               std::ranges::any_of(table_.rows[layout_.headerRow].cells, [](const QString& header) {
                   return vocabulary::folded(header).startsWith("due") &&
                          vocabulary::headingOf(header).column.field == Field::Closes;
               });
    }

    /// Of two columns with one meaning, the better header keeps it, and otherwise the first.
    void trustHeaders() {
        const auto looksTimed = [](const QString& cell) {
            return cell.front().isDigit() && (cell.contains(':') || !cell.contains(' ') || parseClock(cell));
        };
        QList<int> order;
        for (int column = 0; column < headings_.size(); ++column) {
            const Field field = headings_[column].column.field;
            const bool isEmpty = layout_.cellsOf(table_, column).isEmpty();
            // "Ship from" is a place.
            const bool isContradicted = !isEmpty && (field == Field::Opens || field == Field::Closes) &&
                                        !headings_[column].isExact && !mostly(column, looksTimed);
            const bool isNoNeed = !isEmpty && !holdsItsNeed(column);
            const bool isNoFlag =
                !isEmpty && (field == Field::IsPickup || field == Field::MayFly) &&
                !mostly(column, [](const QString& cell) {
                    return vocabulary::isA("is_yes_word", cell) || vocabulary::isA("is_no_word", cell);
                });
            const bool mostlyUnits =
                (field == Field::ItemWeight || field == Field::Quantity) && mostly(column, vocabulary::weightUnit);
            if (field != Field::Ignored && field != Field::Id && !mostlyUnits && !isContradicted && !isNoFlag &&
                !isNoNeed)
                order.prepend(column);
            headings_[column].rank += (isEmpty ? 1000 : 0) + (field == Field::ItemWeight ? 500 : 0);
        }
        std::ranges::stable_sort(order, std::greater(), [&](int column) { return headings_[column].rank; });
        for (const int column : order)
            layout_.assign(column, headings_[column].column);
        // Latitude and longitude say it better than a geometry, which may be a shape.
        for (const Field field : {Field::Coordinates, Field::LonLat})
            if (layout_.has(field) && layout_.has(Field::Latitude) && layout_.has(Field::Longitude) &&
                mostly(layout_.columnOf(Field::Latitude), cells::degrees))
                layout_.columns[layout_.columnOf(field)] = {};
    }

    void settle(int column) {
        const QString& kind = headings_[column].unclear;
        const auto isDegrees = [](const QString& cell) {
            return isDecimal(cell) && std::abs(*cells::number(cell)) <= 180;
        };
        if (kind == "x" || kind == "y") {
            if (!layout_.hasPositions() && mostly(column, isDegrees))
                offer(column, kind == "x" ? Field::Longitude : Field::Latitude);
        } else if (kind == "place") {
            if (!mostly(column, [](const QString& cell) { return cells::position(cell); }))
                offer(column, layout_.hasPlaces() ? Field::Name : Field::Address, Column::Source::Header);
            else if (!layout_.hasPositions())
                offer(column, Field::Coordinates, Column::Source::Header);
        } else if (kind == "time") {
            settleTime(column);
        } else if (kind == "date") {
            offer(column, Field::Date);
        } else if (kind == "state") {
            const bool cancels = std::ranges::any_of(layout_.cellsOf(table_, column), [](const QString& cell) {
                return vocabulary::isA("is_cancelled_word", cell);
            });
            offer(column, layout_.has(Field::Town) && !cancels ? Field::Region : Field::Status, Column::Source::Header);
        } else if (kind == "number" && isHouseNumber(column)) {
            offer(column, Field::HouseNumber);
        }
    }

    /// A single time of day is left for the user: it could be either end of a window.
    void settleTime(int column) {
        const auto isLength = [](const QString& cell) {
            return !cell.contains(':') && parseDuration(cell, minutes(1)).value_or(hours(9)) <= hours(4);
        };
        const bool mayBeLength =
            !QStringList{"hora", "horario", "heure", "uhrzeit", "eta"}.contains(vocabulary::folded(headerOf(column)));
        if (!layout_.hasWindows() && std::ranges::any_of(layout_.cellsOf(table_, column), isWindowText))
            offer(column, Field::WholeWindow);
        else if (mayBeLength && mostly(column, isLength))
            offer(column, Field::Service);
    }

    /// Beside streets that have no numbers, and not counting the rows.
    bool isHouseNumber(int column) const {
        static const QRegularExpression numbered(R"(^\d+[a-z]?[ ,]|[ ,]\d+ ?[a-z]?(,|$))",
                                                 QRegularExpression::CaseInsensitiveOption);
        const int street = layout_.columnOf(Field::Address);
        const QStringList numbers = layout_.cellsOf(table_, column);
        const bool counts = numbers.value(0).toInt() <= 1 &&
                            numbers.value(numbers.size() - 1).toInt() - numbers.value(0).toInt() == numbers.size() - 1;
        return street >= 0 && std::abs(street - column) == 1 && (column > street || !counts) &&
               !mostly(street, [](const QString& cell) { return cell.contains(numbered); });
    }

    /// A column with an unknown header, whose cells leave no doubt.
    void recognise(int column) {
        static const QRegularExpression latitude("^lat|lat(itude)?$");
        static const QRegularExpression longitude("^(lon|lng)|(lon|lng|long|longitude)$");
        const QString key = vocabulary::folded(headerOf(column));
        const auto isAlone = [&](const QRegularExpression& pattern) {
            return std::ranges::count_if(table_.rows[layout_.headerRow].cells, [&](const QString& cell) {
                       return vocabulary::folded(cell).contains(pattern);
                   }) == 1;
        };
        if (!layout_.hasPositions() &&
            mostly(column, [](const QString& cell) { return cell.count('.') >= 2 && cells::position(cell); }))
            offer(column, Field::Coordinates);
        else if (!layout_.hasPositions() && key.contains(latitude) && isAlone(latitude) && mostly(column, isDecimal))
            offer(column, Field::Latitude);
        else if (!layout_.hasPositions() && key.contains(longitude) && isAlone(longitude) && mostly(column, isDecimal))
            offer(column, Field::Longitude);
        else if (!layout_.has(Field::ItemWeight) && mostly(column, [](const QString& cell) {
                     return cells::unitOfWeight(cell) && !cell.right(2).front().isDigit();
                 }))
            offer(column, Field::Weight);
        else if (!layout_.hasWindows() && mostly(column, isWindowText))
            offer(column, Field::WholeWindow);
    }

    /// In a column of its own; or else, if the header names none, in a title such as "All weights in pounds".
    void findWeightUnit() {
        const int weight = std::max(layout_.columnOf(Field::Weight), layout_.columnOf(Field::ItemWeight));
        if (weight < 0)
            return;
        for (int column = 0; column < headings_.size(); ++column)
            if (mostly(column, [&](const QString& cell) {
                    return vocabulary::weightUnit(cell) && (cell.size() > 1 || column == weight + 1);
                }))
                offer(column, Field::WeightUnit);
        static const QRegularExpression gap(R"(\P{L}+)");
        Column& meaning = layout_.columns[weight];
        for (const RawTable::Row& title : table_.rows.first(layout_.headerRow))
            for (const QString& word : title.cells.join(' ').split(gap))
                if (const auto unit = vocabulary::weightUnit(word); unit && word.size() > 1 && meaning.unit == 0)
                    meaning = {.field = meaning.field,
                               .unit = *unit,
                               .source = Column::Source::Cells,
                               .isTotal = meaning.isTotal};
    }

    /// Under whatever header, pick-ups must not pass for deliveries.
    void findTypes() {
        const auto isPickup = [](const QString& cell) {
            return cell.size() > 1 && vocabulary::isA("is_pickup_word", cell);
        };
        for (int column = 0; column < headings_.size(); ++column)
            if (layout_.columns[column].field == Field::Ignored &&
                mostly(column,
                       [&](const QString& cell) {
                           return isPickup(cell) || vocabulary::isA("is_stop_word", cell) ||
                                  vocabulary::isA("is_depot_word", cell);
                       }) &&
                std::ranges::any_of(layout_.cellsOf(table_, column), isPickup))
                offer(column, Field::Type);
    }

    /// One header that is merged across both ends.
    void splitWindow() {
        const int first = layout_.columnOf(Field::WholeWindow);
        if (first >= 0 && first + 1 < headings_.size() && headerOf(first + 1).isEmpty() && mostly(first, parseClock) &&
            mostly(first + 1, parseClock)) {
            layout_.assign(first, {.field = Field::Opens, .source = Column::Source::Cells});
            layout_.assign(first + 1, {.field = Field::Closes, .source = Column::Source::Cells});
        }
    }

    /// Where each row is a line item, the order's id, which every line has. Elsewhere the first that tells rows apart.
    void chooseId() {
        const bool hasLines = layout_.has(Field::Item);
        QList<std::tuple<bool, bool, int, int>> candidates;
        for (int column = 0; column < headings_.size(); ++column) {
            const Heading& heading = headings_[column];
            const bool isNumber = heading.unclear == "number" && layout_.columns[column].field == Field::Ignored;
            const bool isOrderName = hasLines && heading.column.field == Field::Name &&
                                     mostly(column, [](const QString& cell) { return cell.startsWith('#'); });
            if (heading.column.field != Field::Id && !isNumber && !isOrderName)
                continue;
            QStringList ids = layout_.cellsOf(table_, column);
            const qsizetype blanks = table_.rows.size() - layout_.firstRow() - ids.size();
            const bool isUnfit = ids.isEmpty() || (!hasLines && ids.removeDuplicates() > 0);
            // A count of the rows would hide that an id is there twice.
            candidates.emplace_back(isNumber, isUnfit,
                                    !hasLines     ? 0
                                    : isOrderName ? -1
                                                  : heading.rank + (blanks > 1 ? 50 : 0),
                                    column);
        }
        if (candidates.isEmpty())
            return;
        const int id = std::get<3>(std::ranges::min(candidates));
        layout_.assign(id, {.field = Field::Id});
        for (int column = 0; column < headings_.size(); ++column)
            if (headings_[column].column.field == Field::Name)
                offer(column, Field::Name, Column::Source::Header);
    }

    const RawTable& table_;
    TableLayout layout_;
    QList<Heading> headings_;
};

} // namespace

TableLayout TableLayout::guess(const RawTable& table) { return LayoutGuesser(table).guess(); }

} // namespace tandem
