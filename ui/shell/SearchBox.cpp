#include "ui/shell/SearchBox.h"

#include "ui/Theme.h"
#include "ui/widgets/Labels.h"

#include "app/city/Towns.h"
#include "app/import/Cells.h"
#include <QAbstractItemView>
#include <QRegularExpression>

namespace tandem {

SearchBox::SearchBox(Workspace& workspace) : workspace_(workspace), completer_(&labels_) {
    setRole(this, "search");
    setAccessibleName(tr("Find an address"));
    setPlaceholderText(tr("Find an address or town"));
    setClearButtonEnabled(true);
    addAction(themedIcon("search"), LeadingPosition);
    setMinimumWidth(160);
    setMaximumWidth(300);
    completer_.setWidget(this);
    completer_.setCompletionMode(QCompleter::UnfilteredPopupCompletion);

    connect(this, &QLineEdit::textEdited, this, [this] { suggest(true); });
    connect(&completer_, qOverload<const QModelIndex&>(&QCompleter::activated), this, [this](const QModelIndex& index) {
        if (index.isValid())
            choose(index.row());
    });
    connect(this, &QLineEdit::returnPressed, this, &SearchBox::enter);
}

void SearchBox::enter() {
    if (text().isEmpty() || (completer_.popup()->isVisible() && completer_.popup()->selectionModel()->hasSelection()))
        return;
    suggest(false);
    if (!areas_.empty() || matches_.size() == 1)
        choose(0);
    else if (!workspace_.shownCity().streets)
        Q_EMIT workspace_.warned(tr("\"%1\" is no town that Tandem knows. Try a larger one nearby, or coordinates. "
                                    "Finding an address needs a street map, from the Map menu.")
                                     .arg(text()));
    else if (matches_.empty())
        Q_EMIT workspace_.warned(
            tr("\"%1\" is not on the street map. Try a corner, such as 5th Ave & W 34th St.").arg(text()));
}

void SearchBox::choose(std::size_t line) {
    if (line >= areas_.size() + matches_.size())
        return;
    completer_.popup()->hide();
    clear();
    const std::vector<GeoBox> areas = std::exchange(areas_, {});
    const std::vector<Match> matches = std::exchange(matches_, {});
    if (line < areas.size())
        workspace_.cities.goTo(areas[line]);
    else
        use(matches[line - areas.size()]);
}

void SearchBox::suggest(bool whileTyping) {
    QStringList labels;
    areas_.clear();
    matches_.clear();
    const auto offer = [&](const QString& label, LatLon place, Meters reach) {
        labels << label;
        areas_.push_back(GeoBox::around({&place, 1}).widened(reach));
    };
    if (const auto place = cells::position(text().trimmed());
        place && place->isValid() && text().contains(QRegularExpression("[.,°]")))
        offer(QString("%1, %2 (%3)").arg(place->lat, 0, 'f', 5).arg(place->lon, 0, 'f', 5).arg(whereIs(*place)), *place,
              workspace_.shownCity().streets ? Meters(400) : kilometers(8));
    else if (const auto streets = workspace_.shownCity().streets)
        matches_ = streets->gazetteer->find(text().toStdString(), whileTyping);
    // Among streets, only a town of just that name is worth a line.
    for (const KnownTown* town : findTowns(text(), whileTyping))
        if (matches_.empty() || town->name.compare(text().trimmed(), Qt::CaseInsensitive) == 0)
            offer(town->label(), town->place, kilometers(town->thousands > 300 ? 14 : 8));
    for (const Match& match : matches_) {
        labels << QString::fromStdString(match.label);
        if (match.kind == Match::Kind::NearHouse)
            labels.back() = tr("%1 (approximately)").arg(labels.back());
        // Namesakes in different boroughs differ only in where they are.
        if (std::ranges::count(matches_, match.label, &Match::label) > 1)
            labels.back() += QString(" (%1, %2)").arg(match.place.lat, 0, 'f', 3).arg(match.place.lon, 0, 'f', 3);
    }
    labels_.setStringList(labels);
    if (labels.isEmpty())
        completer_.popup()->hide();
    else
        completer_.complete();
}

void SearchBox::use(const Match& match) {
    const QString id = workspace_.selection().size() == 1 ? *workspace_.selection().begin() : Day::depotId;
    if (const DayStop* stop = workspace_.day().find(id); stop != nullptr && !stop->place)
        workspace_.document.edit(tr("Place %1").arg(stop->title()),
                                 [&](Day& day) { day.find(id)->place = match.place; });
    else
        workspace_.addStop(match.place, QString::fromStdString(match.label));
    Q_EMIT workspace_.revealed(match.place);
}

} // namespace tandem
