find_package(Qt6 6.4 REQUIRED COMPONENTS Test)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp support/*.h)
add_library(satlens_test_support STATIC ${support})
target_link_libraries(satlens_test_support PUBLIC satlens_core Qt6::Test)
target_compile_definitions(satlens_test_support PUBLIC SATLENS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# One executable for a folder, and one CTest test for each NAME_test.cpp in it.
function(satlens_add_suites folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    add_executable(${folder}_tests ${sources})
    set_target_properties(${folder}_tests PROPERTIES AUTOMOC ON)
    target_link_libraries(${folder}_tests PRIVATE satlens_test_support ${ARGN})
    foreach(source IN LISTS sources)
        if(source MATCHES "/([a-z_]+)_test\\.cpp$")
            set(test ${folder}.${CMAKE_MATCH_1})
            add_test(NAME ${test} COMMAND ${folder}_tests ${CMAKE_MATCH_1})
            set_tests_properties(${test} PROPERTIES SKIP_RETURN_CODE 77)
        endif()
    endforeach()
endfunction()

satlens_add_suites(core)
#satlens_add_suites(app satlens_app)
