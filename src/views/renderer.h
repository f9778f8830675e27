#pragma once

#include "cpu/sampling.h"
#include "views/proof.h"

namespace spotlab {

enum class RendererChoice { automatic, gl, cpu };

/// How a view is drawn.
struct Route {
    enum class Kind { onePass, passPerLight, cpu };

    Kind kind = Kind::onePass;
    std::string reason; ///< why the driver does not do it in one pass; empty if there is no driver

    [[nodiscard]] bool onCpu() const { return kind == Kind::cpu; }
};

/// A sentence that says how a view is drawn and why. Empty if the route has no reason.
std::string noticeOf(const Route& route, Shading shading);

/// Gives each job to the OpenGL driver if there is one that is proved to do it, and otherwise to the CPU.
class Renderer {
public:
    /// With no `driver`, the CPU draws everything. With `driverOnly`, a job that the driver cannot do
    /// throws DriverError.
    explicit Renderer(gl::Driver* driver, bool driverOnly = false)
        : driver_(driver), driverOnly_(driverOnly) {}

    [[nodiscard]] gl::Driver* driver() const { return driver_; }

    /// Compiles and proves what a job needs, and chooses its route.
    Route prepare(const gl::Job& job);

    Image picture(const gl::Job& job);

    /// The milliseconds that one finished frame takes.
    double timeFrame(const gl::Job& job);

    /// The CPU's shadow maps, which the probe shares.
    cpu::ShadowMaps& cpuShadows() { return cpuShadows_; }

    /// The route furthest from one pass that any job of this view has taken.
    [[nodiscard]] const Route& worstRoute(Shading shading) const { return worst_[std::size_t(shading)]; }

private:
    std::string tryOnDriver(const gl::Job& job);

    gl::Driver* driver_;
    bool driverOnly_;
    Prover prover_;
    cpu::ShadowMaps cpuShadows_;
    std::array<Route, 2> worst_;
};

/// `job` as the driver takes it on that route.
gl::Job along(gl::Job job, const Route& route);

/// One view of a small scene with eight lights, as the driver draws it.
struct SelfTest {
    Route route;
    std::optional<bool> agrees; ///< with the CPU; nothing if the driver itself says that it cannot draw it
};
SelfTest selfTest(gl::Driver& driver, Shading shading);

} // namespace spotlab
