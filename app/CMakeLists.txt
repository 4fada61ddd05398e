find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg LinguistTools)
find_package(CLI11 REQUIRED)
if(APPLE)
    # Homebrew keeps its libarchive off the search path, and the system's has no headers.
    list(APPEND CMAKE_PREFIX_PATH /opt/homebrew/opt/libarchive /usr/local/opt/libarchive)
endif()
find_package(LibArchive REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(graphviz REQUIRED IMPORTED_TARGET libgvc libcgraph)
pkg_check_modules(libedit IMPORTED_TARGET libedit)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
list(FILTER sources EXCLUDE REGEX "/app/main\\.cpp$")
if(WIN32)
    list(FILTER sources EXCLUDE REGEX "_posix\\.cpp$")
else()
    list(FILTER sources EXCLUDE REGEX "_windows\\.cpp$")
endif()
add_library(satlens_app STATIC ${sources})
satlens_compile_by_folder(satlens_app)
set_target_properties(satlens_app PROPERTIES AUTOMOC ON)
target_link_libraries(satlens_app PUBLIC satlens_core Qt6::Widgets
    PRIVATE Qt6::Svg CLI11::CLI11 PkgConfig::graphviz LibArchive::LibArchive ZLIB::ZLIB)
target_compile_definitions(satlens_app PRIVATE SATLENS_VERSION="${PROJECT_VERSION}")
target_precompile_headers(satlens_app PRIVATE ${standard_headers}
    <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QDir> <QLabel> <QLineEdit> <QMainWindow> <QMenu> <QMouseEvent>
    <QPainter> <QPainterPath> <QRegularExpression> <QTimer> <QToolButton>
    # Nearly every folder reads these. None of them depends on a particular method.
    captions/step_context.h diagram/diagram.h)
satlens_optimise_lightly(satlens_app)

if(libedit_FOUND)
    target_link_libraries(satlens_app PRIVATE PkgConfig::libedit)
    target_compile_definitions(satlens_app PRIVATE SATLENS_LIBEDIT)
endif()
if(SATLENS_LINKED_DOT)
    # The DLL of packaging/windows/graphviz has the plugin inside.
    find_library(dot_plugin NAMES gvplugin_dot_layout gvc HINTS ${graphviz_LIBRARY_DIRS} PATH_SUFFIXES graphviz REQUIRED)
    target_link_libraries(satlens_app PRIVATE ${dot_plugin})
    target_compile_definitions(satlens_app PRIVATE SATLENS_LINKED_DOT)
endif()
if(WIN32)
    # windows.h defines many common words as macros, which must not reach the other sources of a unit.
    set_source_files_properties(cli/terminal_windows.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endif()

file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(satlens_app TS_FILES ${translations} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(satlens_app translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

file(GLOB_RECURSE resources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*)
qt_add_resources(satlens_app resources PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${resources})

add_executable(satlens main.cpp)
target_link_libraries(satlens PRIVATE satlens_app)

if(WIN32)
    # A program for Windows either has a console or has none. A shell prefers satlens.com to satlens.exe.
    add_executable(satlens_window WIN32 main.cpp)
    target_link_libraries(satlens_window PRIVATE satlens_app)
    set_target_properties(satlens PROPERTIES SUFFIX .com)
    set_target_properties(satlens_window PROPERTIES OUTPUT_NAME satlens ARCHIVE_OUTPUT_NAME satlens_window)

    configure_file(${PROJECT_SOURCE_DIR}/packaging/windows/satlens.rc.in satlens.rc @ONLY)
    foreach(program satlens satlens_window)
        target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/satlens.rc)
    endforeach()
endif()
