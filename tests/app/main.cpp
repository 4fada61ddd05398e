#include "app/captions/language.h"
#include "tests/app/driver.h"
#include "tests/support/suites.h"

#include <QApplication>
#include <QTemporaryDir>

int main(int argc, char** argv) {
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("XDG_RUNTIME_DIR", home.path().toLocal8Bit());
    qputenv("XDG_CONFIG_HOME", home.path().toLocal8Bit());
    qputenv("XDG_DATA_HOME", home.path().toLocal8Bit());
    const QApplication application(argc, argv);
    const satlens::Language language("en");
    satlens::LayoutService layouts;
    satlens::sharedLayouts() = &layouts;
    return satlens::runSuites(QApplication::arguments());
}
