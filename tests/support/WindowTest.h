#pragma once

#include "support/AppWindow.h"
#include "support/Test.h"

#include <QAbstractButton>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QSettings>

namespace tandem::test {

inline const bool makesWidgets = []() noexcept {
    applicationMaker() = [](int& argc, char** argv) { return std::make_unique<QApplication>(argc, argv); };
    return true;
}();

/// Starts a test with no stored settings, and fails it on any warning, such as one from QML.
inline void startWindowTest() {
    QSettings().clear();
    QTest::failOnWarning(QRegularExpression("^(?!This plugin does not support)"));
}

inline void drag(QWidget& widget, QPointF from, QPointF to) {
    QTest::mousePress(&widget, Qt::LeftButton, {}, from.toPoint());
    for (const double share : {0.5, 1.0})
        QTest::mouseMove(&widget, (from + (to - from) * share).toPoint());
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, to.toPoint());
}

/// Runs `answer` on the next modal dialog, once that is up.
template <class Dialog> void onNextDialog(const std::function<void(Dialog&)>& answer) {
    auto* poll = new QTimer(qApp);
    QObject::connect(poll, &QTimer::timeout, [poll, answer] {
        if (auto* dialog = qobject_cast<Dialog*>(QApplication::activeModalWidget())) {
            poll->stop();
            answer(*dialog);
        }
    });
    poll->start(10);
}

inline void saveUnder(const QString& file) {
    onNextDialog<QFileDialog>([file](QFileDialog& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        name->setText(file);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

/// Clicks the button of a role in the next message box, whose text goes to `asked`.
inline void answerNextBox(QMessageBox::ButtonRole role, QString* asked = nullptr) {
    onNextDialog<QMessageBox>([role, asked](QMessageBox& box) {
        if (asked != nullptr)
            *asked = box.text() + box.informativeText();
        for (QAbstractButton* button : box.buttons())
            if (box.buttonRole(button) == role)
                button->click();
    });
}

} // namespace tandem::test
