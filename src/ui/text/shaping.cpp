#include "ui/text/shaping.h"

#include <fribidi.h>
#include <hb.h>

#include <algorithm>
#include <numeric>

namespace spotlab::ui {
namespace {

/// Characters that are shaped together.
struct Run {
    std::size_t start;
    std::size_t size;
    const FontFile* font;
    Script script;
    bool backwards;
};

struct Bidi {
    std::vector<FriBidiLevel> levels;   ///< of each character; an odd one runs right to left
    std::vector<FriBidiStrIndex> order; ///< the characters' indices, from left to right
};

Bidi bidiOf(const std::vector<FriBidiChar>& text, bool rightToLeft) {
    const auto size = FriBidiStrIndex(text.size());
    std::vector<FriBidiCharType> types(text.size());
    std::vector<FriBidiBracketType> brackets(text.size());
    fribidi_get_bidi_types(text.data(), size, types.data());
    fribidi_get_bracket_types(text.data(), size, types.data(), brackets.data());
    Bidi bidi{std::vector<FriBidiLevel>(text.size()), std::vector<FriBidiStrIndex>(text.size())};
    std::iota(bidi.order.begin(), bidi.order.end(), 0);
    FriBidiParType direction = rightToLeft ? FRIBIDI_PAR_RTL : FRIBIDI_PAR_LTR;
    if (fribidi_get_par_embedding_levels_ex(types.data(), brackets.data(), size, &direction,
                                            bidi.levels.data()) == 0 ||
        fribidi_reorder_line(0, types.data(), size, 0, direction, bidi.levels.data(), nullptr,
                             bidi.order.data()) == 0)
        throw std::bad_alloc();
    return bidi;
}

/// Splits a line wherever its font, script or level changes. The key is where a run starts.
std::map<std::size_t, Run> itemise(std::u32string_view line, const Bidi& bidi, const FontFile& own,
                                   FallbackFonts& fallbacks) {
    std::map<std::size_t, Run> runs;
    Run* run = nullptr;
    Script script = HB_SCRIPT_COMMON;
    for (std::size_t start = 0, end = 0; start < line.size(); start = end) {
        for (end = start + 1; end < line.size() && (isMark(line[end]) || isInvisible(line[end]));)
            ++end;
        const std::u32string cluster(line.substr(start, end - start));
        // Punctuation takes the font of the letters before it.
        if (const Script its = scriptOf(cluster[0]); its != HB_SCRIPT_COMMON || isSimple(cluster[0]))
            script = its;
        const bool simple = std::all_of(cluster.begin(), cluster.end(), [&](char32_t c) {
            return isInvisible(c) || (isSimple(c) && own.glyphOf(c).index != 0);
        });
        const FontFile* font = simple ? &own : fallbacks.fontFor(cluster, script);
        if (run == nullptr || run->font != font || run->script != script ||
            bidi.levels[run->start] != bidi.levels[start])
            run = &(runs[start] = {start, 0, font, script, bidi.levels[start] % 2 == 1});
        run->size += cluster.size();
    }
    return runs;
}

void addUnshaped(std::vector<Glyph>& glyphs, std::u32string_view line, const Run& run) {
    for (std::size_t i = 0; i < run.size; ++i) {
        char32_t character = line[run.start + (run.backwards ? run.size - 1 - i : i)];
        if (run.backwards)
            character = hb_unicode_mirroring(hb_unicode_funcs_get_default(), character);
        if (!isInvisible(character) && !isMark(character))
            glyphs.push_back(run.font != nullptr ? run.font->glyphOf(character) : Glyph{nullptr, run.script});
    }
}

void addShaped(std::vector<Glyph>& glyphs, const std::vector<FriBidiChar>& text, const Run& run) {
    const std::unique_ptr<hb_buffer_t, void (*)(hb_buffer_t*)> buffer(hb_buffer_create(), hb_buffer_destroy);
    hb_buffer_add_utf32(buffer.get(), text.data(), int(text.size()), unsigned(run.start), int(run.size));
    hb_buffer_set_direction(buffer.get(), run.backwards ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
    hb_buffer_set_script(buffer.get(), hb_script_t(run.script));
    hb_buffer_set_flags(buffer.get(), HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
    hb_shape(run.font->harfBuzz(), buffer.get(), nullptr, 0);
    unsigned count = 0;
    const hb_glyph_info_t* infos = hb_buffer_get_glyph_infos(buffer.get(), &count);
    const hb_glyph_position_t* places = hb_buffer_get_glyph_positions(buffer.get(), nullptr);
    for (unsigned i = 0; i < count; ++i) {
        if (infos[i].codepoint != 0)
            glyphs.push_back({run.font,
                              infos[i].codepoint,
                              places[i].x_advance,
                              {places[i].x_offset, places[i].y_offset}});
        else if (!isInvisible(text[infos[i].cluster]))
            glyphs.push_back({nullptr, run.script});
    }
}

} // namespace

bool startsRightToLeft(std::u32string_view paragraph) {
    for (const char32_t character : paragraph) {
        if (const FriBidiCharType type = fribidi_get_bidi_type(character); FRIBIDI_IS_LETTER(type) != 0)
            return FRIBIDI_IS_RTL(type) != 0;
    }
    return false;
}

std::vector<Glyph> shape(std::u32string_view line, bool rightToLeft, const FontFile& own,
                         FallbackFonts& fallbacks) {
    if (line.empty())
        return {};
    const std::vector<FriBidiChar> text(line.begin(), line.end());
    const Bidi bidi = bidiOf(text, rightToLeft);
    const std::map<std::size_t, Run> runs = itemise(line, bidi, own, fallbacks);
    std::vector<Glyph> glyphs;
    for (const FriBidiStrIndex character : bidi.order) {
        const auto starting = runs.find(std::size_t(character));
        if (starting == runs.end())
            continue;
        if (const Run& run = starting->second; run.font == &own || run.font == nullptr)
            addUnshaped(glyphs, line, run);
        else
            addShaped(glyphs, text, run);
    }
    return glyphs;
}

} // namespace spotlab::ui
