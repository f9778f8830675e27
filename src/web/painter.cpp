#include "web/painter.h"

#include "base/stopwatch.h"

#include <algorithm>
#include <cstring>

namespace spotlab::web {

float Painter::scaleFor(glm::ivec2 size, Quality quality) const {
    constexpr double mostPixels = 6e6;
    constexpr double smoothMs = 25;
    constexpr double tolerableMs = 80;
    if (quality == Quality::exact)
        return 1;
    const double pixels = double(size.x) * size.y;
    const double ms = quality == Quality::quick ? pixels * std::min(msPerPixel_[0], msPerPixel_[1]) : 0;
    if (4 * pixels <= mostPixels && 4 * ms < smoothMs)
        return 2;
    return ms < tolerableMs ? 1 : 0.5F;
}

void Painter::paint(ui::State& state, ui::Screen& screen, const std::optional<ui::Magnifier>& magnifier,
                    Quality quality) {
    const Composition& shown = screen.composition;
    const float scale = magnifier ? 1 : scaleFor(shown.size, quality);
    hurried_ = quality == Quality::quick && !magnifier && scale < scaleFor(shown.size, Quality::fine);
    Display display = shown.display;
    display.samples = std::max(int(scale), 1);
    const FrameOptions options{glm::max(glm::ivec2(glm::vec2(shown.size) * scale), 1), state.seconds,
                               display.term, screen.layout.minAspect};
    const Composition scaled =
        scale == 1 ? shown : compose(state.scene, state.assets, options, display, state.light);

    screen.metrics.reset();
    const Stopwatch watch;
    Image picture =
        pictureOf(scaled, renderer_, display.view == View::diff ? &screen.metrics.emplace() : nullptr);
    milliseconds_ = watch.milliseconds();
    if (magnifier) {
        const auto [frame, edges] = contentOf(*magnifier, screen);
        for (std::size_t side = 0; side < 2; ++side) {
            const Image lens = renderer_.picture({frame, shown.sides[side].shading, &edges});
            if (const Rect place = magnifier->lenses[side];
                overlap(place, screen.layout.picture).size == place.size)
                paste(picture, lens, place.corner);
        }
    }
    store(picture, display.view == View::diff ? 0 : state.lift);
    msPerPixel_ = {msPerPixel_[1], watch.milliseconds() / double(pixels_.size())};
}

void Painter::store(const Image& picture, int lift) {
    size_ = picture.size();
    pixels_.resize(picture.pixels().size());
    // Four bytes at a time, of which the last is the next pixel's red. WebAssembly is little-endian.
    const Pixel* from = picture.pixels().data();
    for (glm::u8vec4 *to = &pixels_.front(), *last = &pixels_.back(); to != last; ++to, ++from) {
        std::uint32_t word = 0;
        std::memcpy(&word, from, sizeof word);
        word |= 0xFF000000U;
        std::memcpy(&to->r, &word, sizeof word);
    }
    pixels_.back() = {*from, 255};
    for (int i = 0; i < lift; ++i) { // the sum that gl::liftDarks() blends
        for (glm::u8vec4& pixel : pixels_)
            pixel = glm::ivec4(pixel) + (glm::ivec4(pixel) * (255 - glm::ivec4(pixel)) + 127) / 255;
    }
}

} // namespace spotlab::web
