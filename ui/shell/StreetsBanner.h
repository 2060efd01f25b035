#pragma once

#include "app/city/StreetDownload.h"
#include "ui/Workspace.h"
#include "ui/widgets/Banner.h"

namespace tandem {

/// Gets street maps, from a file or by download. It shows while the day has none, and while a download runs.
class StreetsBanner : public Banner {
    Q_OBJECT

public:
    /// `visibleArea` tells what the map shows.
    StreetsBanner(Workspace& workspace, std::function<GeoBox()> visibleArea);

    void openFile();
    /// For the day's stops and their surroundings; or, if it has none, for what the map shows.
    void download();

private:
    void refresh();

    Workspace& workspace_;
    std::function<GeoBox()> visibleArea_;
    bool isDismissed_ = false;
    bool isReading_ = false;
    StreetDownload download_;
};

} // namespace tandem
