include(GNUInstallDirs)
set(data ${CMAKE_INSTALL_DATADIR})

# The examples and the translations are inside the program.
install(TARGETS satlens)
install(FILES ../README.md DESTINATION ${data}/doc/satlens)
install(FILES ../LICENSE DESTINATION ${data}/doc/satlens RENAME copyright)
install(DIRECTORY ../docs DESTINATION ${data}/doc/satlens)

if(UNIX AND NOT APPLE)
    set(man_page ${CMAKE_CURRENT_BINARY_DIR}/satlens.1)
    add_custom_command(OUTPUT ${man_page}.gz
        COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:satlens> -DOUTPUT=${man_page}
                -P ${CMAKE_CURRENT_SOURCE_DIR}/man_page.cmake
        DEPENDS satlens man_page.cmake satlens.1.in)
    add_custom_target(man_page ALL DEPENDS ${man_page}.gz)

    install(FILES ${man_page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES ../resources/satlens.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
    install(FILES satlens.desktop DESTINATION ${data}/applications)
    install(FILES org.satlens.SatLens.metainfo.xml DESTINATION ${data}/metainfo)
    install(FILES satlens-mime.xml DESTINATION ${data}/mime/packages RENAME satlens.xml)
    install(FILES completion.bash DESTINATION ${data}/bash-completion/completions RENAME satlens)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME satlens)
set(CPACK_PACKAGE_CONTACT "The SatLens authors")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "shows how a formula is parsed, rewritten to CNF and solved")
set(CPACK_PACKAGE_DESCRIPTION "SatLens plays each step of a SAT solver as a moving picture with a caption.
It is for a lecturer at a projector and a student alone with an exercise.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, so that dpkg-shlibdeps cannot see it. Graphviz's layout plugin comes with libgvc6.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core")
find_package(Qt6 REQUIRED COMPONENTS Core)
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.8)
    # From Debian 13 on, the plugins that draw the icon have a package of their own.
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", qt6-svg-plugins")
endif()
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n, qt6-wayland")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "ffmpeg")
include(CPack)
