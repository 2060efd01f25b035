#pragma once

#include "ui/Workspace.h"

#include <QCompleter>
#include <QLineEdit>
#include <QStringListModel>

namespace tandem {

/// Finds a corner, street or house in the street map, and puts a stop there: the selected one or the depot if it has no
/// place yet, and otherwise a new one. A town or a pair of coordinates only takes the map there.
class SearchBox : public QLineEdit {
    Q_OBJECT

public:
    explicit SearchBox(Workspace& workspace);

private:
    void suggest(bool whileTyping);
    void enter();
    void choose(std::size_t line);
    void use(const Match& match);

    Workspace& workspace_;
    std::vector<Match> matches_;
    std::vector<GeoBox> areas_; ///< They are listed first.
    QStringListModel labels_;
    QCompleter completer_;
};

} // namespace tandem
