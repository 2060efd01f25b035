#pragma once

#include <QTextBrowser>

namespace tandem {

/// The pages of docs/, which are built into the program, in a window of their own.
class Manual : public QTextBrowser {
    Q_OBJECT

public:
    explicit Manual(QWidget* parent);

    QVariant loadResource(int type, const QUrl& name) override;

protected:
    void doSetSource(const QUrl& page, QTextDocument::ResourceType type) override;
};

} // namespace tandem
