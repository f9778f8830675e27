#include "ui/text/extra_glyphs.h"

#include "ui/text/atlas.h"
#include "ui/text/truetype.h"

namespace spotlab::ui {
namespace {

constexpr char32_t firstPrivateCode = 0xE000;
constexpr char32_t lastPrivateCode = 0xF8FF;

GlyphOutline outlineOf(const Glyph& glyph) {
    GlyphOutline outline{glyph.font->outlineOf(glyph.index), glyph.advance};
    for (Contour& contour : outline.contours) {
        for (OutlinePoint& point : contour)
            point.at += glm::vec2(glyph.offset);
    }
    return outline;
}

} // namespace

char32_t ExtraGlyphs::codeOf(const Glyph& glyph) {
    if (glyph.character > 0xFFFF ||
        (glyph.character >= firstPrivateCode && glyph.character <= lastPrivateCode))
        return missingMark;
    Slot& slot = slots_[glyph];
    slot.used = true;
    outOfDate_ = outOfDate_ || slot.code == 0;
    return slot.code == 0 ? missingMark : slot.code;
}

void ExtraGlyphs::beginPass() {
    for (auto& [glyph, slot] : slots_)
        slot.used = false;
}

void ExtraGlyphs::settle() {
    const bool crowded = slots_.size() > 200;
    std::map<char32_t, GlyphOutline> outlines;
    char32_t next = firstPrivateCode;
    for (auto entry = slots_.begin(); entry != slots_.end();) {
        auto& [glyph, slot] = *entry;
        if (crowded && !slot.used) {
            entry = slots_.erase(entry);
            continue;
        }
        slot.code = glyph.character != 0 ? glyph.character : next <= lastPrivateCode ? next++ : missingMark;
        if (slot.code != missingMark)
            outlines[slot.code] = outlineOf(glyph);
        ++entry;
    }
    font_ = outlines.empty() ? "" : trueTypeFont(outlines);
    ranges_.clear();
    for (const auto& [code, outline] : outlines)
        ranges_.insert(ranges_.end(), 2, ImWchar(code));
    ranges_.push_back(0);
    outOfDate_ = false;
}

void ExtraGlyphs::mergeIntoLastFont(float em) const {
    if (!font_.empty())
        addFont(font_, em, ranges_.data(), true);
}

} // namespace spotlab::ui
