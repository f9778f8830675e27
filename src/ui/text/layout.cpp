#include "ui/text/layout.h"

#include "base/decode.h"
#include "base/text.h"
#include "ui/text/fonts.h"
#include "ui/text/scripts.h"

#include <algorithm>
#include <cfloat>

namespace spotlab::ui {
namespace {

/// Removes the start of `text` that no line may end inside: a word with the space or line break before it, or
/// in Chinese and Japanese one character with its punctuation.
std::string_view takeWord(std::string_view& text) {
    const std::string_view whole = text;
    for (char32_t before = takeCharacter(text); !text.empty();) {
        std::string_view rest = text;
        const char32_t next = takeCharacter(rest);
        if (next == ' ' || next == '\n' || (before > ' ' && canBreakBetween(before, next)))
            break;
        before = next;
        text = rest;
    }
    return whole.substr(0, whole.size() - text.size());
}

/// Removes as many characters as fit in `width`, and at least one.
std::string_view takeFitting(std::string_view& text, ImFont& font, float height, float width) {
    const std::string_view whole = text;
    float used = 0;
    for (std::string_view rest = text; !rest.empty(); text = rest) {
        takeCharacter(rest);
        used += widthOf(text.substr(0, text.size() - rest.size()), font, height);
        if (used > width && text.size() < whole.size())
            break;
    }
    return whole.substr(0, whole.size() - text.size());
}

std::string wrapped(std::string_view text, ImFont& font, float height, float width) {
    const std::string shown = drawable(text, maxDrawnCharacters);
    std::string lines;
    float used = 0;
    for (std::string_view rest = shown; !rest.empty();) {
        std::string_view word = takeWord(rest);
        float advance = widthOf(word, font, height);
        if (word[0] == '\n' || (used > 0 && used + advance > width - 1)) {
            lines += '\n';
            used = 0;
            word.remove_prefix(word[0] == '\n' || word[0] == ' ' ? 1 : 0);
            advance = widthOf(word, font, height);
        }
        while (advance > width && !word.empty()) { // longer than a whole line
            const std::string_view part = takeFitting(word, font, height, width);
            lines.append(part).append(word.empty() ? "" : "\n");
            advance = widthOf(word.empty() ? part : word, font, height);
        }
        lines += word;
        used += advance;
    }
    return lines;
}

} // namespace

std::string displayText(std::string_view text, ImFont& font, float height, float width) {
    useGlyphs(text, font);
    return wrapped(text, font, height, width);
}

std::string displayText(std::string_view text) {
    return displayText(text, *ImGui::GetFont(), ImGui::GetFontSize(), FLT_MAX);
}

void drawText(ImDrawList& list, std::string_view text, ImFont& font, float height, float width,
              glm::vec2 corner, ImU32 color) {
    list.AddText(&font, height, {corner.x, corner.y}, color, displayText(text, font, height, width).c_str());
}

glm::vec2 sizeOfText(std::string_view text, ImFont& font, float height, float width) {
    std::string lines = wrapped(text, font, height, width);
    if (!lines.empty() && lines.back() == '\n')
        lines.pop_back();
    glm::vec2 size(0);
    for (const std::string_view line : split(lines, '\n'))
        size = {std::max(size.x, widthOf(line, font, height)), size.y + height};
    return glm::ceil(size);
}

bool runsRightToLeft(std::string_view /*text*/) {
    return false; // such text is replaced by a label
}

} // namespace spotlab::ui
