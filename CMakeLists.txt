cmake_minimum_required(VERSION 3.25)
project(Tandem VERSION 1.0.0 LANGUAGES C CXX
    DESCRIPTION "Route planner for trucks that each carry a drone")

option(TANDEM_WERROR "Treat warnings as errors" OFF)
option(TANDEM_ASSERTIONS "Check the invariants in a release build too" OFF)
option(TANDEM_UNITY "Compile each folder as one unit" ON)
option(TANDEM_FUZZ "Build the fuzzer, which needs Clang" OFF)
set(TANDEM_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

include(CTest)
include(GNUInstallDirs)
include(cmake/Compiler.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Layers.cmake)

add_subdirectory(solver)
add_subdirectory(models)
add_subdirectory(app)
add_subdirectory(ui)
if(BUILD_TESTING)
    add_subdirectory(tests)
endif()

include(cmake/Packaging.cmake)
