#include "ui/text/truetype.h"

#include <climits>

// The tables are those of the OpenType specification, with zero in each field that a rasteriser does not
// read.

namespace spotlab::ui {
namespace {

std::string bigEndian(unsigned bytesEach, std::initializer_list<int> numbers) {
    std::string bytes;
    for (const int number : numbers) {
        for (unsigned byte = bytesEach; byte-- > 0;)
            bytes += char(unsigned(number) >> (8 * byte));
    }
    return bytes;
}
std::string shorts(std::initializer_list<int> numbers) {
    return bigEndian(2, numbers);
}
std::string longs(std::initializer_list<int> numbers) {
    return bigEndian(4, numbers);
}

/// A glyph's entry in the table "glyf".
std::string entryOf(const std::vector<Contour>& contours) {
    constexpr float farthest = 4 * unitsPerEm; // so that one glyph of a damaged font cannot fill the atlas
    std::string ends;
    std::string flags;
    std::string xs;
    std::string ys;
    glm::ivec2 min(INT_MAX);
    glm::ivec2 max(INT_MIN);
    glm::ivec2 last(0);
    for (const Contour& contour : contours) {
        for (const OutlinePoint& point : contour) {
            const glm::ivec2 at = glm::round(glm::clamp(point.at, -farthest, farthest));
            flags += char(point.onCurve);
            xs += shorts({at.x - last.x});
            ys += shorts({at.y - last.y});
            min = glm::min(min, at);
            max = glm::max(max, at);
            last = at;
        }
        ends += shorts({int(flags.size()) - 1});
    }
    if (flags.empty() || flags.size() > SHRT_MAX)
        return "";
    return shorts({int(contours.size()), min.x, min.y, max.x, max.y}) + ends + shorts({0}) + flags + xs + ys;
}

} // namespace

std::string trueTypeFont(const std::map<char32_t, GlyphOutline>& glyphs) {
    const int count = int(glyphs.size());
    std::map<std::string, std::string> tables{
        {"cmap", shorts({0, 1, 3, 10, 0, 12, 12, 0}) + longs({16 + 12 * count, 0, count})},
        {"head", longs({0x10000, 0, 0, 0x5F0F3CF5}) + shorts({0, unitsPerEm}) + std::string(30, '\0') +
                     shorts({1, 0})},
        {"hhea",
         shorts({1, 0, unitsPerEm * 3 / 4, -unitsPerEm / 4}) + std::string(26, '\0') + shorts({count + 1})},
        {"maxp", shorts({0, 0x5000, count + 1})},
        {"hmtx", shorts({0, 0})}, // glyph 0 stands for a missing one
        {"loca", longs({0, 0})}};
    int index = 0;
    for (const auto& [character, glyph] : glyphs) {
        const std::string entry = entryOf(glyph.contours);
        tables["cmap"] += longs({int(character), int(character), ++index});
        tables["hmtx"] += shorts({glyph.advance}) + (entry.empty() ? shorts({0}) : entry.substr(2, 2));
        tables["loca"] += longs({int((tables["glyf"] += entry).size())});
    }
    std::string directory = shorts({1, 0, int(tables.size()), 0, 0, 0});
    std::string contents;
    for (const auto& [tag, table] : tables) {
        directory += tag + longs({0, int(12 + 16 * tables.size() + contents.size()), int(table.size())});
        contents += table + std::string(3 - (table.size() + 3) % 4, '\0');
    }
    return directory + contents;
}

} // namespace spotlab::ui
