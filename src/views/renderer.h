#pragma once

#include "views/cpu_renderer.h"
#include "views/proof.h"

namespace spotlab {

enum class RendererChoice { automatic, gl, cpu };

/// A sentence that says how a view is drawn and why. Empty if the route has no reason.
std::string noticeOf(const Route& route, Shading shading);

/// Gives each job to the OpenGL driver if there is one that is proved to do it, and otherwise to the CPU.
class Renderer : public CpuRenderer {
public:
    /// With no `driver`, the CPU draws everything. With `driverOnly`, a job that the driver cannot do
    /// throws DriverError.
    explicit Renderer(gl::Driver* driver, bool driverOnly = false)
        : driver_(driver), driverOnly_(driverOnly) {}

    [[nodiscard]] gl::Driver* driver() const { return driver_; }

    /// Compiles and proves what a job needs, and chooses its route.
    Route prepare(const Job& job);

    Image picture(const Job& job) override;
    double timeFrame(const Job& job) override;

    /// The route furthest from one pass that any job of this view has taken.
    [[nodiscard]] const Route& worstRoute(Shading shading) const { return worst_[std::size_t(shading)]; }

private:
    std::string tryOnDriver(const Job& job);

    gl::Driver* driver_;
    bool driverOnly_;
    Prover prover_;
    std::array<Route, 2> worst_;
};

/// `job` as the driver takes it on that route.
Job along(Job job, const Route& route);

/// One view of a small scene with eight lights, as the driver draws it.
struct SelfTest {
    Route route;
    std::optional<bool> agrees; ///< with the CPU; nothing if the driver itself says that it cannot draw it
};
SelfTest selfTest(gl::Driver& driver, Shading shading);

} // namespace spotlab
