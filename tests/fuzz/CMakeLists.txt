# Compiles only the parsers, since coverage instrumentation makes the rest slow to build for nothing.
file(GLOB sources CONFIGURE_DEPENDS ../../solver/instances/*.cpp ../../models/text/*.cpp)
foreach(name solver/problem/SpeedProfile solver/base/Translation solver/problem/TravelTable models/Geo models/air/Zone
        models/streets/AddressWords models/streets/Gazetteer models/traffic/Calendar models/traffic/Weather
        app/day/Day app/day/Fleet app/export/StopsCsv app/import/RawTable app/import/RowReader app/import/StopsImport
        app/import/TableLayout app/import/Workbook app/text/CsvWriter app/text/Formats app/text/TimeText)
    list(APPEND sources ../../${name}.cpp)
endforeach()

add_executable(tandem-fuzz ${sources})
set_target_properties(tandem-fuzz PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 14)
target_include_directories(tandem-fuzz PRIVATE "${PROJECT_SOURCE_DIR}")
target_compile_options(tandem-fuzz PRIVATE -fsanitize=fuzzer -O1 -w)
target_link_options(tandem-fuzz PRIVATE -fsanitize=fuzzer)
target_sources(tandem-fuzz PRIVATE Parsers.cpp)
target_link_libraries(tandem-fuzz PRIVATE Qt6::Core ZLIB::ZLIB tandem::json tandem::uchardet tandem::zip)
