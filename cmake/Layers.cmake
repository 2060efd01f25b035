# Makes the current folder a library whose headers are included as "FOLDER/Name.h".
#
# The source root is on no include path. Each layer offers a folder that holds a link to itself alone, so including
# a header of a layer that is not linked fails to compile.
function(tandem_add_layer target)
    cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME folder)
    set(include_dir "${CMAKE_CURRENT_BINARY_DIR}/include")
    file(MAKE_DIRECTORY "${include_dir}")
    file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}" "${include_dir}/${folder}" SYMBOLIC)

    cmake_parse_arguments(PARSE_ARGV 1 arg "" "EXCLUDE" "")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    if(arg_EXCLUDE)
        list(FILTER sources EXCLUDE REGEX "${arg_EXCLUDE}")
    endif()
    add_library(${target} STATIC ${sources})
    target_include_directories(${target} PUBLIC "${include_dir}")
    tandem_unite_folders(${target})
endfunction()

# Compiles the sources of each folder as one unit. Reading Qt's headers takes longer than compiling most of our files,
# so this makes building and linting several times faster. Private names must be unique within a folder.
function(tandem_unite_folders target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${TANDEM_UNITY} UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME group)
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP "${group}")
    endforeach()
endfunction()

function(tandem_use_qt target)
    set_target_properties(${target} PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
    target_compile_definitions(${target} PRIVATE QT_DISABLE_DEPRECATED_UP_TO=0x060500)
    # The heavy loops are all in the layers below, and Qt's templates compile much faster this way.
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Og>)
endfunction()
