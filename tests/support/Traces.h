#pragma once

#include "models/Geo.h"
#include "solver/base/Random.h"

#include <QDateTime>
#include <QTimeZone>

namespace tandem::test {

/// Records a made-up van, second by second. It drives east or west and then north or south, at 5 m/s.
class Van {
public:
    struct Fix {
        QDateTime time;
        LatLon place;
        bool isEngineOff;
    };

    explicit Van(LatLon depot, const QDateTime& start = QDateTime({2025, 5, 5}, {13, 0}, QTimeZone::UTC))
        : plane_(depot), now_(start) {}

    Van& stand(int seconds, bool isEngineOff = false) {
        for (int second = 0; second < seconds; ++second)
            record(isEngineOff);
        return *this;
    }

    /// To so many metres east and north of the depot, each a multiple of 5.
    Van& drive(Point to) {
        while (at_ != to) {
            at_ = at_ +
                  (at_.x != to.x ? Point{std::copysign(5, to.x - at_.x), 0} : Point{0, std::copysign(5, to.y - at_.y)});
            record(false);
        }
        return *this;
    }

    /// With the tracker off.
    Van& vanish(int seconds, Point to) {
        now_ = now_.addSecs(seconds);
        at_ = to;
        return *this;
    }

    /// A row every so many seconds, each off by up to `noise` metres either way.
    QByteArray rows(int interval, double noise = 0, const QString& form = "%1,%2,%3\n") const {
        Random random(1);
        QString text;
        for (qsizetype at = 0; at < fixes_.size(); at += interval) {
            const LatLon place =
                LocalPlane(fixes_[at].place).unproject({noise * random.uniform(-1, 1), noise * random.uniform(-1, 1)});
            text += form.arg(fixes_[at].time.toString(Qt::ISODate))
                        .arg(place.lat, 0, 'f', 6)
                        .arg(place.lon, 0, 'f', 6)
                        .replace("ENGINE", fixes_[at].isEngineOff ? "Off" : "On");
        }
        return text.toUtf8();
    }

    QByteArray csv(int interval, double noise = 0) const { return "time,lat,lon\n" + rows(interval, noise); }

    QByteArray gpx(int interval) const {
        return R"(<?xml version="1.0"?><gpx xmlns="http://www.topografix.com/GPX/1/1"><trk><trkseg>)" +
               rows(interval, 0,
                    R"(<trkpt lat="%2" lon="%3"><time>%1</time></trkpt>)"
                    "\n") +
               "</trkseg></trk></gpx>";
    }

private:
    void record(bool isEngineOff) {
        now_ = now_.addSecs(1);
        fixes_.append({now_, plane_.unproject(at_), isEngineOff});
    }

    LocalPlane plane_;
    QDateTime now_;
    Point at_;
    QList<Fix> fixes_;
};

/// Three days of twenty deliveries of 5 minutes. Each day begins with one of 12 minutes, 500 m north of the depot.
inline Van threeDaysAround(LatLon depot) {
    Random random(2);
    Van van(depot);
    for (int day = 0; day < 3; ++day) {
        van.stand(60).drive({0, 500}).stand(720);
        for (int stop = 1; stop < 20; ++stop)
            van.drive({5.0 * random.between(50, 200) * (stop % 2 == 0 ? 1 : -1), 5.0 * random.between(-200, 200)})
                .stand(300);
        van.drive({}).stand(60).vanish(20 * 3600, {});
    }
    return van;
}

} // namespace tandem::test
