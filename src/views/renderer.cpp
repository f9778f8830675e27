#include "views/renderer.h"

#include "gl/passes.h"

#include <fmt/format.h>

namespace spotlab {
namespace {

const char* nameOf(Shading shading) {
    return shading == Shading::vertex ? "per-vertex" : "per-pixel";
}

} // namespace

std::string noticeOf(const Route& route, Shading shading) {
    if (route.reason.empty())
        return {};
    return route.onCpu()
               ? fmt::format("The CPU draws the {} view, since {}.", nameOf(shading), route.reason)
               : "The per-pixel view takes one pass for each light, so a colour may be a few levels off.";
}

Job along(Job job, const Route& route) {
    job.passPerLight = route.kind == Route::Kind::passPerLight;
    return job;
}

/// Returns why the driver cannot do the job, or nothing if it can.
std::string Renderer::tryOnDriver(const Job& job) {
    if (std::string problem = driver_->prepare(job); !problem.empty() || job.program != 0)
        return problem;
    const char* wrong = job.shading == Shading::vertex
                            ? "this driver's fixed function draws these lights wrongly"
                            : "this driver accepts the shader and then draws it wrongly";
    if (!job.passPerLight)
        return prover_.prove(*driver_, job.frame, job.shading) ? "" : wrong;
    for (const gl::Pass& pass : gl::passesOf(job.frame, true)) {
        if (!prover_.prove(*driver_, pass.frame, job.shading))
            return wrong;
    }
    return {};
}

Route Renderer::prepare(const Job& job) {
    Route route{Route::Kind::cpu, {}};
    if (driver_ != nullptr) {
        const bool ownShader = job.shading == Shading::pixel && job.program == 0;
        const bool skipsOnePass = ownShader && !driver_->capabilities().singlePass;
        route.reason = skipsOnePass ? "SPOTLAB_DISABLE names single_pass" : tryOnDriver(job);
        if (route.reason.empty())
            return {};
        if (ownShader) {
            const Route passes{Route::Kind::passPerLight, route.reason};
            const std::string problem = tryOnDriver(along(job, passes));
            route = problem.empty() ? passes : Route{Route::Kind::cpu, problem};
        }
    }
    if (route.onCpu() && driverOnly_)
        throw DriverError(fmt::format("{}, so it cannot draw the {} view. Leave out --renderer gl, or use "
                                      "--renderer cpu",
                                      route.reason, nameOf(job.shading)));
    if (Route& worst = worst_[std::size_t(job.shading)]; route.kind >= worst.kind)
        worst = route;
    return route;
}

Image Renderer::picture(const Job& job) {
    const Route route = prepare(job);
    return route.onCpu() ? CpuRenderer::picture(job) : driver_->picture(along(job, route));
}

double Renderer::timeFrame(const Job& job) {
    const Route route = prepare(job);
    return route.onCpu() ? CpuRenderer::timeFrame(job) : driver_->timeFrame(along(job, route));
}

} // namespace spotlab
