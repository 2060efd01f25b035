#include "app/import/ColumnRemarks.h"

#include "app/import/Cells.h"
#include "app/import/Vocabulary.h"
#include "app/text/Formats.h"
#include "app/text/TimeText.h"

namespace tandem {
namespace {

class ColumnCritic {
    Q_DECLARE_TR_FUNCTIONS(ColumnCritic)

public:
    ColumnCritic(const RawTable& table, const TableLayout& layout, int index)
        : layout_(layout), column_(layout.columns[index]), title_(layout.titleOf(table, index)),
          cells_(layout.cellsOf(table, index)) {}

    bool isOverlooked() const {
        return column_.field == Field::Ignored && column_.source != Column::Source::User && !cells_.isEmpty();
    }

    bool holdsTimesOfDay() const {
        const auto isTime = [](const QString& cell) {
            return (cell.contains(':') || cell.endsWith('m', Qt::CaseInsensitive)) &&
                   (parseClock(cell) || parseWindow(cell));
        };
        return 2 * std::ranges::count_if(cells_, isTime) > cells_.size();
    }

    /// Most stops would take hours.
    bool mayBeSeconds() const {
        return column_.field == Field::Service && column_.unit == 0 &&
               2 * std::ranges::count_if(cells_, [](const QString& cell) { return cells::number(cell) >= 180; }) >
                   cells_.size();
    }

    /// Empty if the column is read as it says.
    QString assumption() const {
        const bool lacksUnit =
            column_.unit == 0 &&
            (column_.field == Field::Service || column_.field == Field::Volume || !layout_.has(Field::WeightUnit)) &&
            std::ranges::any_of(cells_, [](const QString& cell) { return cells::number(cell).has_value(); });
        if (column_.source == Column::Source::Cells && column_.field != Field::Date)
            return tr("By its cells, \"%1\" was read as: %2.").arg(title_, meaningOf(column_).title());
        if (column_.field == Field::Status) {
            QStringList doubtful = cells_;
            doubtful.removeDuplicates();
            doubtful.removeIf([](const QString& status) { return !vocabulary::isA("is_doubtful_word", status); });
            return doubtful.isEmpty() ? QString()
                                      : tr("Rows are planned though \"%1\" says: %2.").arg(title_, shortList(doubtful));
        }
        if (lacksUnit && (column_.field == Field::Weight || column_.field == Field::ItemWeight))
            return tr("\"%1\" names no unit, and was read as kilograms.").arg(title_);
        if (lacksUnit && column_.field == Field::Volume)
            return tr("\"%1\" names no unit, and was read as cubic metres.").arg(title_);
        if (lacksUnit && column_.field == Field::Service)
            return tr("\"%1\" names no unit, and was read as minutes.").arg(title_);
        return {};
    }

    /// Of a column that is overlooked. Empty if it looks harmless.
    QString doubt() const {
        const vocabulary::Heading heading = vocabulary::headingOf(title_);
        const Field field = heading.column.field;
        if (field == Field::Weight && layout_.has(Field::Weight))
            return tr("\"%1\" is a second weight. Ounces and pounds are added; otherwise, a parcel goes by truck where "
                      "this is the greater.")
                .arg(title_);
        if (field == Field::Priority && !layout_.has(field))
            return tr("\"%1\" was ignored: a priority is high, optional or empty.").arg(title_);
        if (field == Field::Ready && !layout_.has(field))
            return tr("\"%1\" was ignored: it does not hold the times at which parcels are ready.").arg(title_);
        const bool matters = field == Field::Weight || field == Field::Opens || field == Field::Closes ||
                             field == Field::WholeWindow || field == Field::Service ||
                             (field >= Field::Volume && field != Field::Value);
        auto like = matters                   ? meaningOf(heading.column).key
                    : field != Field::Ignored ? std::nullopt
                                              : vocabulary::resemblanceOf(title_);
        if (!like && holdsTimesOfDay())
            like = "window";
        if (!like || vocabulary::mentions("looks_harmless", title_))
            return {};
        const Meaning* meaning = meaningNamed(*like);
        if (meaning == nullptr)
            return tr("\"%1\" was ignored: Tandem does not plan with it, so the plan may not suit it.").arg(title_);
        return (layout_.has(meaning->field) ? tr("\"%1\" was ignored, though it looks like a second %2.")
                                            : tr("\"%1\" was ignored, though it looks like %2."))
            .arg(title_, *like);
    }

    const QString& title() const { return title_; }

private:
    const TableLayout& layout_;
    Column column_;
    QString title_;
    QStringList cells_;
};

} // namespace

QList<Remark> remarksOnColumns(const RawTable& table, const TableLayout& layout) {
    QList<Remark> remarks;
    QStringList ignored;
    for (int column = 0; column < layout.columns.size(); ++column) {
        const ColumnCritic critic(table, layout, column);
        if (const QString text = critic.isOverlooked() ? critic.doubt() : critic.assumption(); !text.isEmpty())
            remarks << Remark{.text = text, .column = column};
        if (layout.columns[column].field == Field::Ignored && !layout.cellsOf(table, column).isEmpty())
            ignored << critic.title();
    }
    if (!ignored.isEmpty())
        remarks << Remark{.text = ColumnCritic::tr("Ignored columns: %1.").arg(ignored.join(", ")), .lasts = false};
    if (layout.headerRow > 0)
        remarks << Remark{.text =
                              ColumnCritic::tr("%n row(s) above the header were skipped.", nullptr, layout.headerRow),
                          .lasts = false};
    if (layout.hasUnitsRow)
        remarks << Remark{.text = ColumnCritic::tr("it holds units, which were applied to their columns"),
                          .row = table.rows[layout.headerRow + 1].number,
                          .lasts = false};
    return remarks;
}

std::optional<Remark> questionOnColumns(const RawTable& table, const TableLayout& layout) {
    for (int column = 0; column < layout.columns.size(); ++column) {
        const ColumnCritic critic(table, layout, column);
        const QString unclear = critic.isOverlooked() ? vocabulary::headingOf(critic.title()).unclear : QString();
        if (critic.mayBeSeconds())
            return Remark{
                .text = ColumnCritic::tr("\"%1\" could be minutes or seconds. Choose its meaning").arg(critic.title()),
                .column = column};
        if (unclear == "x" && !layout.hasPlaces())
            return Remark{.text =
                              ColumnCritic::tr(
                                  "\"%1\" is not in degrees. Export the positions as latitude and longitude (WGS 84)")
                                  .arg(critic.title()),
                          .column = column};
        if (unclear == "time" && !layout.hasWindows() && critic.holdsTimesOfDay())
            return Remark{
                .text = ColumnCritic::tr(
                            "\"%1\" holds times of day. Choose whether windows open or close at them, or ignore it")
                            .arg(critic.title()),
                .column = column};
    }
    if (!layout.hasPlaces())
        return Remark{ColumnCritic::tr("there are no columns for latitude and longitude, or for an address")};
    return std::nullopt;
}

} // namespace tandem
