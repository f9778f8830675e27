#include "ui/text/font_file.h"

#include "base/files.h"

#include <hb.h>

#include <cstdint>
#include <utility>

namespace spotlab::ui {
namespace {

void addPoint(void* outline, glm::vec2 at, bool onCurve) {
    static_cast<std::vector<Contour>*>(outline)->back().push_back({at, onCurve});
}

void moveTo(hb_draw_funcs_t*, void* outline, hb_draw_state_t*, float x, float y, void*) {
    static_cast<std::vector<Contour>*>(outline)->push_back({{{x, y}, true}});
}
void lineTo(hb_draw_funcs_t*, void* outline, hb_draw_state_t*, float x, float y, void*) {
    addPoint(outline, {x, y}, true);
}
void quadraticTo(hb_draw_funcs_t*, void* outline, hb_draw_state_t*, float x1, float y1, float x, float y,
                 void*) {
    addPoint(outline, {x1, y1}, false);
    addPoint(outline, {x, y}, true);
}
/// As two quadratics that have the cubic's ends, its tangents there and its middle.
void cubicTo(hb_draw_funcs_t*, void* outline, hb_draw_state_t* from, float x1, float y1, float x2, float y2,
             float x, float y, void*) {
    addPoint(outline, {(from->current_x + 3 * x1) / 4, (from->current_y + 3 * y1) / 4}, false);
    addPoint(outline, {(x + 3 * x2) / 4, (y + 3 * y2) / 4}, false);
    addPoint(outline, {x, y}, true);
}

std::shared_ptr<hb_draw_funcs_t> makePen() {
    std::shared_ptr<hb_draw_funcs_t> pen(hb_draw_funcs_create(), hb_draw_funcs_destroy);
    hb_draw_funcs_set_move_to_func(pen.get(), moveTo, nullptr, nullptr);
    hb_draw_funcs_set_line_to_func(pen.get(), lineTo, nullptr, nullptr);
    hb_draw_funcs_set_quadratic_to_func(pen.get(), quadraticTo, nullptr, nullptr);
    hb_draw_funcs_set_cubic_to_func(pen.get(), cubicTo, nullptr, nullptr);
    return pen;
}

} // namespace

FontFile::FontFile(MappedFile file, unsigned index) : file_(std::move(file)) {
    hb_blob_t* blob = hb_blob_create(reinterpret_cast<const char*>(file_.bytes.get()), unsigned(file_.size),
                                     HB_MEMORY_MODE_READONLY, nullptr, nullptr);
    hb_face_t* face = hb_face_create(blob, index);
    font_.reset(hb_font_create(face), hb_font_destroy);
    hb_face_destroy(face);
    hb_blob_destroy(blob);
    hb_font_set_scale(harfBuzz(), unitsPerEm, unitsPerEm);
    const hb_variation_t regular{HB_TAG('w', 'g', 'h', 't'), 400}; // the variable Noto CJK starts out thin
    hb_font_set_variations(harfBuzz(), &regular, 1);
}

FontFile FontFile::builtin(std::string_view path) {
    const std::string_view bytes = findBuiltin(path).value();
    const auto* start = reinterpret_cast<const unsigned char*>(bytes.data());
    return FontFile({{start, [](const unsigned char*) {}}, bytes.size()});
}

bool FontFile::has(char32_t character) const {
    const unsigned glyph = glyphOf(character).index;
    return glyph != 0 && (hb_unicode_general_category(hb_unicode_funcs_get_default(), character) ==
                              HB_UNICODE_GENERAL_CATEGORY_SPACE_SEPARATOR ||
                          !outlineOf(glyph).empty());
}

Glyph FontFile::glyphOf(char32_t character) const {
    hb_codepoint_t index = 0;
    if (hb_font_get_nominal_glyph(harfBuzz(), character, &index) == 0)
        index = 0;
    return {this, index, hb_font_get_glyph_h_advance(harfBuzz(), index), {0, 0}, character};
}

std::vector<Contour> FontFile::outlineOf(unsigned glyph) const {
    static const std::shared_ptr<hb_draw_funcs_t> pen = makePen();
    std::vector<Contour> outline;
#if HB_VERSION_ATLEAST(7, 0, 0)
    hb_font_draw_glyph(harfBuzz(), glyph, pen.get(), &outline);
#else
    hb_font_get_glyph_shape(harfBuzz(), glyph, pen.get(), &outline);
#endif
    return outline;
}

float FontFile::lineHeight() const {
    hb_face_t* face = hb_font_get_face(harfBuzz());
    const std::shared_ptr<hb_blob_t> table(hb_face_reference_table(face, HB_TAG('h', 'h', 'e', 'a')),
                                           hb_blob_destroy);
    unsigned size = 0;
    const auto* bytes = reinterpret_cast<const unsigned char*>(hb_blob_get_data(table.get(), &size));
    const auto numberAt = [&](int at) { return std::int16_t(bytes[at] << 8U | bytes[at + 1]); };
    return size < 8 ? 1
                    : float(numberAt(4) - numberAt(6)) / float(hb_face_get_upem(face)); // ascent - descent
}

} // namespace spotlab::ui
