# Builds cgraph, gvc and the dot layout as one DLL, since Graphviz's own build knows only MSVC on Windows.
# SOURCE is Graphviz's folder.
cmake_minimum_required(VERSION 3.25)
project(graphviz VERSION 2.42.4 LANGUAGES C)

set(lib ${SOURCE}/lib)
set(out ${PROJECT_BINARY_DIR})

function(generate command)
    execute_process(COMMAND sh -ec "export LC_ALL=C; ${command}" WORKING_DIRECTORY ${out} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

# The two parsers would clash without prefixes of their own.
generate("bison -Wnone -dy -o grammar.c ${lib}/cgraph/grammar.y && flex -i -o scan.c ${lib}/cgraph/scan.l")
generate("bison -Wnone -dy -o htmlparse.c ${lib}/common/htmlparse.y")
generate("sed -i s/yy/aag/g grammar.c grammar.h scan.c && sed -i s/yy/html/g htmlparse.c htmlparse.h")
generate("sort ${lib}/common/color_names | awk -f ${SOURCE}/awk/colortbl.awk >colortbl.h")
generate("cd ${lib}/common && (cat ps_fontmap.txt && perl mksvgfonts.pl fontmap.cfg ps_font_equiv.txt 2>/dev/null | sort) >${out}/ps_font_equiv.h")

foreach(fact FCNTL_H MALLOC_H SEARCH_H STRINGS_H SYS_STAT_H SYS_TIME_H SYS_TYPES_H UNISTD_H CBRT GETENV SETMODE STRCASECMP
        STRNCASECMP VSNPRINTF SSIZE_T INTPTR_T)
    set(HAVE_${fact} ON)
endforeach()
set(DEFAULT_DPI 96)
set(GRAPHVIZ_VERSION_FULL ${PROJECT_VERSION})
configure_file(${SOURCE}/config-cmake.h.in config.h)
file(WRITE ${out}/builddate.h "#define BUILDDATE \"\"\n")

set(folders cdt cgraph common dotgen gvc label pack pathplan xdot)
list(TRANSFORM folders PREPEND ${lib}/)
list(TRANSFORM folders APPEND /*.c OUTPUT_VARIABLE patterns)
file(GLOB sources ${patterns} ${SOURCE}/plugin/dot_layout/*.c)
# These are test programs, old output formats, and stand-ins for what MinGW has.
list(FILTER sources EXCLUDE REGEX "/(main[0-9]?|tester|cmpnd|nrtmain|ptest|[a-z]+gen|strn?casecmp|gvbuffstderr)\\.c$")
add_library(gvc SHARED ${sources} ${out}/grammar.c ${out}/scan.c ${out}/htmlparse.c)
target_include_directories(gvc PRIVATE ${out} ${PROJECT_SOURCE_DIR} ${SOURCE} ${folders} ${lib}/fdpgen)
target_compile_definitions(gvc PRIVATE GVDLL GVC_EXPORTS _BLD_gvc EXPORT_CDT EXPORT_CGRAPH EXPORT_AGXBUF EXPORT_CGHDR
    EXPORT_XDOT PATHPLAN_EXPORTS GVLIBDIR="")
target_compile_options(gvc PRIVATE -std=gnu17 -w -fcommon -fpermissive -fno-strict-aliasing)
target_link_options(gvc PRIVATE -Wl,--export-all-symbols)

install(TARGETS gvc)
file(GLOB headers ${lib}/cdt/*.h ${lib}/cgraph/*.h ${lib}/common/*.h ${lib}/gvc/*.h ${lib}/pathplan/*.h)
list(FILTER headers EXCLUDE REGEX "/(malloc|memory)\\.h$")
install(FILES ${headers} DESTINATION include/graphviz)
foreach(name libgvc libcgraph)
    file(WRITE ${out}/${name}.pc "Name: ${name}\nDescription: Graphviz\nVersion: ${PROJECT_VERSION}\n"
        "Cflags: -I${CMAKE_INSTALL_PREFIX}/include/graphviz\nLibs: -L${CMAKE_INSTALL_PREFIX}/lib -lgvc\n")
    install(FILES ${out}/${name}.pc DESTINATION lib/pkgconfig)
endforeach()
