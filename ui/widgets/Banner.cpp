#include "ui/widgets/Banner.h"

#include "ui/Theme.h"
#include "ui/widgets/Labels.h"

#include <QMessageBox>
#include <QToolButton>

namespace tandem {

Banner::Banner() : label_(makeParagraph({}, "")), more_(makeButton(tr("More…"), "link")), offers_(new QHBoxLayout) {
    more_->hide();
    connect(more_, &QPushButton::clicked, this, [this] {
        auto* box = new QMessageBox(QMessageBox::NoIcon, "Tandem", {}, QMessageBox::Close, window());
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->setTextFormat(Qt::PlainText);
        box->setText(text_);
        box->open();
    });
    auto* close = new QToolButton;
    close->setIcon(themedIcon("close"));
    close->setIconSize({14, 14});
    close->setAccessibleName(tr("Dismiss"));
    connect(close, &QToolButton::clicked, this, [this] {
        hide();
        Q_EMIT dismissed();
    });
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 3, 4, 3);
    row->addWidget(label_, 1);
    row->addWidget(more_);
    row->addLayout(offers_);
    row->addWidget(close);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    hide();
}

void Banner::present(const QString& text, const char* role, const QList<Offer>& offers) {
    text_ = text;
    setRole(this, role);
    QStringList texts;
    for (const Offer& offer : offers)
        texts << offer.text;
    // The same offers keep their buttons, so that a changing text cannot swallow a click.
    if (std::exchange(offered_, texts) != texts) {
        while (const std::unique_ptr<QLayoutItem> item{offers_->takeAt(0)}) {
            item->widget()->hide();
            item->widget()->deleteLater();
        }
        for (const QString& offer : texts)
            offers_->addWidget(makeButton(offer, "link"));
    }
    for (int index = 0; index < offers.size(); ++index) {
        auto* button = qobject_cast<QPushButton*>(offers_->itemAt(index)->widget());
        button->disconnect(this);
        connect(button, &QPushButton::clicked, this, offers[index].action, Qt::QueuedConnection);
    }
    show();
    showText();
}

void Banner::keepToOneLine() {
    label_->setWordWrap(false);
    label_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

void Banner::showText() {
    const QString line = text_.simplified();
    const int room = width() - offers_->sizeHint().width() - more_->sizeHint().width() - 70;
    const QString shown = label_->wordWrap() ? text_ : fontMetrics().elidedText(line, Qt::ElideRight, room);
    label_->setText(shown);
    more_->setVisible(!label_->wordWrap() && shown != line);
}

void Banner::resizeEvent(QResizeEvent* /*event*/) { showText(); }

} // namespace tandem
