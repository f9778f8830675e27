#include "views/renderer.h"

#include "base/stopwatch.h"
#include "cpu/render.h"

namespace spotlab {

std::string Renderer::prepare(const gl::Job& job) {
    std::string fallbackReason = driver_ == nullptr || driverOnly_ ? "" : driver_->prepare(job);
    if (!fallbackReason.empty())
        lastFallbackReason_ = fallbackReason;
    return fallbackReason;
}

bool Renderer::prepareDriver(const gl::Job& job) {
    return driver_ != nullptr && prepare(job).empty();
}

Image Renderer::picture(const gl::Job& job) {
    if (prepareDriver(job))
        return driver_->picture(job);
    Image picture = cpu::render(job.frame, job.shading, cpuShadows_);
    if (job.overlay != nullptr)
        cpu::drawOverlay(picture, job.frame, *job.overlay);
    return picture;
}

double Renderer::timeFrame(const gl::Job& job) {
    if (prepareDriver(job))
        return driver_->timeFrame(job);
    const Stopwatch watch;
    cpu::render(job.frame, job.shading, cpuShadows_);
    return watch.milliseconds();
}

} // namespace spotlab
