tandem_add_layer(tandem-models EXCLUDE "/traffic/torch/")
target_link_libraries(tandem-models
    PUBLIC tandem-solver
    PRIVATE tandem::boost tandem::cereal tandem::json tandem::osmium tandem::protozero tandem::uchardet
        BZip2::BZip2 EXPAT::EXPAT ZLIB::ZLIB ${CMAKE_DL_LIBS})

add_library(tandem-torch MODULE traffic/torch/Attention.cpp traffic/torch/Patchwork.cpp
    traffic/torch/TorchNetwork.cpp)
tandem_unite_folders(tandem-torch)
target_link_libraries(tandem-torch PRIVATE tandem-solver tandem::torch)
target_include_directories(tandem-torch PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/include")
install(TARGETS tandem-torch LIBRARY DESTINATION ${TANDEM_PLUGIN_DIR})

# Slow to compile, and seldom changed.
set_source_files_properties(streets/MapCache.cpp streets/OsmFile.cpp streets/OsmReader.cpp streets/RoadGraph.cpp
    streets/Snapper.cpp traffic/TrafficModel.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# GCC misreads how libosmium packs strings behind its objects.
set_source_files_properties(streets/OsmReader.cpp PROPERTIES
    COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-Wno-stringop-overread>)

set(model "${PROJECT_BINARY_DIR}/share/tandem/nyc.pt")
add_custom_command(OUTPUT "${model}" DEPENDS nyc/nyc.pt
    COMMAND "${CMAKE_COMMAND}" -E copy "${CMAKE_CURRENT_SOURCE_DIR}/nyc/nyc.pt" "${model}" VERBATIM)
add_custom_target(tandem-shipped-model DEPENDS "${model}")
install(FILES nyc/nyc.pt DESTINATION share/tandem)
