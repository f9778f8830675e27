#include "ui/text/layout.h"

#include "ui/text/fonts.h"
#include "ui/text/shaping.h"

#include <algorithm>
#include <cfloat>
#include <cmath>

namespace spotlab::ui {
namespace {

/// Of one text. One of ImGui's lists holds 65,536 vertices, four to a letter.
constexpr std::size_t maxCharacters = 3000;

/// Removes and returns the start of `text`, up to the first pair of characters for which `ends` holds.
template <typename Ends>
std::u32string_view takeUntil(std::u32string_view& text, Ends ends) {
    std::size_t size = 1;
    while (size < text.size() && !ends(text[size - 1], text[size]))
        ++size;
    const std::u32string_view start = text.substr(0, size);
    text.remove_prefix(size);
    return start;
}

/// A word with the space before it, or in Chinese and Japanese one character with its punctuation.
std::u32string_view takeWord(std::u32string_view& text) {
    return takeUntil(text, [](char32_t before, char32_t after) {
        return after == ' ' ||
               (before != ' ' && std::max(before, after) > '~' && canBreakBetween(before, after));
    });
}

std::u32string_view takeSyllable(std::u32string_view& text) {
    return takeUntil(text, [](char32_t before, char32_t after) { return !areInseparable(before, after); });
}

void addParagraph(std::vector<TextLine>& lines, std::u32string_view text, ImFont& font, float height,
                  float width) {
    const bool rightToLeft = startsRightToLeft(text);
    const auto advanceOf = [&](std::u32string_view part) { return widthOf(part, rightToLeft, font, height); };
    lines.push_back({{}, rightToLeft});
    float used = 0;
    const auto add = [&](std::u32string_view part) {
        float advance = advanceOf(part);
        if (used > 0 && used + advance > width - 1) {
            lines.push_back({{}, rightToLeft});
            part.remove_prefix(part[0] == ' ' ? 1 : 0);
            advance = advanceOf(part);
            used = 0;
        }
        lines.back().characters += part;
        used += advance;
    };
    while (!text.empty()) {
        std::u32string_view word = takeWord(text);
        if (advanceOf(word.substr(word[0] == ' ' ? 1 : 0)) <= width) {
            add(word);
            continue;
        }
        while (!word.empty()) // it is longer than a whole line
            add(takeSyllable(word));
    }
}

/// Most scripts fill more of their line than Latin does, or stack marks above it.
float gapBetween(const std::vector<TextLine>& lines, float height) {
    const auto simple = [](const TextLine& line) {
        return std::all_of(line.characters.begin(), line.characters.end(), isSimple);
    };
    return lines.size() == 1 || std::all_of(lines.begin(), lines.end(), simple) ? 0
                                                                                : std::round(0.2F * height);
}

float widestOf(const std::vector<TextLine>& lines, ImFont& font, float height) {
    float widest = 0;
    for (const TextLine& line : lines)
        widest = std::max(widest, widthOf(line.characters, line.rightToLeft, font, height));
    return std::ceil(widest);
}

} // namespace

std::vector<TextLine> breakIntoLines(std::string_view text, ImFont& font, float height, float width) {
    const std::u32string characters = composed(text, maxCharacters);
    std::vector<TextLine> lines;
    for (std::size_t start = 0, end = 0; start == 0 || start < characters.size(); start = end + 1) {
        end = std::min(characters.find('\n', start), characters.size());
        addParagraph(lines, std::u32string_view(characters).substr(start, end - start), font, height, width);
    }
    return lines;
}

std::string displayText(std::string_view text, ImFont& font, float height, float width) {
    std::string codes;
    for (const TextLine& line : breakIntoLines(text, font, height, width))
        codes += codesOf(line.characters, line.rightToLeft, font) + '\n';
    codes.pop_back();
    return codes;
}

std::string displayText(std::string_view text) {
    return displayText(text, *ImGui::GetFont(), ImGui::GetFontSize(), FLT_MAX);
}

void drawText(ImDrawList& list, std::string_view text, ImFont& font, float height, float width,
              glm::vec2 corner, ImU32 color) {
    const std::vector<TextLine> lines = breakIntoLines(text, font, height, width);
    const float widest = widestOf(lines, font, height);
    const float pitch = height + gapBetween(lines, height);
    for (const TextLine& line : lines) {
        const float indent = line.rightToLeft ? widest - widthOf(line.characters, true, font, height) : 0;
        list.AddText(&font, height, {corner.x + indent, corner.y}, color,
                     codesOf(line.characters, line.rightToLeft, font).c_str());
        corner.y += pitch;
    }
}

glm::vec2 sizeOfText(std::string_view text, ImFont& font, float height, float width) {
    const std::vector<TextLine> lines = breakIntoLines(text, font, height, width);
    const float gap = gapBetween(lines, height);
    return {widestOf(lines, font, height), std::ceil(float(lines.size()) * (height + gap) - gap)};
}

bool runsRightToLeft(std::string_view text) {
    return startsRightToLeft(composed(text, maxCharacters));
}

} // namespace spotlab::ui
