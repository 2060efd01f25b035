#pragma once

#include "app/import/Demo.h"
#include "ui/shell/MainWindow.h"

#include <QApplication>
#include <QTest>

namespace tandem::test {

/// The real window, shown at 1366 by 768 once its model has loaded.
struct AppWindow {
    explicit AppWindow(const Day& day = demoDay(Demo::Manhattan, QDate(2026, 3, 10)),
                       const MainWindow::Start& start = {})
        : workspace(day), window(workspace) {
        window.setWindowState(Qt::WindowNoState);
        window.resize(1366, 768);
        window.show();
        window.start(start);
        if (!QTest::qWaitForWindowActive(&window) || !waitFor([this] { return !workspace.city.isLoading(); }))
            qFatal("The window did not come up");
    }

    static bool waitFor(const std::function<bool()>& condition) { return QTest::qWaitFor(condition, 120'000); }

    template <class T> T& find(const QString& name = {}) const {
        for (T* child : window.findChildren<T*>()) {
            const auto* widget = qobject_cast<QWidget*>(child);
            if (name.isEmpty() || child->objectName() == name ||
                (widget != nullptr && widget->accessibleName() == name))
                return *child;
        }
        qFatal("The window has no %s named \"%s\"", T::staticMetaObject.className(), qPrintable(name));
    }

    void click(const QString& button) const { QTest::mouseClick(&find<QAbstractButton>(button), Qt::LeftButton); }

    /// Presses Plan, and waits for the plan.
    bool plan(double seconds = 0.3) {
        workspace.preferences.set(settings::searchSeconds, seconds);
        click("plan");
        return waitFor([this] { return !workspace.planner.isPlanning(); }) && workspace.document.plan();
    }

    /// Waits until every map has painted what it should show.
    bool settle() const {
        return waitFor([this] { return std::ranges::all_of(window.findChildren<MapView*>(), &MapView::isSettled); });
    }

    Workspace workspace;
    MainWindow window;
};

} // namespace tandem::test
