#pragma once

#include <QAbstractItemModel>
#include <QColor>
#include <QGeoCoordinate>
#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace tandem {

/// All that the map's QML binds to. MapView sets the members, and then emits the signal of their group.
class MapState : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("MapView makes it")

    Q_PROPERTY(QGeoCoordinate centre MEMBER centre NOTIFY viewChanged)
    Q_PROPERTY(double zoom MEMBER zoom NOTIFY viewChanged)
    Q_PROPERTY(double scalePixels MEMBER scalePixels NOTIFY viewChanged)
    Q_PROPERTY(QString scaleLabel MEMBER scaleLabel NOTIFY viewChanged)

    Q_PROPERTY(QColor backdrop MEMBER backdrop NOTIFY styleChanged)
    Q_PROPERTY(QColor paper MEMBER paper NOTIFY styleChanged)
    Q_PROPERTY(QColor ink MEMBER ink NOTIFY styleChanged)
    Q_PROPERTY(QString attribution MEMBER attribution NOTIFY styleChanged)
    Q_PROPERTY(QString hint MEMBER hint NOTIFY styleChanged)
    Q_PROPERTY(QString tileServer MEMBER tileServer NOTIFY styleChanged)
    Q_PROPERTY(QString tileCache MEMBER tileCache NOTIFY styleChanged)
    Q_PROPERTY(QString userAgent MEMBER userAgent CONSTANT)
    Q_PROPERTY(QAbstractItemModel* vehicles MEMBER vehicles CONSTANT)

public:
    QGeoCoordinate centre{0, 0};
    double zoom = 3;
    double scalePixels = 0;
    QString scaleLabel;

    QColor backdrop;
    QColor paper;
    QColor ink;
    QString attribution;
    QString hint;       ///< What to do next, shown over the map.
    QString tileServer; ///< Empty unless the user has asked for online tiles.
    QString tileCache;
    QString userAgent = "Tandem/" TANDEM_VERSION;
    QAbstractItemModel* vehicles = nullptr;

Q_SIGNALS:
    void viewChanged();
    void styleChanged();
};

} // namespace tandem
