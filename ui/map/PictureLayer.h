#pragma once

#include "app/BackgroundTask.h"
#include "app/draw/Viewport.h"

#include <QImage>
#include <QQuickItem>
#include <QtQml/qqmlregistration.h>

#include <deque>

namespace tandem {

/// A layer of the map that is painted off the GUI thread.
///
/// It paints a sheet somewhat larger than the view. Panning and zooming only move and scale the sheets at hand, until
/// the view leaves them and the next is ready. Recent sheets are kept, so going back costs nothing.
class PictureLayer : public QQuickItem {
    Q_OBJECT
    QML_ELEMENT

public:
    /// Runs on a background thread, and may throw Cancelled.
    using Painter = std::function<void(QPainter&, const Viewport&, const std::stop_token&)>;

    explicit PictureLayer(QQuickItem* parent = nullptr);

    /// An opaque layer also shows its older sheets where the newest does not reach.
    void setPainter(Painter painter, bool isOpaque);
    void setViewport(const Viewport& view);
    /// Whether what it shows is up to date.
    bool isSettled() const { return !task_.isRunning(); }

protected:
    QSGNode* updatePaintNode(QSGNode* old, UpdatePaintNodeData* data) override;

private:
    struct Sheet {
        Viewport view;
        QImage image;
        int edition = 0;
    };

    void paintIfNeeded();

    Painter painter_;
    bool isOpaque_ = false;
    int edition_ = 0; ///< Rises with each new painter.
    Viewport view_;
    std::deque<Sheet> sheets_; ///< The one in use first.
    BackgroundTask task_;
};

} // namespace tandem
