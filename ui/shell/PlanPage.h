#pragma once

#include "ui/Workspace.h"
#include "ui/map/DayMap.h"
#include "ui/shell/StreetsBanner.h"

#include <QSplitter>

namespace tandem {

/// The main page: the settings on the left, the map over the stops and the timeline, and the summary and the routes on
/// the right.
class PlanPage : public QSplitter {
    Q_OBJECT

public:
    explicit PlanPage(Workspace& workspace);

    DayMap& map() const { return *map_; }
    /// The window gives these two their place.
    StreetsBanner& streets() const { return *streets_; }
    Banner& attention() const { return *attention_; }
    void showSpeeds(bool shown);
    /// Takes the keyboard's focus to the next of the page's main parts.
    void focusNextPart();

    QByteArray saveLayout() const;
    void restoreLayout(const QByteArray& layout);

private:
    QWidget* makeSettings();
    QWidget* makeMapArea();
    QWidget* makeTabs();
    QWidget* makeResults();
    void refreshBanner();

    Workspace& workspace_;
    DayMap* map_;
    StreetsBanner* streets_;
    Banner* attention_ = new Banner;
    QWidget* legend_ = nullptr;
    QSplitter* middle_ = new QSplitter(Qt::Vertical);
    QSplitter* results_ = new QSplitter(Qt::Vertical);
    QList<QWidget*> parts_;
};

} // namespace tandem
