#pragma once

#include "base/os/fonts.h"

#include <glm/glm.hpp>

#include <string_view>
#include <tuple>
#include <vector>

struct hb_font_t;

namespace spotlab::ui {

/// Every font is scaled to this, and lengths are in these units.
constexpr int unitsPerEm = 2048;

class FontFile;

/// A glyph of a font, as it is placed in some text.
struct Glyph {
    const FontFile* font = nullptr; ///< null if no font has the character
    unsigned index = 0;
    int advance = 0;
    glm::ivec2 offset{0};
    char32_t character = 0; ///< 0 unless this is simply the font's glyph for one character

    [[nodiscard]] auto key() const { return std::tie(font, index, advance, offset.x, offset.y, character); }
    bool operator<(const Glyph& other) const { return key() < other.key(); }
};

/// A closed quadratic spline, as in TrueType: halfway between two control points is a point of the curve.
struct OutlinePoint {
    glm::vec2 at;
    bool onCurve;
};
using Contour = std::vector<OutlinePoint>;

/// One font of a TrueType or OpenType file, as HarfBuzz reads it. A damaged one lacks characters.
class FontFile {
public:
    /// `index` counts the fonts of a collection.
    explicit FontFile(MappedFile file, unsigned index = 0);

    /// Throws if there is no such font among the built-in files.
    static FontFile builtin(std::string_view path);

    /// False too for a glyph that is a picture, as those of colour emoji are.
    [[nodiscard]] bool has(char32_t character) const;

    [[nodiscard]] Glyph glyphOf(char32_t character) const;
    [[nodiscard]] std::vector<Contour> outlineOf(unsigned glyph) const;

    /// In ems. Dear ImGui takes it for the font's size.
    [[nodiscard]] float lineHeight() const;

    [[nodiscard]] hb_font_t* harfBuzz() const { return font_.get(); }

private:
    MappedFile file_;
    std::shared_ptr<hb_font_t> font_;
};

} // namespace spotlab::ui
