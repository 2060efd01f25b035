#pragma once

#include <QApplication>
#include <QPointer>
#include <QWidget>

namespace tandem {

/// Editors hand over their value when they lose focus, which a shortcut does not take. Call this before using the day.
inline void finishTyping() {
    if (const QPointer<QWidget> editor = QApplication::focusWidget()) {
        editor->clearFocus();
        if (editor && editor->isVisible())
            editor->setFocus();
    }
}

} // namespace tandem
