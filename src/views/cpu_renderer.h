#pragma once

#include "cpu/sampling.h"
#include "frame/job.h"

namespace spotlab {

/// How a view is drawn.
struct Route {
    enum class Kind { onePass, passPerLight, cpu };

    Kind kind = Kind::onePass;
    std::string reason; ///< why the driver does not do it in one pass; empty if there is no driver

    [[nodiscard]] bool onCpu() const { return kind == Kind::cpu; }
};

/// Draws jobs with no OpenGL. Renderer extends it to give them to a driver first.
class CpuRenderer {
public:
    virtual ~CpuRenderer() = default;

    virtual Image picture(const Job& job);

    /// The milliseconds that one finished frame takes.
    virtual double timeFrame(const Job& job);

    /// The CPU's shadow maps, which the probe shares.
    cpu::ShadowMaps& cpuShadows() { return cpuShadows_; }

private:
    cpu::ShadowMaps cpuShadows_;
};

} // namespace spotlab
