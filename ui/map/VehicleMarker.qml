pragma ComponentBehavior: Bound

import QtLocation
import QtPositioning
import QtQuick

// A truck or a drone, seen from above.
MapQuickItem {
    id: vehicle

    required property geoCoordinate place
    required property real heading
    required property color colour
    required property bool isDrone
    required property bool isOut
    property color outline

    coordinate: place
    anchorPoint: Qt.point(15, 15)
    visible: isOut

    sourceItem: Item {
        width: 30
        height: 30

        // The map turns a source item about its corner, so an inner one takes the heading.
        Item {
            anchors.fill: parent
            rotation: vehicle.heading

            Rectangle {
                visible: !vehicle.isDrone
                anchors.centerIn: parent
                width: 18
                height: 30
                radius: 5
                antialiasing: true
                color: vehicle.colour
                border.color: vehicle.outline
                border.width: 2

                Rectangle {
                    x: 4
                    y: 6
                    width: 10
                    height: 4
                    radius: 1
                    antialiasing: true
                    color: vehicle.outline
                }
            }

            Repeater {
                model: vehicle.isDrone ? 4 : 0

                Rectangle {
                    required property int index

                    x: 4 + 12 * (index % 2)
                    y: index < 2 ? 4 : 16
                    width: 10
                    height: 10
                    radius: 5
                    color: vehicle.outline
                    border.color: vehicle.colour
                    border.width: 2
                }
            }

            Rectangle {
                visible: vehicle.isDrone
                anchors.centerIn: parent
                width: 10
                height: 10
                radius: 3
                color: vehicle.colour
            }
        }
    }
}
