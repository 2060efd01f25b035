set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(TANDEM_ASSERTIONS)
    set(CMAKE_CXX_FLAGS_RELEASE "-O2 -D_GLIBCXX_ASSERTIONS")
else()
    set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
endif()

# Designated initialisers leave members at their defaults on purpose.
add_compile_options(-Wall -Wextra -Wshadow -Wconversion -Wno-sign-conversion -Wno-missing-field-initializers
    -fno-semantic-interposition)
if(TANDEM_WERROR)
    add_compile_options(-Werror)
endif()

if(TANDEM_SANITIZE)
    add_compile_options(-fsanitize=${TANDEM_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    # A sanitizer calls dlopen() on our behalf, which honours only the older kind of run path.
    add_link_options(-fsanitize=${TANDEM_SANITIZE} LINKER:--disable-new-dtags)
endif()

# The build tree has the shape of an installation, so programs find the plug-in and the model the same way in both.
set(TANDEM_PLUGIN_DIR lib/tandem)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/${TANDEM_PLUGIN_DIR}")
set(CMAKE_INSTALL_RPATH "$ORIGIN/../${TANDEM_PLUGIN_DIR}")
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)
set(CMAKE_BUILD_WITH_INSTALL_RPATH ON)
