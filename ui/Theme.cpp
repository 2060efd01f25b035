#include "ui/Theme.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QProxyStyle>
#include <QResource>
#include <QStyleOption>
#include <QSvgRenderer>

namespace tandem {
namespace {

/// Draws an SVG afresh at each size, so that it is sharp at any scale and follows the theme.
class TintedIcon : public QIconEngine {
public:
    TintedIcon(QByteArray svg, const QColor& colour) : svg_(std::move(svg)), colour_(colour) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QPalette::ColorGroup group = mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active;
        const QColor colour = colour_.isValid() && mode != QIcon::Disabled
                                  ? colour_
                                  : QApplication::palette().color(group, QPalette::Text);
        QSvgRenderer(QByteArray(svg_).replace("currentColor", colour.name().toLatin1())).render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

    QIconEngine* clone() const override { return new TintedIcon(svg_, colour_); }

private:
    QByteArray svg_;
    QColor colour_;
};

/// Fusion, with plain dialog buttons, and a click on a slider's groove that goes straight there.
class Style : public QProxyStyle {
public:
    Style() : QProxyStyle("Fusion") {}

    /// Fusion outlines a check box in a shade of the window's colour, which a dark theme swallows.
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox && element != PE_IndicatorItemViewItemCheck)
            return;
        painter->save();
        painter->setPen(option->palette.color(QPalette::PlaceholderText));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5));
        painter->restore();
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        if (hint == SH_DialogButtonBox_ButtonsHaveIcons)
            return 0;
        return hint == SH_Slider_AbsoluteSetButtons ? int{Qt::LeftButton}
                                                    : QProxyStyle::styleHint(hint, option, widget, data);
    }
};

/// Opaque, so that it hides what lies under it.
QColor washed(const QColor& paper, const QColor& ink, float share) {
    return QColor::fromRgbF(std::lerp(paper.redF(), ink.redF(), share), std::lerp(paper.greenF(), ink.greenF(), share),
                            std::lerp(paper.blueF(), ink.blueF(), share));
}

QPalette paletteOf(const Look& look) {
    QPalette palette(look.surface, look.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, look.text);
        palette.setColor(QPalette::Disabled, role, look.isDark ? look.muted.darker(150) : look.muted.lighter(150));
    }
    for (const auto role : {QPalette::Base, QPalette::ToolTipBase})
        palette.setColor(role, look.surface);
    palette.setColor(QPalette::AlternateBase, look.window);
    palette.setColor(QPalette::PlaceholderText, look.muted);
    palette.setColor(QPalette::Highlight, look.accent);
    palette.setColor(QPalette::HighlightedText, inkOn(look.accent));
    palette.setColor(QPalette::Link, look.accent);
    return palette;
}

} // namespace

void applyTheme(const Look& look) {
    QString sheet = QString::fromUtf8(QResource(":/style.qss").uncompressedData());
    const std::initializer_list<std::pair<const char*, QColor>> colours = {
        {"@window", look.window},
        {"@surface", look.surface},
        {"@border", look.border},
        {"@text", look.text},
        {"@muted", look.muted},
        {"@onAccent", inkOn(look.accent)},
        {"@accent", look.accent},
        {"@tint", withAlpha(look.accent, 0.15)},
        {"@hover", withAlpha(look.text, 0.07)},
        {"@danger", look.danger},
        {"@alarm", washed(look.surface, look.danger, 0.12F)},
        {"@warning", look.warning},
        {"@caution", washed(look.surface, 0xffc233, 0.2F)},
        {"@success", look.success}};
    for (const auto& [name, colour] : colours)
        sheet.replace(name, colour.name(QColor::HexArgb));
    QApplication::setStyle(new Style);
    QFont font = QApplication::font();
    font.setFamilies(drawingFont(1).families());
    QApplication::setFont(font);
    QApplication::setPalette(paletteOf(look));
    qApp->setStyleSheet(sheet);
}

QIcon themedIcon(const QString& name, const QColor& colour) {
    return QIcon(new TintedIcon(QResource(":/icons/" + name + ".svg").uncompressedData(), colour));
}

QIcon swatch(const QColor& colour) { return themedIcon("swatch", colour); }

} // namespace tandem
