tandem_add_layer(tandem-app EXCLUDE "/cli/")
tandem_use_qt(tandem-app)
target_link_libraries(tandem-app
    PUBLIC tandem-models Qt6::Core Qt6::Gui Qt6::Network Qt6::Sql
    PRIVATE tandem::json tandem::zip)
target_compile_definitions(tandem-app PUBLIC TANDEM_VERSION="${PROJECT_VERSION}")
# Slow to compile, and seldom changed.
set_source_files_properties(files/StoredJson.cpp files/Version1.cpp cli/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

file(GLOB resources CONFIGURE_DEPENDS ../resources/*.bin ../resources/*.json ../resources/*.csv ../resources/*.qss
    ../resources/*.css ../resources/*.js ../resources/icons/*.svg)
qt_add_resources(tandem-app resources PREFIX / BASE ../resources FILES ${resources})

file(GLOB translations CONFIGURE_DEPENDS ../translations/*.ts)
set(compiled "")
foreach(translation IN LISTS translations)
    cmake_path(GET translation STEM name)
    list(APPEND compiled "${CMAKE_CURRENT_BINARY_DIR}/${name}.qm")
    add_custom_command(OUTPUT ${name}.qm DEPENDS "${translation}"
        COMMAND Qt6::lrelease -silent "${translation}" -qm ${name}.qm VERBATIM)
endforeach()
qt_add_resources(tandem-app translations PREFIX /i18n BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${compiled})

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp cli/*.h)
add_executable(tandem-cli ${cli_sources})
tandem_use_qt(tandem-cli)
target_link_libraries(tandem-cli PRIVATE tandem-app tandem::cli11)
tandem_unite_folders(tandem-cli)
add_dependencies(tandem-cli tandem-torch tandem-shipped-model)
install(TARGETS tandem-cli)
