#pragma once

#include <QFrame>
#include <QHBoxLayout>
#include <QLabel>

#include <functional>

namespace tandem {

/// A line above the map with a message and things to do about it. It never blocks the window.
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
    QString text() const { return label_->text(); }

Q_SIGNALS:
    /// By the user.
    void dismissed();

private:
    QLabel* label_;
    QHBoxLayout* offers_;
    QStringList offered_;
};

} // namespace tandem
