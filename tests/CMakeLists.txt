find_package(Qt6 6.4 REQUIRED COMPONENTS Gui Test)

# A suite that hangs must fail by itself. Sanitizers and unoptimised builds slow the same work down several times.
string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
if("${CMAKE_CXX_FLAGS} ${CMAKE_CXX_FLAGS_${build_type}}" MATCHES "-fsanitize" OR NOT build_type MATCHES "^REL")
    set(timeout_seconds 3600)
else()
    set(timeout_seconds 600)
endif()

function(satlens_add_test name)
    add_test(NAME ${name} COMMAND ${ARGN})
    # Qt Test has a limit of its own for each function, which would otherwise come after five minutes in every build.
    # It comes a minute before CTest's, so that Qt Test has the time to print where each thread stands.
    math(EXPR function_milliseconds "(${timeout_seconds} - 60) * 1000")
    set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT ${timeout_seconds}
        ENVIRONMENT QTEST_FUNCTION_TIMEOUT=${function_milliseconds})
endfunction()

file(GLOB support CONFIGURE_DEPENDS support/*.cpp support/*.h)
add_library(satlens_test_support STATIC ${support})
satlens_compile_by_folder(satlens_test_support)
target_link_libraries(satlens_test_support PUBLIC satlens_core Qt6::Test)
target_compile_definitions(satlens_test_support PUBLIC SATLENS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# One executable for a folder, and one CTest test for each NAME_test.cpp in it.
function(satlens_add_suites folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_executable(${folder}_tests ${sources})
    set_target_properties(${folder}_tests PROPERTIES AUTOMOC ON UNITY_BUILD ${SATLENS_UNITY})
    satlens_optimise_lightly(${folder}_tests)
    # GCC takes the sources of a unit for headers, and then warns about their anonymous namespaces.
    target_compile_options(${folder}_tests PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    if(Qt6_VERSION MATCHES "^6\\.8\\.")
        # The QTRY macros of this version narrow a number of milliseconds.
        target_compile_options(${folder}_tests PRIVATE -Wno-conversion)
    endif()
    target_precompile_headers(${folder}_tests PRIVATE ${standard_headers} <QTest> <random> support/runs.h)
    target_link_libraries(${folder}_tests PRIVATE satlens_test_support ${ARGN})
    foreach(source IN LISTS sources)
        if(source MATCHES "/([a-z_]+)_test\\.cpp$")
            satlens_add_test(${folder}.${CMAKE_MATCH_1} ${folder}_tests ${CMAKE_MATCH_1})
        endif()
    endforeach()
endfunction()

satlens_add_suites(core)
satlens_add_suites(app satlens_app)
target_compile_definitions(app_tests PRIVATE SATLENS_PROGRAM="$<TARGET_FILE:satlens>")
target_precompile_headers(app_tests PRIVATE app/driver.h)
add_dependencies(app_tests satlens)
# Only Qt's private headers let a test stand in for a screen reader, or plug in a second screen.
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.10)
    set(QT_NO_PRIVATE_MODULE_WARNING ON)
    find_package(Qt6 REQUIRED COMPONENTS GuiPrivate)
endif()
set(private_headers "$<FILTER:$<TARGET_PROPERTY:Qt6::GuiPrivate,INTERFACE_INCLUDE_DIRECTORIES>,INCLUDE,/${Qt6_VERSION}>")
set_source_files_properties(app/accessibility_test.cpp app/talk_test.cpp PROPERTIES
    COMPILE_OPTIONS "-isystem$<JOIN:${private_headers},;-isystem>")

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    add_library(tsan_clone OBJECT tools/tsan_clone.cpp)
    if(CMAKE_CXX_FLAGS_${build_type} MATCHES "-fsanitize=thread")
        target_link_libraries(app_tests PRIVATE tsan_clone)
        target_link_libraries(satlens PRIVATE tsan_clone)
    endif()
    if(CMAKE_CXX_FLAGS MATCHES "-stdlib=libc\\+\\+")
        add_library(qt_for_libcxx STATIC tools/qt_for_libcxx.cpp)
        target_link_libraries(qt_for_libcxx PRIVATE Qt6::Test)
        target_link_libraries(satlens_app PUBLIC qt_for_libcxx)
        target_link_libraries(satlens_test_support PUBLIC qt_for_libcxx)
    endif()
endif()

if(UNIX AND NOT APPLE)
    satlens_add_test(project.install ${CMAKE_CURRENT_SOURCE_DIR}/project/install_test.sh ${PROJECT_BINARY_DIR})
    satlens_add_test(project.method_homes ${CMAKE_CURRENT_SOURCE_DIR}/project/method_homes_test.py)
    satlens_add_test(project.layers ${CMAKE_CURRENT_SOURCE_DIR}/project/layers_test.py)
    satlens_add_test(project.manual ${CMAKE_CURRENT_SOURCE_DIR}/project/manual_test.py $<TARGET_FILE:satlens>)
    # The Python of a conda environment has Pillow, which the system's may lack.
    if(DEFINED ENV{SATLENS_OWN_PACKAGES})
        set(python python3)
    endif()
    foreach(suite traces commands bookmarks pictures)
        satlens_add_test(frozen.${suite} ${python} ${CMAKE_CURRENT_SOURCE_DIR}/frozen/${suite}_test.py $<TARGET_FILE:satlens>)
    endforeach()
endif()

find_package(benchmark QUIET)
if(benchmark_FOUND)
    file(GLOB benchmarks CONFIGURE_DEPENDS bench/*.cpp)
    add_executable(benchmarks ${benchmarks})
    target_link_libraries(benchmarks PRIVATE satlens_test_support benchmark::benchmark_main)
endif()

if(UNIX)
    file(GLOB probes CONFIGURE_DEPENDS bench/probe/*.cpp)
    add_executable(probe ${probes})
    target_link_libraries(probe PRIVATE satlens_app)
endif()

add_executable(contact_sheets tools/contact_sheets.cpp)
target_link_libraries(contact_sheets PRIVATE satlens_app)

add_library(fuzzer_entry OBJECT fuzz/fuzzer.cpp)
target_link_libraries(fuzzer_entry PUBLIC satlens_app)
if(SATLENS_FUZZER)
    # Only the readers guide the fuzzer, so that the solvers keep their speed in the tests of the same build.
    file(GLOB_RECURSE readers ../core/read/*.cpp ../core/proof/*.cpp ../app/input/*.cpp ../app/lesson/*.cpp)
    set_source_files_properties(${readers} ../core/method/option.cpp ../core/practice/entry_text.cpp
        TARGET_DIRECTORY satlens_core satlens_app PROPERTIES
        COMPILE_OPTIONS -fsanitize=fuzzer-no-link SKIP_PRECOMPILE_HEADERS ON)
    add_executable(fuzzer app/hostile_input.cpp)
    target_link_libraries(fuzzer PRIVATE fuzzer_entry)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
