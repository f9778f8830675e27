#pragma once

#include "cpu/sampling.h"
#include "gl/driver.h"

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

    /// Gets the driver ready for a job. Returns why the CPU must do it instead, or nothing.
    std::string prepare(const gl::Job& job);

    /// The same. Returns whether the driver does it.
    bool prepareDriver(const gl::Job& job);

    Image picture(const gl::Job& job);

    /// The milliseconds that one finished frame takes.
    double timeFrame(const gl::Job& job);

    /// The CPU's shadow maps, which the probe shares.
    cpu::ShadowMaps& cpuShadows() { return cpuShadows_; }

    /// Why a job last went to the CPU, if one has.
    [[nodiscard]] const std::string& lastFallbackReason() const { return lastFallbackReason_; }

private:
    gl::Driver* driver_;
    bool driverOnly_;
    cpu::ShadowMaps cpuShadows_;
    std::string lastFallbackReason_;
};

/// Draws a small scene with each of the driver's two paths, and on the CPU.
struct SelfTest {
    bool vertexAgrees = false;
    std::optional<bool> pixelAgrees; ///< nothing if the driver cannot draw that view
    std::string fallbackReason;      ///< and if so, why
};

SelfTest selfTest(gl::Driver& driver);

} // namespace spotlab
