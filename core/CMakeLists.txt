find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(satlens_core STATIC ${sources})
target_include_directories(satlens_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(satlens_core PRIVATE PkgConfig::utf8proc Threads::Threads)
