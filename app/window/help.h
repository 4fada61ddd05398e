#pragma once

class QWidget;

namespace satlens {

void showGuide(QWidget* parent);
void showAbout(QWidget* parent);

} // namespace satlens
