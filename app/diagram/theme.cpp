#include "app/diagram/theme.h"

#include <array>

namespace satlens {

namespace {

// clang-format off
/// Light, dark and high contrast, in the order of `Role`.
constexpr auto colours = std::to_array<std::array<QRgb, 3>>({
    {0xFFFFFF, 0x14181F, 0xFFFFFF}, // Canvas
    {0xF5F7FA, 0x1C222B, 0xFFFFFF}, // Chrome
    {0xD8DDE6, 0x353E4C, 0x555555}, // Border
    {0x1C2430, 0xE9EDF3, 0x000000}, // Text
    {0x5A6577, 0xA3AEBF, 0x222222}, // Muted
    {0xA9B2C0, 0x5E6979, 0x777777}, // Disabled
    {0x808CA0, 0x738097, 0x000000}, // Edge
    {0x5F6E88, 0x9AA8BF, 0x000000}, // Outline
    {0xEEF1F6, 0x27303D, 0xE4E4E4}, // OperatorFill
    {0x2B59C8, 0x86ABFF, 0x0022C4}, // Accent
    {0xE1EAFD, 0x22335A, 0xCFDCFF}, // AccentFill
    {0xFFFFFF, 0x10151C, 0xFFFFFF}, // OnAccent
    {0xC27C00, 0xF5B93C, 0x8A4B00}, // Glow
    {0xFDEFCF, 0x453714, 0xFFE766}, // GlowFill
    {0x00704E, 0x5BD6A4, 0x004D26}, // True
    {0xD8F0E6, 0x14392D, 0xBDF2CF}, // TrueFill
    {0xB03A00, 0xFF9F73, 0x8F0000}, // False
    {0xFDE5DA, 0x472314, 0xFFD2C7}, // FalseFill
    {0x00659F, 0x6CC4FA, 0x003F75}, // PartA
    {0xDCECF7, 0x15344A, 0xBFE3FF}, // PartAFill
    {0x9A367D, 0xF09BD6, 0x730055}, // PartB
    {0xF7E3F0, 0x452240, 0xFFCFF0}, // PartBFill
    {0x566800, 0xC3D965, 0x384500}, // PartC
    {0xEBF1CE, 0x303815, 0xE2F09A}, // PartCFill
});

/// Fill, stroke and ink, in the order of `Tone`.
constexpr std::array<std::array<Role, 3>, toneCount> tones{{
    {Role::Canvas,       Role::Outline,  Role::Text},
    {Role::OperatorFill, Role::Outline,  Role::Text},
    {Role::Chrome,       Role::Disabled, Role::Muted},
    {Role::Canvas,       Role::Accent,   Role::Accent},
    {Role::TrueFill,     Role::True,     Role::True},
    {Role::FalseFill,    Role::False,    Role::False},
    {Role::PartAFill,    Role::PartA,    Role::PartA},
    {Role::PartBFill,    Role::PartB,    Role::PartB},
    {Role::PartCFill,    Role::PartC,    Role::PartC},
}};
// clang-format on

} // namespace

QColor Theme::operator[](Role role) const {
    return QColor::fromRgb(colours.at(static_cast<std::size_t>(role)).at(static_cast<std::size_t>(kind_)));
}

Paint Theme::operator[](Tone tone) const {
    const auto& [fill, stroke, ink] = tones.at(static_cast<std::size_t>(tone));
    return {(*this)[fill], (*this)[stroke], (*this)[ink]};
}

QFont pictureFont(int pixels, bool bold) {
    QFont font("DejaVu Sans");
    font.setStyleHint(QFont::SansSerif);
    font.setPixelSize(pixels);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

} // namespace satlens
