#pragma once

#include "ui/Workspace.h"
#include "ui/widgets/Banner.h"

namespace tandem {

/// The one line in which all banners take turns, so that none shifts the window or covers the map. With none to show,
/// it says how the day stands.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    /// Each banner covers those before it.
    NoticeBar(Workspace& workspace, const QList<Banner*>& banners);

private:
    void refresh();

    Workspace& workspace_;
    QLabel* standing_;
};

} // namespace tandem
