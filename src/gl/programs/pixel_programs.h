#pragma once

#include "gl/programs/program.h"
#include "gl/programs/shadow_maps.h"

#include <map>

namespace spotlab::gl {

/// spotlab's per-pixel programs, one for each set of #defines, and what they need beyond the state that
/// they share with fixed function.
class PixelPrograms {
public:
    PixelPrograms(const Capabilities& capabilities, Uploads& uploads)
        : capabilities_(capabilities), uploads_(uploads) {}

    /// Compiles what `frame` needs, draws its shadow maps and sets its uniforms. Returns why the driver
    /// cannot draw the frame per pixel, or nothing if it can.
    std::string prepare(const Frame& frame);

    /// Binds the cookies and shadow maps of the frame that was last prepared.
    void bindMaps(const Frame& frame);

    /// The program for a part of the frame that was last prepared.
    [[nodiscard]] GLuint programFor(const Part& part) const { return chosen_[kindOf(part)]; }

private:
    /// The parts of one frame differ in their program only by whether they have a texture and vertex colours.
    static std::size_t kindOf(const Part& part) {
        return (part.texture ? 1U : 0U) + (part.vertexColors ? 2U : 0U);
    }

    const Capabilities& capabilities_;
    Uploads& uploads_;
    ShadowMaps shadows_;
    std::map<std::string, BuiltProgram> programs_; ///< by their #defines
    std::array<GLuint, 4> chosen_{};
};

} // namespace spotlab::gl
