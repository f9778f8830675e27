#pragma once

#include <glm/glm.hpp>
#include <imgui.h>

#include <string>
#include <string_view>
#include <vector>

// Text in any script, made ready for Dear ImGui, which draws one glyph for each character from left to right.

namespace spotlab::ui {

struct TextLine {
    std::u32string characters;
    bool rightToLeft; ///< of its paragraph
};

/// The lines of `text`, in the order in which they are read. Left to itself, ImGui would break inside "0.87"
/// or "4,160", and anywhere at all in Chinese.
std::vector<TextLine> breakIntoLines(std::string_view text, ImFont& font, float height, float width);

/// What to give ImGui in this pass to show `text`, in lines of at most `width`. The next pass has any glyphs
/// that this one lacks, or else one of textNotices().
std::string displayText(std::string_view text, ImFont& font, float height, float width);

/// The same in the current font, with no wrapping.
std::string displayText(std::string_view text);

/// Draws the lines of displayText(), spaced and aligned as their script needs.
void drawText(ImDrawList& list, std::string_view text, ImFont& font, float height, float width,
              glm::vec2 corner, ImU32 color);

/// In pixels, of what drawText() draws. It adds nothing to the atlas.
glm::vec2 sizeOfText(std::string_view text, ImFont& font, float height, float width);

/// Whether `text` is drawn from right to left, and so belongs at the right of its place.
bool runsRightToLeft(std::string_view text);

} // namespace spotlab::ui
