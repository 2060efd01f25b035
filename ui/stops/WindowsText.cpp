#include "ui/stops/WindowsText.h"

#include "app/Failure.h"
#include "app/text/TimeText.h"

namespace tandem {

QString editableWindows(const DayStop& stop, const Formats& formats) {
    QStringList texts;
    for (const Window window : {stop.window, stop.secondWindow.value_or(Window())})
        if (window != Window())
            texts << opensText(window, formats) + " - " + closesText(window, formats);
    return texts.join("; ");
}

void readWindows(const QString& typed, DayStop& stop) {
    QList<Window> windows;
    for (const QString& part : splitWindows(typed)) {
        const auto window = parseWindow(part);
        if (!window || window->closes < window->opens || windows.size() == 2)
            fail(QCoreApplication::translate(
                     "StopsModel",
                     "\"%1\" is not a window. Write it like 9:00-11:00 or 1pm-3pm, leave an open end blank, and "
                     "put a semicolon between two.")
                     .arg(typed));
        windows << *window;
    }
    stop.window = windows.value(0);
    stop.secondWindow = windows.size() == 2 ? std::optional(windows[1]) : std::nullopt;
}

} // namespace tandem
