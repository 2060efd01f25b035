#pragma once

#include "app/day/Review.h"
#include "app/text/FieldText.h"
#include "ui/Workspace.h"

#include <QAbstractTableModel>

namespace tandem {

/// The day's stops, with their place in the shown plan. Edits go to the document.
class StopsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t {
        Id,
        Name,
        Address,
        Weight,
        TimeWindow,
        Service,
        ServedBy,
        Start,
        Arrival,
        OnTime,
        Outcome,
        Phone,
        Notes,
        FirstDetail, ///< From here on come those of stopDetails().
    };
    static constexpr int sortRole = Qt::UserRole;

    explicit StopsModel(Workspace& workspace);

    const QList<DayStop>& stops() const { return stops_; }
    /// Whether it is one that most days have no use for, and this day has none.
    bool isUnused(Column column) const;
    bool matches(int row, const QString& filter) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void refresh();
    QString text(int row, Column column) const;

    QVariant sortKey(int row, Column column) const;
    QVariant icon(int row, Column column) const;
    std::optional<Visit> visitOf(int row) const;
    const StopRisk* riskOf(int row) const;
    /// Throws InputError.
    void parseInto(DayStop& stop, Column column, const QString& typed) const;

    Workspace& workspace_;
    std::vector<StopDetail> details_ = stopDetails();
    QList<DayStop> stops_;
    Formats formats_; ///< As last shown.
    std::shared_ptr<const DayPlan> plan_;
    QHash<QString, Visit> visits_;
    QHash<QString, int> plannedRows_;
    QSet<QString> troubled_;
    QSet<QString> leftOver_;
    QHash<QString, Reviewed> reviewed_;
};

} // namespace tandem
