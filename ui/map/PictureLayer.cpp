#include "ui/map/PictureLayer.h"

#include <QPainter>
#include <QQuickWindow>
#include <QSGSimpleTextureNode>

#include <ranges>

namespace tandem {
namespace {

constexpr QSizeF sheetMargins(480, 480);
constexpr std::size_t cachedSheets = 6;
constexpr std::size_t stackedSheets = 3;

struct SheetNode : QSGSimpleTextureNode {
    qint64 imageKey = 0;
};

} // namespace

PictureLayer::PictureLayer(QQuickItem* parent) : QQuickItem(parent) { setFlag(ItemHasContents); }

void PictureLayer::setPainter(Painter painter, bool isOpaque) {
    painter_ = std::move(painter);
    isOpaque_ = isOpaque;
    ++edition_;
    if (!painter_) {
        task_.abandon();
        sheets_.clear();
    }
    paintIfNeeded();
}

void PictureLayer::setViewport(const Viewport& view) {
    view_ = view;
    paintIfNeeded();
}

void PictureLayer::paintIfNeeded() {
    update();
    const auto serves = [this](const Sheet& sheet) {
        return sheet.edition == edition_ && std::abs(sheet.view.zoom() - view_.zoom()) < 1e-6 &&
               view_.frameOf(sheet.view).contains(view_.rect());
    };
    if (const auto found = std::ranges::find_if(sheets_, serves); found != sheets_.end()) {
        std::rotate(sheets_.begin(), found, found + 1);
        return;
    }
    // A sheet in hand is finished first: abandoning it at every step of a drag would never show anything.
    if (!painter_ || view_.size().isEmpty() || window() == nullptr || task_.isRunning())
        return;
    const Sheet blank{.view = {view_.centre(), view_.zoom(), view_.size() + sheetMargins}, .edition = edition_};
    task_.start([this, blank, paint = painter_, isOpaque = isOpaque_, ratio = window()->effectiveDevicePixelRatio()](
                    const std::stop_token& stop, const BackgroundTask::Post& /*post*/) {
        Sheet sheet = blank;
        sheet.image = QImage((sheet.view.size() * ratio).toSize(),
                             isOpaque ? QImage::Format_RGB32 : QImage::Format_ARGB32_Premultiplied);
        sheet.image.fill(Qt::transparent);
        {
            QPainter painter(&sheet.image);
            painter.scale(ratio, ratio);
            paint(painter, sheet.view, stop);
        }
        return [this, sheet] {
            std::erase_if(sheets_, [&](const Sheet& old) { return old.edition != sheet.edition; });
            sheets_.push_front(sheet);
            sheets_.resize(std::min(sheets_.size(), cachedSheets));
            paintIfNeeded();
        };
    });
}

QSGNode* PictureLayer::updatePaintNode(QSGNode* old, UpdatePaintNodeData* /*data*/) {
    QSGNode* root = old != nullptr ? old : new QSGNode;
    std::vector<std::unique_ptr<SheetNode>> spare;
    while (QSGNode* child = root->firstChild()) {
        root->removeChildNode(child);
        spare.emplace_back(dynamic_cast<SheetNode*>(child));
    }
    for (const Sheet& sheet : sheets_ | std::views::take(isOpaque_ ? stackedSheets : 1)) {
        QRectF frame = view_.frameOf(sheet.view);
        const double scale = frame.width() / sheet.view.size().width();
        const bool isTrueSize = std::abs(scale - 1) < 1e-5;
        if (isTrueSize) // On whole pixels, or the picture would blur.
            frame = QRectF(frame.topLeft().toPoint(), sheet.view.size());
        const QRectF visible = frame & view_.rect();
        if (visible.isEmpty())
            continue;
        const auto kept = std::ranges::find_if(
            spare, [&](const auto& node) { return node && node->imageKey == sheet.image.cacheKey(); });
        SheetNode* node = kept != spare.end() ? kept->release() : new SheetNode;
        if (node->texture() == nullptr) {
            node->imageKey = sheet.image.cacheKey();
            node->setTexture(window()->createTextureFromImage(sheet.image));
            node->setOwnsTexture(true);
        }
        const double texels = sheet.image.width() / frame.width();
        node->setRect(visible);
        node->setSourceRect({(visible.topLeft() - frame.topLeft()) * texels, visible.size() * texels});
        node->setFiltering(isTrueSize ? QSGTexture::Nearest : QSGTexture::Linear);
        root->prependChildNode(node);
        if (visible == view_.rect())
            break;
    }
    return root;
}

} // namespace tandem
