cmake_minimum_required(VERSION 3.25)
project(SatLens VERSION 0.1.0 LANGUAGES CXX)
if(WIN32)
    enable_language(RC)
endif()

option(SATLENS_WERROR "Treat compiler warnings as errors" OFF)
option(SATLENS_TESTS "Build the tests" ON)
option(SATLENS_UNITY "Compile the sources of each folder as one unit" ON)
option(SATLENS_LINKED_DOT "Link Graphviz's dot plugin, so that a package needs no plugin folder" OFF)
option(SATLENS_FUZZER "Build the fuzzer, which needs Clang" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_COMPILE_WARNING_AS_ERROR ${SATLENS_WERROR})

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

# An active conda environment comes before the system.
if(DEFINED ENV{CONDA_PREFIX} AND DEFINED ENV{SATLENS_OWN_PACKAGES})
    list(PREPEND CMAKE_PREFIX_PATH $ENV{CONDA_PREFIX})
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

if(MSVC)
    add_compile_options(/W4 /utf-8)
else()
    add_compile_options(-Wall -Wextra -Wconversion -Wshadow -Wpedantic)
endif()
if(MINGW)
    # A unit has more sections than the plain format can hold, and Windows would give a thread too small a stack.
    add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wa,-mbig-obj>)
    add_link_options(-Wl,--stack,8388608)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC would collect its garbage from 128 MB on, which every unit exceeds with its headers alone.
    add_compile_options(--param=ggc-min-heapsize=600000)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 reports impossible overlaps inside std::string in C++20.
    add_compile_options(-Wno-restrict)
elseif(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 15)
    # GCC 13 and 14 take a loop over `span | std::views::take(n)` for a dangling reference.
    add_compile_options(-Wno-dangling-reference)
endif()

include(CheckCXXSymbolExists)
check_cxx_symbol_exists(__cpp_lib_jthread version has_jthread)
if(NOT has_jthread)
    # libc++ 18 and 19 have std::jthread and std::stop_source only behind this flag.
    set(CMAKE_REQUIRED_FLAGS -fexperimental-library)
    check_cxx_symbol_exists(__cpp_lib_jthread version has_experimental_jthread)
    unset(CMAKE_REQUIRED_FLAGS)
    if(NOT has_experimental_jthread)
        message(FATAL_ERROR "The C++ library lacks std::jthread. SatLens needs GCC 12, or Clang with libc++ 18.")
    endif()
    add_compile_options(-fexperimental-library)
    add_link_options(-fexperimental-library)
endif()

# Most of a file's compile time goes into the headers and templates that it shares with its neighbours.
# A folder is compiled together with its subfolders, but each family of methods is compiled apart.
function(satlens_compile_by_folder target)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
        file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${source})
        string(REGEX MATCH "^(core/solve/[a-z_]+/|app/methods/[a-z_]+/|[a-z]+/[a-z_]+/)" folder ${path})
        string(MAKE_C_IDENTIFIER ${folder} group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${SATLENS_UNITY} UNITY_BUILD_MODE GROUP)
endfunction()

# The window and the tests spend their time in Qt and in core, and -O1 compiles a quarter faster than -O2.
function(satlens_optimise_lightly target)
    target_compile_options(${target} PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)
endfunction()

set(standard_headers <algorithm> <array> <chrono> <cmath> <deque> <functional> <map> <memory> <optional> <ranges>
    <set> <span> <string> <unordered_map> <variant> <vector>)

add_subdirectory(core)
add_subdirectory(app)
add_subdirectory(packaging)

if(SATLENS_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
