pragma ComponentBehavior: Bound

import QtLocation
import QtQuick

// Within OpenStreetMap's tile policy: our own user agent, a cache on disk, and no prefetching.
Map {
    id: tiles

    required property MapState mapState

    center: mapState.centre
    zoomLevel: mapState.zoom
    copyrightsVisible: false
    // A custom host is always the last map type.
    activeMapType: supportedMapTypes[supportedMapTypes.length - 1]

    plugin: Plugin {
        name: "osm"

        // Otherwise the plug-in asks Qt's own servers for a list of providers.
        PluginParameter {
            name: "osm.mapping.providersrepository.disabled"
            value: true
        }
        PluginParameter {
            name: "osm.mapping.custom.host"
            value: tiles.mapState.tileServer
        }
        PluginParameter {
            name: "osm.mapping.cache.directory"
            value: tiles.mapState.tileCache
        }
        PluginParameter {
            name: "osm.mapping.prefetching_style"
            value: "NoPrefetching"
        }
        PluginParameter {
            name: "osm.useragent"
            value: tiles.mapState.userAgent
        }
    }
}
