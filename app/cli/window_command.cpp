#include "app/cli/commands.h"
#include "app/lesson/examples.h"
#include "app/window/main_window.h"

#include <QApplication>

namespace satlens {

int windowCommand(const Invocation& invocation) {
    std::string text = invocation.hasInput() ? inputText(invocation) : examples().front().text.toStdString();
    LayoutService layouts;
    MainWindow window(layouts);
    if (invocation.theme) {
        window.setThemeKind(*invocation.theme);
    }
    window.open(std::move(text), invocation.options, invocation.step);
    window.showFileName(invocation.fileName());
    window.setPresenting(invocation.present);
    window.show();
    return QApplication::exec();
}

} // namespace satlens
