pragma ComponentBehavior: Bound

import QtLocation
import QtQuick

Rectangle {
    id: root

    required property MapState mapState

    color: mapState.backdrop

    // A map's plug-in can be set only once, so online tiles get a map of their own, made anew for each server.
    Repeater {
        model: root.mapState.tileServer === "" ? [] : [root.mapState.tileServer]

        OnlineTiles {
            anchors.fill: parent
            mapState: root.mapState
        }
    }

    PictureLayer {
        objectName: "base"
        anchors.fill: parent
    }

    PictureLayer {
        objectName: "routes"
        anchors.fill: parent
    }

    MarkerLayer {
        objectName: "markers"
        anchors.fill: parent
    }

    Map {
        objectName: "map"
        anchors.fill: parent
        center: root.mapState.centre
        zoomLevel: root.mapState.zoom
        color: "transparent"
        copyrightsVisible: false
        plugin: Plugin {
            name: "itemsoverlay"
        }

        MapItemView {
            model: root.mapState.vehicles
            delegate: VehicleMarker {
                outline: root.mapState.paper
            }
            add: null
            remove: null
        }
    }

    MapCaptions {
        anchors.fill: parent
        mapState: root.mapState
    }
}
