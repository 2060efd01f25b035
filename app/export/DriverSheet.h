#pragma once

#include "app/text/PlanText.h"

namespace tandem {

/// One route in the driver's words, halt by halt. Paper and phone both show this. All its text is plain.
struct DriverSheet {
    struct Task {
        enum class Kind : std::uint8_t { Chore, Wait, Door, Drop };

        Kind kind = Kind::Chore;
        QString time;
        QString text;
        QString details;
        QString warning;
        bool isDone = false;
        // At a door, and of a drone's drop:
        DayStop stop;
        int number = 0; ///< As the map shows it.
        std::optional<Actual> actual;

        bool isForAStop() const { return kind >= Kind::Door; }
    };

    struct Halt {
        QString way; ///< Empty where the truck starts.
        QString time;
        QString title;
        QString address;
        LatLon place;
        QList<Task> tasks;
    };

    /// What goes on the truck for one trip, or to a micro-depot.
    struct Loading {
        QString title;
        QStringList parcels; ///< The last to leave the truck comes first.
    };

    int truck = 0;
    QString name;
    QString date;
    QString revision;
    QString facts;
    QStringList alarms;
    QStringList problems;
    QStringList notes;
    QList<Loading> loadings;
    QList<Halt> halts;

    static DriverSheet of(const PlanText& words, const DayRoute& route);
    /// Of a whole plan.
    static QString revisionOf(const PlanText& words);
};

} // namespace tandem
