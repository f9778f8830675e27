#pragma once

#include "ui/text/font_file.h"

#include <imgui.h>

#include <map>
#include <string>

namespace spotlab::ui {

/// Stands for a character that has no glyph. U+FFFD would make each font's table of codes seven times as
/// long.
constexpr char32_t missingMark = U'□';

/// The glyphs that one face takes as they are used. Dear ImGui knows each by a code of 16 bits: its
/// `character` if it has one, and otherwise a code from Unicode's private use area.
class ExtraGlyphs {
public:
    /// Gives missingMark if the glyph is not yet in the atlas.
    char32_t codeOf(const Glyph& glyph);

    /// Whether this pass has asked for a glyph that settle() would add.
    [[nodiscard]] bool outOfDate() const { return outOfDate_; }

    void beginPass();

    /// Gives every glyph a code. If there are many, it keeps only those of the last pass.
    void settle();

    /// Adds the settled glyphs to ImGui's atlas, with an em of so many pixels.
    void mergeIntoLastFont(float em) const;

private:
    struct Slot {
        char32_t code = 0; ///< 0 until it is settled
        bool used = false; ///< in this pass
    };
    std::map<Glyph, Slot> slots_;
    bool outOfDate_ = false;
    std::string font_;
    std::vector<ImWchar> ranges_;
};

} // namespace spotlab::ui
