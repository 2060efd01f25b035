#pragma once

#include <QFrame>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

#include <functional>

namespace tandem {

/// A message and things to do about it. It never blocks the window.
class Banner : public QFrame {
    Q_OBJECT

public:
    struct Offer {
        QString text;
        std::function<void()> action;
    };

    /// Starts hidden.
    Banner();

    /// `role` is "notice", "cautionNotice" or "alarm".
    void present(const QString& text, const char* role, const QList<Offer>& offers = {});
    QString text() const { return text_; }
    /// What does not fit is then behind a button.
    void keepToOneLine();

Q_SIGNALS:
    /// By the user.
    void dismissed();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showText();

    QString text_;
    QLabel* label_;
    QPushButton* more_;
    QHBoxLayout* offers_;
    QStringList offered_;
};

} // namespace tandem
