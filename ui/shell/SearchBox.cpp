#include "ui/shell/SearchBox.h"

#include "app/city/Towns.h"
#include "app/import/Cells.h"
#include "app/text/StopText.h"
#include "ui/Theme.h"
#include "ui/widgets/Labels.h"

#include <QAbstractItemView>
#include <QRegularExpression>

#include <algorithm>

namespace tandem {

SearchBox::SearchBox(Workspace& workspace) : workspace_(workspace), completer_(&labels_) {
    setRole(this, "search");
    setAccessibleName(tr("Find"));
    setPlaceholderText(tr("Find a customer, id or place"));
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
    if (text().trimmed().isEmpty())
        return;
    if (completer_.popup()->isVisible()) {
        choose(std::max(0, completer_.popup()->currentIndex().row()));
        return;
    }
    suggest(false);
    if (!lines_.isEmpty())
        choose(0);
    else if (!workspace_.shownCity().streets)
        Q_EMIT workspace_.warned(tr("\"%1\" is no stop of this day, and no town that Tandem knows. Finding an address "
                                    "needs a street map, from the Map menu.")
                                     .arg(text()));
    else
        Q_EMIT workspace_.warned(
            tr("\"%1\" is no stop of this day, and not on the street map. Try a corner, such as 5th Ave & W 34th St.")
                .arg(text()));
}

void SearchBox::choose(int line) {
    // Enter reaches both the box and its list, and the second finds no lines.
    const QList<Line> lines = std::exchange(lines_, {});
    if (line >= lines.size())
        return;
    completer_.popup()->hide();
    clear();
    lines[line].show();
}

void SearchBox::suggest(bool whileTyping) {
    lines_.clear();
    if (!text().trimmed().isEmpty()) {
        addStops();
        if (!addCoordinates())
            addAddresses(whileTyping);
    }
    QStringList labels;
    for (const Line& line : std::as_const(lines_))
        labels << line.label;
    labels_.setStringList(labels);
    if (labels.isEmpty()) {
        completer_.popup()->hide();
        return;
    }
    completer_.complete();
    completer_.popup()->setCurrentIndex(completer_.completionModel()->index(0, 0));
}

void SearchBox::addStops() {
    constexpr qsizetype mostListed = 6;
    const QString query = text().trimmed();
    QList<DayStop> stops = workspace_.day().stops + workspace_.day().depots();
    stops.removeIf(
        [&](const DayStop& stop) { return !holdsWords({stop.id, stop.name, stop.address, stop.phone}, query); });
    std::ranges::stable_sort(stops, {}, [&](const DayStop& stop) {
        return std::pair(stop.id.compare(query, Qt::CaseInsensitive) != 0,
                         !stop.name.startsWith(query, Qt::CaseInsensitive));
    });
    for (const DayStop& stop : stops.mid(0, mostListed)) {
        QStringList parts = {stop.id, stop.name, stop.address};
        parts.removeAll(QString());
        lines_ << Line{parts.join(" · "), [this, stop] {
                           workspace_.select({stop.id});
                           if (stop.place)
                               Q_EMIT workspace_.revealed(*stop.place);
                       }};
    }
}

bool SearchBox::addCoordinates() {
    static const QRegularExpression numbers(R"(^[-+(\s]*\d+([.,]\d|°)[-+\d.,;°'"′″NSEW()\s]*$)");
    const auto place = cells::position(text().trimmed());
    if (!place || !place->isValid() || !text().contains(QRegularExpression("[.,°]")))
        return text().contains(numbers);
    const QString label =
        QString("%1, %2 (%3)").arg(place->lat, 0, 'f', 5).arg(place->lon, 0, 'f', 5).arg(whereIs(*place));
    lines_ << Line{
        label, [this, place = *place, label] {
            workspace_.cities.goTo(
                GeoBox::around({&place, 1}).widened(workspace_.shownCity().streets ? Meters(400) : kilometers(8)));
            offer(place, label, {});
        }};
    return true;
}

void SearchBox::addAddresses(bool whileTyping) {
    const auto streets = workspace_.shownCity().streets;
    const auto matches = streets ? streets->gazetteer->find(text().toStdString(), whileTyping) : std::vector<Match>();
    // Among streets, only a town of just that name is worth a line.
    for (const KnownTown* town : findTowns(text(), whileTyping))
        if (matches.empty() || town->name.compare(text().trimmed(), Qt::CaseInsensitive) == 0)
            lines_ << Line{
                town->label(), [this, town] {
                    workspace_.cities.goTo(
                        GeoBox::around({&town->place, 1}).widened(kilometers(town->thousands > 300 ? 14 : 8)));
                }};
    for (const Match& match : matches) {
        const QString address = QString::fromStdString(match.label);
        QString label = match.kind == Match::Kind::NearHouse ? tr("%1 (approximately)").arg(address) : address;
        // Namesakes in different boroughs differ only in where they are.
        if (std::ranges::count(matches, match.label, &Match::label) > 1)
            label += QString(" (%1, %2)").arg(match.place.lat, 0, 'f', 3).arg(match.place.lon, 0, 'f', 3);
        lines_ << Line{label, [this, place = match.place, label, address] { offer(place, label, address); }};
    }
}

void SearchBox::offer(LatLon place, const QString& label, const QString& address) {
    const QString id = workspace_.selection().size() == 1 ? *workspace_.selection().begin() : Day::depotId;
    const DayStop* stop = workspace_.day().find(id);
    workspace_.setPin(place);
    if (stop == nullptr || stop->place) {
        Q_EMIT workspace_.offered(label, tr("Add a stop here"),
                                  [this, place, address] { workspace_.addStop(place, address); });
        return;
    }
    const QString title = id == Day::depotId ? tr("Put the depot here") : tr("Put %1 here").arg(stop->title());
    Q_EMIT workspace_.offered(label, withoutMnemonics(title), [this, id, place, title] {
        workspace_.document.edit(title, [&](Day& day) {
            if (DayStop* placed = day.find(id))
                placed->place = place;
        });
        workspace_.focusTruck(std::nullopt);
        Q_EMIT workspace_.revealed(place);
    });
}

} // namespace tandem
