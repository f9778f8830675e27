#include "views/renderer.h"

#include "base/stopwatch.h"
#include "reference/draw_sketch.h"
#include "reference/render.h"

namespace spotlab {

std::string Renderer::obstacleTo(const gl::Job& job) {
    std::string obstacle = driver_ == nullptr || driverOnly_ ? "" : driver_->obstacleTo(job);
    if (!obstacle.empty())
        lastObstacle_ = obstacle;
    return obstacle;
}

bool Renderer::usesDriver(const gl::Job& job) {
    return driver_ != nullptr && obstacleTo(job).empty();
}

Image Renderer::picture(const gl::Job& job) {
    if (usesDriver(job))
        return driver_->picture(job);
    Image picture = reference::render(job.shot, job.shading, cpuShadows_);
    if (job.sketch != nullptr)
        reference::drawSketch(picture, job.shot, *job.sketch);
    return picture;
}

double Renderer::timeFrame(const gl::Job& job) {
    if (usesDriver(job))
        return driver_->timeFrame(job);
    const Stopwatch watch;
    reference::render(job.shot, job.shading, cpuShadows_);
    return watch.milliseconds();
}

} // namespace spotlab
