install(FILES resources/desktop/tandem.desktop DESTINATION share/applications)
install(FILES resources/desktop/tandem.xml DESTINATION share/mime/packages)
install(FILES resources/icons/tandem.svg DESTINATION share/icons/hicolor/scalable/apps)
install(FILES README.md LICENSE DESTINATION share/doc/tandem)
install(DIRECTORY docs DESTINATION share/doc/tandem)

set(CPACK_PACKAGE_NAME tandem)
set(CPACK_PACKAGE_CONTACT "The Tandem project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION misc)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Plans a day of deliveries under predicted traffic, and prints its route sheets.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see.
string(JOIN ", " CPACK_DEBIAN_PACKAGE_DEPENDS
    qml6-module-qtlocation qml6-module-qtpositioning qml6-module-qtqml qml6-module-qtqml-models
    qml6-module-qtqml-workerscript qml6-module-qtquick qt6-location-plugins qt6-qpa-plugins qt6-svg-plugins
    libqt6sql6-sqlite libopenblas0-openmp fonts-dejavu-core tzdata)
string(JOIN ", " CPACK_DEBIAN_PACKAGE_RECOMMENDS
    ca-certificates fonts-inter fonts-wqy-microhei libgl1-mesa-dri qt6-translations-l10n qt6-wayland)
include(CPack)
