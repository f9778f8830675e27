#include "gl/programs/pixel_programs.h"

#include "base/text.h"
#include "gl/programs/shader_source.h"

#include <fmt/format.h>
#include <glm/gtc/type_ptr.hpp>

#include <algorithm>

// Texture unit 0 holds the surface's texture. Each lamp's cookie and shadow map take the next ones.

namespace spotlab::gl {
namespace {

constexpr std::size_t maxProgramsKept = 128;

void setUniforms(GLuint program, const Frame& frame) {
    glUseProgram(program);
    GLint unit = 1;
    for (const Lamp& lamp : frame.lamps) {
        const auto at = [&](const char* name) {
            return glGetUniformLocation(program, fmt::format("{}_{}", name, lamp.index).c_str());
        };
        if (lamp.edge != Edge::hard)
            glUniform3f(at("edge"), lamp.cosInner, lamp.edgeSlope, lamp.edgeFloor);
        if (lamp.cookie) {
            glUniform1i(at("cookie"), unit++);
            glUniformMatrix4fv(at("cookieFromEye"), 1, GL_FALSE, glm::value_ptr(lamp.cookieFromEye));
        }
        if (lamp.shadow) {
            glUniform1i(at("shadowMap"), unit++);
            glUniformMatrix4fv(at("shadowFromEye"), 1, GL_FALSE, glm::value_ptr(lamp.shadow->mapFromEye));
            glUniform1f(at("texelSlope"), lamp.shadow->texelSlope);
        }
    }
    glUseProgram(0);
}

} // namespace

std::string PixelPrograms::prepare(const Frame& frame) {
    if (!capabilities_.glsl)
        return "this driver has no GLSL 1.20";
    int cookies = 0;
    int shadows = 0;
    for (const Lamp& lamp : frame.lamps) {
        cookies += lamp.cookie ? 1 : 0;
        shadows += lamp.shadow ? 1 : 0;
    }
    if (1 + cookies + shadows > capabilities_.textureUnits)
        return "this driver has too few texture units for these cookies and shadows";
    const bool holdsMaps =
        capabilities_.framebuffers &&
        std::min(capabilities_.maxTextureSide, capabilities_.maxViewportSide) >= shadowMapSide;
    if (shadows > 0 && !(holdsMaps && shadows_.update(frame, uploads_)))
        return "this driver cannot draw shadow maps";

    if (programs_.size() > maxProgramsKept)
        programs_.clear();
    chosen_ = {};
    for (const Part& part : frame.parts) {
        if (programFor(part) != 0)
            continue;
        const std::string defines = definesFor(frame, part);
        const auto [entry, isNew] = programs_.try_emplace(defines);
        if (isNew)
            entry->second = buildProgram(vertexSource(defines), fragmentSource(defines));
        if (!entry->second.ok())
            return fmt::format("this driver rejected the shader ({})",
                               trimmed(split(entry->second.log, '\n').front()));
        setUniforms(chosen_[kindOf(part)] = entry->second.program.name(), frame);
    }
    return {};
}

void PixelPrograms::bindMaps(const Frame& frame) {
    GLenum unit = GL_TEXTURE1;
    for (const Lamp& lamp : frame.lamps) {
        if (lamp.cookie) {
            glActiveTexture(unit++);
            uploads_.bind(lamp.cookie, clamping);
        }
        if (lamp.shadow) {
            glActiveTexture(unit++);
            glBindTexture(GL_TEXTURE_2D, shadows_.textureOf(lamp));
        }
    }
    glActiveTexture(GL_TEXTURE0);
}

} // namespace spotlab::gl
