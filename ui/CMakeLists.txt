tandem_add_layer(tandem-ui EXCLUDE "/ui/main.cpp")
tandem_use_qt(tandem-ui)
target_link_libraries(tandem-ui PUBLIC tandem-app tandem::qcustomplot
    Qt6::Widgets Qt6::Quick Qt6::QuickWidgets Qt6::Positioning Qt6::Location Qt6::PrintSupport Qt6::Svg)
target_compile_definitions(tandem-ui PUBLIC QCUSTOMPLOT_USE_LIBRARY)

# The generated type registration includes the map's headers by their bare names.
target_include_directories(tandem-ui PRIVATE map)
qt_policy(SET QTP0001 NEW)
file(GLOB qml_files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" map/*.qml)
foreach(qml_file IN LISTS qml_files)
    cmake_path(GET qml_file FILENAME name)
    set_source_files_properties(${qml_file} PROPERTIES QT_RESOURCE_ALIAS ${name})
endforeach()
qt_add_qml_module(tandem-ui URI Tandem.Map NO_CACHEGEN
    OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/Tandem/Map"
    DEPENDENCIES QtQuick QtPositioning
    QML_FILES ${qml_files})

file(GLOB manual CONFIGURE_DEPENDS ../docs/*.md ../docs/images/*)
qt_add_resources(tandem-ui manual PREFIX /docs BASE ../docs FILES ${manual})

add_executable(tandem main.cpp)
tandem_use_qt(tandem)
target_link_libraries(tandem PRIVATE tandem-ui tandem-uiplugin)
add_dependencies(tandem tandem-cli)
install(TARGETS tandem)
