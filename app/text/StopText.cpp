#include "app/text/StopText.h"

namespace tandem {
namespace {

struct StopText {
    Q_DECLARE_TR_FUNCTIONS(StopText)
};

} // namespace

QString nameOf(Priority priority) {
    return QStringList{StopText::tr("Normal"), StopText::tr("High priority"), StopText::tr("Optional")}.value(
        static_cast<int>(priority));
}

QString priorityText(const DayStop& stop, const Formats& formats) {
    if (stop.isOptional() && stop.value)
        return StopText::tr("Optional, worth %1").arg(formats.money(*stop.value));
    return stop.priority == Priority::Normal ? QString() : nameOf(stop.priority);
}

QStringList needsOf(const DayStop& stop, const Formats& formats) {
    QStringList needs = {priorityText(stop, formats)};
    if (stop.volume > CubicMeters())
        needs << formats.volume(stop.volume);
    if (!stop.skills.isEmpty())
        needs << StopText::tr("Needs: %1").arg(stop.skills.join(", "));
    if (stop.ready > Seconds())
        needs << StopText::tr("Ready at %1").arg(formats.clock(stop.ready));
    needs.removeAll(QString());
    return needs;
}

} // namespace tandem
