#pragma once

#include "base/os/fonts.h"

#include <stb_truetype.h>

#include <optional>
#include <string_view>

namespace spotlab::ui {

/// One font of a TrueType or OpenType file, as Dear ImGui's rasteriser reads it.
class FontFile {
public:
    /// `index` counts the fonts of a collection. Gives nothing for a file that is cut short or is of a
    /// kind that cannot be drawn, such as a colour font.
    static std::optional<FontFile> open(MappedFile file, int index = 0);

    /// Throws if there is no such font among the built-in files.
    static FontFile builtin(std::string_view path);

    [[nodiscard]] bool has(char32_t character) const;

    /// These are in ems.
    [[nodiscard]] float advanceOf(char32_t character) const;
    [[nodiscard]] float lineHeight() const;

    [[nodiscard]] const MappedFile& file() const { return file_; }
    [[nodiscard]] int index() const { return index_; }

private:
    MappedFile file_;
    int index_ = 0;
    stbtt_fontinfo info_{};
};

} // namespace spotlab::ui
