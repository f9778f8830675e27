#include "ui/text/font_file.h"

#include "base/files.h"

#include <climits>
#include <cstdint>

namespace spotlab::ui {
namespace {

/// A big-endian number. Bytes past the end of the file count as 0xFF.
std::uint64_t numberAt(const MappedFile& file, std::uint64_t at, unsigned bytes) {
    std::uint64_t number = 0;
    for (unsigned i = 0; i < bytes; ++i)
        number = number << 8U | (at + i < file.size ? file.bytes.get()[at + i] : 0xFFU);
    return number;
}

/// stb_truetype does not know a file's size, and would read past the end of a broken download.
bool tablesAreWhole(const MappedFile& file, std::uint64_t start) {
    const std::uint64_t tables = numberAt(file, start + 4, 2);
    for (std::uint64_t record = start + 12; record < start + 12 + 16 * tables; record += 16) {
        if (record + 16 > file.size ||
            numberAt(file, record + 8, 4) + numberAt(file, record + 12, 4) > file.size)
            return false;
    }
    return true;
}

} // namespace

std::optional<FontFile> FontFile::open(MappedFile file, int index) {
    if (file.size < 16 + 4 * std::size_t(index) || file.size > INT_MAX)
        return std::nullopt;
    FontFile font;
    const int start = stbtt_GetFontOffsetForIndex(file.bytes.get(), index);
    if (start < 0 || !tablesAreWhole(file, std::uint64_t(start)) ||
        stbtt_InitFont(&font.info_, file.bytes.get(), start) == 0)
        return std::nullopt;
    // The other formats of character map are obsolete, or show one placeholder for a whole block.
    const std::uint64_t format = numberAt(file, std::uint64_t(font.info_.index_map), 2);
    if ((format != 4 && format != 12) || !(font.lineHeight() > 0))
        return std::nullopt;
    font.file_ = std::move(file);
    font.index_ = index;
    return font;
}

FontFile FontFile::builtin(std::string_view path) {
    const std::string_view bytes = findBuiltin(path).value();
    const auto* start = reinterpret_cast<const unsigned char*>(bytes.data());
    return open({{start, [](const unsigned char*) {}}, bytes.size()}).value();
}

bool FontFile::has(char32_t character) const {
    const bool space = character == 0xA0 || (character >= 0x2000 && character <= 0x200A) ||
                       character == 0x202F || character == 0x205F || character == 0x3000;
    const int glyph = stbtt_FindGlyphIndex(&info_, int(character));
    return glyph != 0 &&
           (space || stbtt_IsGlyphEmpty(&info_, glyph) == 0); // a bitmap font's outlines are empty
}

float FontFile::advanceOf(char32_t character) const {
    int advance = 0;
    stbtt_GetCodepointHMetrics(&info_, int(character), &advance, nullptr);
    return float(advance) * stbtt_ScaleForMappingEmToPixels(&info_, 1);
}

float FontFile::lineHeight() const {
    return stbtt_ScaleForMappingEmToPixels(&info_, 1) / stbtt_ScaleForPixelHeight(&info_, 1);
}

} // namespace spotlab::ui
