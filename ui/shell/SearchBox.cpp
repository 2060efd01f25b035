#include "ui/shell/SearchBox.h"

#include "ui/Theme.h"
#include "ui/widgets/Labels.h"

#include <QAbstractItemView>

namespace tandem {

SearchBox::SearchBox(Workspace& workspace) : workspace_(workspace), completer_(&labels_) {
    setRole(this, "search");
    setAccessibleName(tr("Find an address"));
    setPlaceholderText(tr("Find a corner or address"));
    setClearButtonEnabled(true);
    addAction(themedIcon("search"), LeadingPosition);
    setMinimumWidth(160);
    setMaximumWidth(300);
    completer_.setWidget(this);
    completer_.setCompletionMode(QCompleter::UnfilteredPopupCompletion);

    connect(this, &QLineEdit::textEdited, this, [this] { suggest(true); });
    connect(&completer_, qOverload<const QModelIndex&>(&QCompleter::activated), this, [this](const QModelIndex& index) {
        if (index.isValid() && index.row() < std::ssize(matches_))
            use(Match(matches_[index.row()]));
    });
    connect(this, &QLineEdit::returnPressed, this, [this] {
        if (text().isEmpty() ||
            (completer_.popup()->isVisible() && completer_.popup()->selectionModel()->hasSelection()))
            return;
        suggest(false);
        if (!workspace_.city.city().streets)
            Q_EMIT workspace_.warned(tr("Searching needs a street map. Open or download one from the Map menu."));
        else if (matches_.empty())
            Q_EMIT workspace_.warned(
                tr("\"%1\" is not on the street map. Try a corner, such as 5th Ave & W 34th St.").arg(text()));
        else if (matches_.size() == 1)
            use(Match(matches_.front()));
    });
}

void SearchBox::suggest(bool whileTyping) {
    const auto& streets = workspace_.city.city().streets;
    matches_ = streets ? streets->gazetteer->find(text().toStdString(), whileTyping) : std::vector<Match>();
    QStringList labels;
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
    completer_.popup()->hide();
    clear();
    const QString id = workspace_.selection().size() == 1 ? *workspace_.selection().begin() : Day::depotId;
    if (const DayStop* stop = workspace_.day().find(id); stop != nullptr && !stop->place)
        workspace_.document.edit(tr("Place %1").arg(stop->title()),
                                 [&](Day& day) { day.find(id)->place = match.place; });
    else
        workspace_.addStop(match.place, QString::fromStdString(match.label));
    Q_EMIT workspace_.revealed(match.place);
}

} // namespace tandem
