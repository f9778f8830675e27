#include "ui/canvas.h"

#include "base/stopwatch.h"
#include "gl/pixel_transfer.h"
#include "gl/programs/shader_source.h"

#include <algorithm>

namespace spotlab::ui {

void Canvas::paint(const Screen& screen, bool moving) {
    lowResolution_ = false;
    if (screen.finished) {
        gl::drawPixels(*screen.finished, screen.layout.picture, driver_.surface());
        return;
    }
    for (const Pane& pane : screen.composition.panes)
        paint(screen.composition.jobOf(pane), screen.areaOf(pane), screen.clipOf(pane), moving);
}

void Canvas::paint(const Job& job, Rect area, Rect clip, bool moving) {
    if (const Route route = renderer_.prepare(job); !route.onCpu()) {
        driver_.paint(along(job, route), area.corner, clip);
        return;
    }
    const Image picture = cpuPicture(job, moving);
    const gl::Scissor scissor(clip, driver_.surface());
    gl::drawPixels(picture, area, driver_.surface());
}

Image Canvas::cpuPicture(const Job& job, bool moving) {
    constexpr double frameBudgetMs = 50;
    const glm::ivec2 size = job.frame.view.size;
    const double pixels = double(size.x) * size.y;
    const int coarseness =
        moving ? std::clamp(int(std::ceil(std::sqrt(cpuMsPerPixel_ * pixels / frameBudgetMs))), 1, 4) : 1;
    if (coarseness == 1) {
        const Stopwatch watch;
        Image picture = renderer_.picture(job);
        cpuMsPerPixel_ = watch.milliseconds() / pixels;
        return picture;
    }
    lowResolution_ = true;
    Frame smaller = job.frame;
    smaller.view.size = glm::max(size / coarseness, 1);
    OverlayLines overlay = job.overlay != nullptr ? *job.overlay : OverlayLines();
    const glm::vec3 scale(glm::vec2(smaller.view.size) / glm::vec2(size), 1);
    for (Segment& segment : overlay.segments)
        segment = {segment.from * scale, segment.to * scale, segment.radius * scale.x, segment.color};
    return renderer_.picture({smaller, job.shading, &overlay});
}

void Canvas::warmUp(const Composition& composition) {
    const Frame& frame = composition.frame();
    if (frame.parts.empty())
        return;
    const std::string programs = gl::definesFor(frame, frame.parts.front()) +
                                 std::to_string(frame.parts.size()) +
                                 (frame.lighting.shadeModel == ShadeModel::flat ? "flat" : "");
    if (programs == std::exchange(warmedUp_, programs))
        return;
    for (const Side& side : composition.sides) {
        const Job job{frame, side.shading, nullptr, side.program};
        if (const Route route = renderer_.prepare(job); !route.onCpu())
            driver_.paint(along(job, route), {0, 0}, {frame.view.size / 2, {1, 1}});
    }
    // Proved now, so that dragging an attenuation away from (1, 0, 0) waits for no proof.
    Frame attenuated = frame;
    for (Lamp& lamp : attenuated.lamps)
        lamp.attenuation = {1, 1, 1};
    renderer_.prepare({attenuated, Shading::vertex});
}

} // namespace spotlab::ui
