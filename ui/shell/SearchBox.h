#pragma once

#include "ui/Workspace.h"

#include <QCompleter>
#include <QLineEdit>
#include <QStringListModel>

namespace tandem {

/// Finds the day's stops, addresses on the street map, towns and coordinates. It edits nothing: it shows a place, and
/// offers to put a stop there.
class SearchBox : public QLineEdit {
    Q_OBJECT

public:
    explicit SearchBox(Workspace& workspace);

private:
    struct Line {
        QString label;
        std::function<void()> show;
    };

    void suggest(bool whileTyping);
    void addStops();
    /// Says whether the text can be nothing else.
    bool addCoordinates();
    void addAddresses(bool whileTyping);
    void enter();
    void choose(int line);
    void offer(LatLon place, const QString& label, const QString& address);

    Workspace& workspace_;
    QList<Line> lines_;
    QStringListModel labels_;
    QCompleter completer_;
};

} // namespace tandem
