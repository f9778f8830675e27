#include "ui/canvas.h"

#include "base/stopwatch.h"
#include "gl/shader_source.h"
#include "gl/surface.h"

#include <algorithm>

namespace spotlab::ui {

void Canvas::paint(const Frame& frame, bool moving) {
    rough_ = false;
    if (frame.finished) {
        gl::drawPixels(*frame.finished, frame.layout.picture, driver_.surface());
        return;
    }
    for (const Pane& pane : frame.composition.panes)
        paint(frame.composition.jobOf(pane), frame.areaOf(pane), frame.clipOf(pane), moving);
}

void Canvas::paint(const gl::Job& job, Rect area, Rect clip, bool moving) {
    if (renderer_.usesDriver(job)) {
        driver_.paint(job, area.corner, clip);
        return;
    }
    const Image picture = cpuPicture(job, moving);
    const gl::Scissor scissor(clip, driver_.surface());
    gl::drawPixels(picture, area, driver_.surface());
}

Image Canvas::cpuPicture(const gl::Job& job, bool moving) {
    constexpr double frameBudgetMs = 50;
    const glm::ivec2 size = job.shot.view.size;
    const double pixels = double(size.x) * size.y;
    const int coarseness =
        moving ? std::clamp(int(std::ceil(std::sqrt(cpuMsPerPixel_ * pixels / frameBudgetMs))), 1, 4) : 1;
    if (coarseness == 1) {
        const Stopwatch watch;
        Image picture = renderer_.picture(job);
        cpuMsPerPixel_ = watch.milliseconds() / pixels;
        return picture;
    }
    rough_ = true;
    Shot smaller = job.shot;
    smaller.view.size = glm::max(size / coarseness, 1);
    Sketch sketch = job.sketch != nullptr ? *job.sketch : Sketch();
    const glm::vec3 scale(glm::vec2(smaller.view.size) / glm::vec2(size), 1);
    for (Mark& mark : sketch.marks)
        mark = {mark.from * scale, mark.to * scale, mark.radius * scale.x, mark.color};
    return renderer_.picture({smaller, job.shading, &sketch});
}

void Canvas::warmUp(const Composition& composition) {
    const Shot& shot = composition.shot();
    if (shot.parts.empty())
        return;
    const std::string programs = gl::definesFor(shot, shot.parts.front()) + std::to_string(shot.parts.size());
    if (programs == std::exchange(warmedUp_, programs))
        return;
    for (const Side& side : composition.sides) {
        if (const gl::Job job{shot, side.shading, nullptr, side.program}; renderer_.usesDriver(job))
            driver_.paint(job, {0, 0}, {shot.view.size / 2, {1, 1}});
    }
}

} // namespace spotlab::ui
