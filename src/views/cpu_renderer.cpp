#include "views/cpu_renderer.h"

#include "base/stopwatch.h"
#include "cpu/render.h"

namespace spotlab {

Image CpuRenderer::picture(const Job& job) {
    Image picture = cpu::render(job.frame, job.shading, cpuShadows_);
    if (job.overlay != nullptr)
        cpu::drawOverlay(picture, job.frame, *job.overlay);
    return picture;
}

double CpuRenderer::timeFrame(const Job& job) {
    const Stopwatch watch;
    cpu::render(job.frame, job.shading, cpuShadows_);
    return watch.milliseconds();
}

} // namespace spotlab
