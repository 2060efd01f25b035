#include "ui/widgets/Banner.h"

#include "ui/Theme.h"
#include "ui/widgets/Labels.h"

#include <QToolButton>

namespace tandem {

Banner::Banner() : label_(makeParagraph({}, "")), offers_(new QHBoxLayout) {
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
    row->addLayout(offers_);
    row->addWidget(close);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    hide();
}

void Banner::present(const QString& text, const char* role, const QList<Offer>& offers) {
    label_->setText(text);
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
}

} // namespace tandem
