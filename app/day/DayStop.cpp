#include "app/day/DayStop.h"

#include <QRegularExpression>

namespace tandem {

QStringList skillsIn(const QString& text) {
    static const QRegularExpression separator("[;,|；，、]");
    static const QRegularExpression joiner("[-_]");
    QStringList skills;
    for (const QString& part : text.normalized(QString::NormalizationForm_C).split(separator))
        skills << QString(part).replace(joiner, " ").simplified().toLower();
    skills.removeAll(QString());
    skills.removeDuplicates();
    skills.sort();
    return skills;
}

QStringList lacking(QStringList needed, const QStringList& offered) {
    needed.removeIf([&](const QString& skill) { return offered.contains(skill); });
    return needed;
}

} // namespace tandem
