#include "ui/shell/NoticeBar.h"

#include "app/text/ProgressText.h"
#include "ui/widgets/Labels.h"

#include <QGridLayout>

namespace tandem {

NoticeBar::NoticeBar(Workspace& workspace, const QList<Banner*>& banners)
    : workspace_(workspace), standing_(makeLabel({}, "muted")) {
    setRole(this, "notice");
    setFixedHeight(fontMetrics().height() + 16);
    standing_->setObjectName("standing");
    standing_->setIndent(12);
    standing_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* cell = new QGridLayout(this);
    cell->setContentsMargins({});
    cell->addWidget(standing_, 0, 0);
    for (Banner* banner : banners) {
        banner->keepToOneLine();
        cell->addWidget(banner, 0, 0);
        banner->raise();
    }
    connect(&workspace.document, &DayDocument::changed, this, &NoticeBar::refresh);
    connect(&workspace, &Workspace::styleChanged, this, &NoticeBar::refresh);
    refresh();
}

void NoticeBar::refresh() {
    const Day& day = workspace_.day();
    QStringList parts = {workspace_.formats().locale.toString(day.settings.date, QLocale::LongFormat),
                         tr("%n stop(s)", nullptr, static_cast<int>(day.stops.size()))};
    if (const auto& plan = workspace_.document.plan())
        parts << reviewLines(*plan, workspace_.formats());
    standing_->setText(parts.join("   ·   "));
}

} // namespace tandem
