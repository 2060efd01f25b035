#include "app/text/StopText.h"

#include <algorithm>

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

bool holdsWords(const QStringList& texts, const QString& query) {
    const auto plain = [](const QString& text) {
        return text.normalized(QString::NormalizationForm_KD)
            .removeIf([](QChar letter) { return letter.category() == QChar::Mark_NonSpacing; })
            .toCaseFolded();
    };
    const QString all = plain(texts.join('\n'));
    return std::ranges::all_of(plain(query).split(' ', Qt::SkipEmptyParts),
                               [&](const QString& word) { return all.contains(word); });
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
