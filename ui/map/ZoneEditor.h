#pragma once

#include "app/draw/Viewport.h"
#include "ui/Workspace.h"

namespace tandem {

/// Draws, reshapes and deletes no-fly zones from pointer positions. A zone reaches the day only once it is valid.
class ZoneEditor {
    Q_DECLARE_TR_FUNCTIONS(ZoneEditor)

public:
    explicit ZoneEditor(Workspace& workspace) : workspace_(workspace) {}

    std::optional<int> selected() const;
    const std::optional<Zone>& draft() const { return draft_; }

    /// Selects the zone that holds a place, if any, and says whether one does.
    bool selectAt(LatLon place);
    void deleteSelected();
    /// Drops the draft and the selection.
    void cancel();

    /// Each returns whether that finished the zone. A polygon closes on its first corner.
    bool addCorner(const Viewport& view, QPointF point);
    bool addCirclePoint(LatLon place);
    /// Lets the draft circle's edge follow the pointer.
    void hover(LatLon place);

    /// Takes hold of the selected zone's handle under a point, or of the zone itself, and says whether it could.
    bool grab(const Viewport& view, QPointF point);
    bool isDragging() const { return grip_.has_value(); }
    void drag(LatLon place);

    /// Puts the draft into the day, or tells the user what is wrong with it.
    void commit();

private:
    Workspace& workspace_;
    std::optional<int> selected_;
    std::optional<Zone> draft_;
    bool draftIsCircle_ = false;
    std::optional<LatLon> grip_;
    std::optional<std::size_t> handle_; ///< The whole zone moves if there is none.
};

} // namespace tandem
