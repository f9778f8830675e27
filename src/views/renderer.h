#pragma once

#include "gl/driver.h"
#include "reference/sampling.h"

namespace spotlab {

enum class RendererChoice { automatic, gl, cpu };

/// Gives each job to the OpenGL driver if there is one that can do it, and otherwise to the CPU.
class Renderer {
public:
    /// With no `driver`, the CPU draws everything. With `driverOnly`, a job that the driver cannot do
    /// throws DriverError.
    explicit Renderer(gl::Driver* driver, bool driverOnly = false)
        : driver_(driver), driverOnly_(driverOnly) {}

    [[nodiscard]] gl::Driver* driver() const { return driver_; }

    /// Why the driver there is has to leave this job to the CPU, or nothing.
    std::string obstacleTo(const gl::Job& job);

    bool usesDriver(const gl::Job& job);

    Image picture(const gl::Job& job);

    /// The milliseconds that one finished frame takes.
    double timeFrame(const gl::Job& job);

    /// The CPU's shadow maps, which the probe shares.
    reference::ShadowMaps& cpuShadows() { return cpuShadows_; }

    /// The obstacle that last sent a job to the CPU, if one has.
    [[nodiscard]] const std::string& lastObstacle() const { return lastObstacle_; }

private:
    gl::Driver* driver_;
    bool driverOnly_;
    reference::ShadowMaps cpuShadows_;
    std::string lastObstacle_;
};

} // namespace spotlab
