#include "ui/dialogs/Manual.h"

#include <QAbstractTextDocumentLayout>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace tandem {

Manual::Manual(QWidget* parent) : QTextBrowser(parent) {
    setWindowFlag(Qt::Window);
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Guide (Alt+Left goes back)"));
    setOpenExternalLinks(true);
    resize(920, 720);
    document()->setDocumentMargin(24);
    setSource(QUrl("qrc:/docs/guide.md"));
}

QVariant Manual::loadResource(int type, const QUrl& name) {
    constexpr double widest = 840;
    QVariant resource = QTextBrowser::loadResource(type, name);
    if (type != QTextDocument::ImageResource)
        return resource;
    QImage image = QImage::fromData(resource.toByteArray());
    image = image.scaledToWidth(qRound(std::min<double>(image.width(), widest) * devicePixelRatio()),
                                Qt::SmoothTransformation);
    image.setDevicePixelRatio(devicePixelRatio());
    return image;
}

void Manual::doSetSource(const QUrl& page, QTextDocument::ResourceType type) {
    QTextBrowser::doSetSource(page, type);
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setCellPadding(5);
            table->setFormat(format);
        }
    }
    // Qt gives the headings of Markdown no anchors.
    static const QRegularExpression punctuation("[^\\w -]");
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
        if (block.blockFormat().headingLevel() > 0 &&
            block.text().toLower().remove(punctuation).replace(' ', '-') == page.fragment())
            verticalScrollBar()->setValue(qRound(document()->documentLayout()->blockBoundingRect(block).top()));
}

} // namespace tandem
