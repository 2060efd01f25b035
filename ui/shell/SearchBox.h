#pragma once

#include "ui/Workspace.h"

#include <QCompleter>
#include <QLineEdit>
#include <QStringListModel>

namespace tandem {

/// Finds a corner, street or house in the street map, and puts a stop there: the selected one or the depot if it has no
/// place yet, and otherwise a new one.
class SearchBox : public QLineEdit {
    Q_OBJECT

public:
    explicit SearchBox(Workspace& workspace);

private:
    void suggest(bool whileTyping);
    void use(const Match& match);

    Workspace& workspace_;
    std::vector<Match> matches_;
    QStringListModel labels_;
    QCompleter completer_;
};

} // namespace tandem
