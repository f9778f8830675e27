#include "views/composition.h"

#include "cpu/render.h"
#include "image/error_metrics.h"
#include "views/overlays.h"

#include <algorithm>
#include <cmath>

namespace spotlab {
namespace {

std::vector<Pane> layOut(const Display& display, glm::ivec2 size) {
    const Rect whole{{0, 0}, size};
    const int divide =
        display.view == View::split ? size.x / 2 : int(std::lround(display.wipe * float(size.x)));
    const Rect left{{0, 0}, {divide, size.y}};
    const Rect right{{divide, 0}, {size.x - divide, size.y}};
    switch (display.view) {
    case View::vertex: return {{0, whole, whole, {}}};
    case View::pixel: return {{1, whole, whole, {}}};
    case View::split: return {{0, left, left, {}}, {1, right, right, {}}};
    case View::wipe: return {{0, whole, left, {}}, {1, whole, right, {}}};
    case View::diff: break;
    }
    return {{0, whole, whole, {}}, {1, whole, whole, {}}};
}

/// Both sides, without their overlays.
std::array<Image, 2> barePictures(const Composition& composition, CpuRenderer& renderer) {
    const auto bare = [&](const Side& side) {
        return renderer.picture({composition.frame(), side.shading, nullptr, side.program});
    };
    return {bare(composition.sides[0]), bare(composition.sides[1])};
}

Image differencePicture(const Composition& composition, CpuRenderer& renderer, ErrorMetrics* metrics) {
    const PaneContent& content = *composition.panes.front().content;
    const auto [first, second] = barePictures(composition, renderer);
    if (metrics != nullptr)
        *metrics = errorMetrics(first, second);
    const float gain = composition.display.gain;
    const bool inLab = composition.sides[1].program != 0; // where the student's side is the one in doubt
    Image picture = inLab ? difference(second, first, gain) : difference(first, second, gain);
    cpu::drawOverlay(picture, content.frame, content.overlay);
    return picture;
}

} // namespace

Job Composition::jobOf(const Pane& pane) const {
    return {pane.content->frame, sides[pane.side].shading, &pane.content->overlay, sides[pane.side].program};
}

const Pane& Composition::paneAt(glm::ivec2 pixel) const {
    return panes.front().clip.holds(pixel) ? panes.front() : panes.back();
}

Composition compose(const Scene& scene, Assets& assets, const FrameOptions& options, const Display& display,
                    std::size_t selectedLight) {
    Composition composition{display, usualSides, options.size, layOut(display, options.size)};
    std::vector<Pane>& panes = composition.panes;
    panes.erase(
        std::remove_if(panes.begin(), panes.end(), [](const Pane& pane) { return pane.clip.empty(); }),
        panes.end());
    for (Pane& pane : panes) {
        if (panes.front().content && panes.front().area.size == pane.area.size) {
            pane.content = panes.front().content;
            continue;
        }
        Frame frame =
            makeFrame(scene, assets, {pane.area.size, options.seconds, display.term, options.minAspect});
        OverlayLines overlay = overlayLinesOf(frame, display, selectedLight);
        pane.content = std::make_shared<const PaneContent>(PaneContent{std::move(frame), std::move(overlay)});
    }
    return composition;
}

Image pictureOf(const Composition& composition, CpuRenderer& renderer, ErrorMetrics* metrics) {
    if (composition.display.view == View::diff)
        return differencePicture(composition, renderer, metrics);
    if (composition.panes.size() == 1)
        return renderer.picture(composition.jobOf(composition.panes.front()));
    Image whole(composition.size);
    for (const Pane& pane : composition.panes) {
        const Image picture = renderer.picture(composition.jobOf(pane));
        for (int y = 0; y < pane.clip.size.y; ++y)
            std::copy_n(&picture.at(pane.clip.corner.x - pane.area.corner.x, y), pane.clip.size.x,
                        &whole.at(pane.clip.corner.x, y));
    }
    return whole;
}

ErrorMetrics metricsOf(const Composition& composition, CpuRenderer& renderer) {
    const auto [first, second] = barePictures(composition, renderer);
    return errorMetrics(first, second);
}

Image smoothPictureOf(const Scene& scene, Assets& assets, FrameOptions options, Display display,
                      CpuRenderer& renderer, int samples) {
    const glm::ivec2 size = options.size;
    options.size *= samples;
    display.samples = samples;
    Image large = pictureOf(compose(scene, assets, options, display), renderer);
    return samples == 1 ? large : resized(large, size);
}

} // namespace spotlab
