#include "app/plan/problem/Skills.h"

#include "app/Failure.h"

#include <QCoreApplication>

namespace tandem {

Skills::Skills(const Day& day) {
    constexpr qsizetype mostSkills = 64;
    QList<QList<bool>> holders; // Of each bit.
    for (const DayStop& stop : day.stops) {
        for (const QString& skill : stop.skills) {
            if (bits_.contains(skill))
                continue;
            QList<bool> own;
            for (const TruckSpec& truck : day.fleet.trucks)
                own << truck.skills.contains(skill);
            if (!holders.contains(own))
                holders << own;
            if (holders.size() > mostSkills)
                fail(QCoreApplication::translate("Planning",
                                                 "The stops ask for more than the %1 skills that Tandem tells apart.")
                         .arg(mostSkills));
            bits_[skill] = std::uint64_t{1} << holders.indexOf(own);
        }
    }
}

std::uint64_t Skills::neededBy(const DayStop& stop) const {
    std::uint64_t needed = 0;
    for (const QString& skill : stop.skills)
        needed |= bits_[skill];
    return needed;
}

std::uint64_t Skills::lackedBy(const TruckSpec& truck) const {
    std::uint64_t lacked = 0;
    for (const auto [skill, bit] : bits_.asKeyValueRange())
        lacked |= truck.skills.contains(skill) ? 0 : bit;
    return lacked;
}

} // namespace tandem
