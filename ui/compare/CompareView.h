#pragma once

#include "app/BackgroundTask.h"
#include "ui/Workspace.h"

#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTableWidget>

namespace tandem {

class ComparisonChart;
class ComparisonSetup;
class TwinMaps;

/// Plans the day in several ways in the background, and shows the results side by side as they come.
class CompareView : public QWidget {
    Q_OBJECT

public:
    explicit CompareView(Workspace& workspace);

    bool isComparing() const { return task_.isRunning(); }
    /// Starts a comparison, or cancels the one that runs.
    void toggleRun();
    /// Writes the shown comparison. Throws InputError.
    void exportTo(const QString& file) const;

Q_SIGNALS:
    /// A variant has become the day's plan.
    void adopted();

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QLayout* makeHeader();
    QWidget* makeResults();
    std::shared_ptr<const Comparison> shown() const;
    std::array<int, 2> mappedOf(const Comparison& comparison) const;
    void pick(int side, int variant);
    void refresh();
    void makeRoomForPlanning();
    void fillTable(const Comparison& comparison);
    void adopt(int variant);
    void askToExport();

    Workspace& workspace_;
    ComparisonSetup* setup_;
    ComparisonChart* chart_;
    TwinMaps* maps_;
    QTableWidget* table_ = new QTableWidget;
    QProgressBar* progress_ = new QProgressBar;
    QLabel* finding_;
    QLabel* note_;
    QPushButton* run_;
    QPushButton* export_;
    QWidget* results_ = nullptr;
    QLabel* empty_;

    std::shared_ptr<const Comparison> partial_;
    std::array<std::optional<int>, 2> picks_; ///< A map with no pick follows the best variant, or the reference.
    BackgroundTask task_;
};

} // namespace tandem
