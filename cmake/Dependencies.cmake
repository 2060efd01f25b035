# Finds everything first, so that one message can list all that is missing.

set(missing "")
macro(tandem_need found what)
    if(NOT ${found})
        string(APPEND missing "  - ${what}\n")
    endif()
endmacro()

# Makes the imported target tandem::NAME from a header and, optionally, a library.
function(tandem_find_library name header what)
    find_path(${name}_INCLUDE_DIR ${header} PATH_SUFFIXES ${name})
    set(found "${${name}_INCLUDE_DIR}")
    add_library(tandem::${name} INTERFACE IMPORTED)
    target_include_directories(tandem::${name} INTERFACE "${${name}_INCLUDE_DIR}")
    if(ARGN)
        find_library(${name}_LIBRARY NAMES ${ARGN})
        target_link_libraries(tandem::${name} INTERFACE "${${name}_LIBRARY}")
        if(NOT ${name}_LIBRARY)
            set(found FALSE)
        endif()
    endif()
    tandem_need(found "${what}")
    set(missing "${missing}" PARENT_SCOPE)
endfunction()

include(CheckCXXSourceCompiles)
check_cxx_source_compiles("#include <chrono>\n#include <format>\nint main() { std::chrono::locate_zone(\"UTC\"); }"
    HAVE_FORMAT_AND_ZONES)
tandem_need(HAVE_FORMAT_AND_ZONES "a C++20 library with <format> and time zones: GCC 13 or later")

foreach(module Core Gui Widgets Network Sql Svg Qml Quick QuickWidgets Positioning Location PrintSupport
        LinguistTools Test)
    find_package(Qt6 6.7 QUIET COMPONENTS ${module})
    tandem_need(Qt6${module}_FOUND "Qt ${module}, 6.7 or later")
endforeach()

# Torch's own CMake package takes seconds, and looks for CUDA and much else that Tandem has no use for.
set(torch_hint "LibTorch 2 (libtorch-dev; or add its folder to CMAKE_PREFIX_PATH)")
tandem_find_library(torch torch/script.h "${torch_hint}" torch_cpu)
find_library(c10_LIBRARY c10)
target_link_libraries(tandem::torch INTERFACE "${c10_LIBRARY}")
if(torch_INCLUDE_DIR)
    target_include_directories(tandem::torch INTERFACE "${torch_INCLUDE_DIR}/torch/csrc/api/include")
endif()

find_package(Threads REQUIRED)
find_package(ZLIB QUIET)
tandem_need(ZLIB_FOUND "zlib (zlib1g-dev)")
find_package(BZip2 QUIET)
tandem_need(BZIP2_FOUND "bzip2 (libbz2-dev)")
find_package(EXPAT QUIET)
tandem_need(EXPAT_FOUND "Expat (libexpat1-dev)")

tandem_find_library(boost boost/geometry.hpp "Boost headers (libboost-dev)")
tandem_find_library(cereal cereal/cereal.hpp "cereal (libcereal-dev)")
tandem_find_library(cli11 CLI/CLI.hpp "CLI11 (libcli11-dev)")

tandem_find_library(json nlohmann/json.hpp "nlohmann/json (nlohmann-json3-dev)")
tandem_find_library(osmium osmium/osm.hpp "libosmium (libosmium2-dev)")
tandem_find_library(protozero protozero/pbf_reader.hpp "protozero (libprotozero-dev)")
tandem_find_library(qcustomplot qcustomplot.h "QCustomPlot for Qt 6 (libqcustomplot-dev)" QCustomPlotQt6 qcustomplot-qt6)
tandem_find_library(uchardet uchardet.h "uchardet (libuchardet-dev)" uchardet)
tandem_find_library(zip zip.h "libzip (libzip-dev)" zip)

if(missing)
    message(FATAL_ERROR "Tandem needs what is listed here. On Debian or Ubuntu, ./tandem installs all of it.\n${missing}")
endif()
