# Compiles only the parsers, since coverage instrumentation makes the rest slow to build for nothing.
file(GLOB sources CONFIGURE_DEPENDS ../../solver/instances/*.cpp ../../models/text/*.cpp ../../app/import/*.cpp ../../app/sky/*.cpp)
list(FILTER sources EXCLUDE REGEX "ImportContext|Download|Demo")
foreach(name solver/problem/SpeedProfile solver/base/Translation solver/problem/TravelTable models/Geo models/air/Zone
        models/streets/AddressWords models/streets/Gazetteer models/streets/HouseRow models/streets/Localities
        models/streets/Condition models/streets/OpeningHours models/streets/OsmUnits models/streets/RoadRules
        models/traffic/Calendar models/traffic/Noaa models/traffic/Weather models/traffic/WeatherLog
        models/traffic/CellGrid models/traffic/Estimate models/traffic/History
        models/traffic/Gpx models/traffic/LogCells models/traffic/LogClock models/traffic/Telematics models/traffic/Trace
        app/city/Towns app/day/Day app/day/DayDepots app/day/DayHours app/day/DayStop app/day/Fleet app/day/Validation
        app/export/Keys app/export/StopsCsv
        app/text/CsvWriter app/text/DateText app/text/Formats app/text/TimeText)
    list(APPEND sources ../../${name}.cpp)
endforeach()

add_executable(tandem-fuzz ${sources})
tandem_unite_folders(tandem-fuzz)
target_include_directories(tandem-fuzz PRIVATE "${PROJECT_SOURCE_DIR}")
target_compile_options(tandem-fuzz PRIVATE -fsanitize=fuzzer -O1 -w)
target_link_options(tandem-fuzz PRIVATE -fsanitize=fuzzer)
target_sources(tandem-fuzz PRIVATE Parsers.cpp)
qt_add_resources(tandem-fuzz words PREFIX / BASE ../../resources FILES ../../resources/towns.csv ../../resources/vocabulary.csv)
target_link_libraries(tandem-fuzz PRIVATE Qt6::Core EXPAT::EXPAT ZLIB::ZLIB tandem::json tandem::uchardet tandem::zip)
