#include "gl/pixel_programs.h"

#include "base/text.h"
#include "gl/shader_source.h"

#include <fmt/core.h>
#include <glm/gtc/type_ptr.hpp>

#include <algorithm>

// Texture unit 0 holds the surface's texture. The cookies come next, and then the shadow maps.

namespace spotlab::gl {
namespace {

constexpr std::size_t mostProgramsKept = 64;

void setUniforms(GLuint program, const Shot& shot) {
    const auto element = [&](const char* array, std::size_t index) {
        return glGetUniformLocation(program, fmt::format("{}[{}]", array, index).c_str());
    };
    glUseProgram(program);
    for (const Lamp& lamp : shot.lamps) {
        if (lamp.edge != Edge::hard)
            glUniform3f(element("edges", lamp.index), lamp.cosInner, lamp.edgeSlope, lamp.edgeFloor);
    }
    GLint unit = 1;
    const std::vector<const Lamp*> cookies = lampsWithCookies(shot);
    for (std::size_t i = 0; i < cookies.size(); ++i) {
        glUniform1i(element("cookies", i), unit++);
        glUniformMatrix4fv(element("cookieFromEye", i), 1, GL_FALSE,
                           glm::value_ptr(cookies[i]->cookieFromEye));
    }
    const std::vector<const Lamp*> shadows = lampsWithShadows(shot);
    for (std::size_t i = 0; i < shadows.size(); ++i) {
        glUniform1i(element("shadows", i), unit++);
        glUniformMatrix4fv(element("shadowFromEye", i), 1, GL_FALSE,
                           glm::value_ptr(shadows[i]->shadow->mapFromEye));
        glUniform1f(element("texelSlopes", i), shadows[i]->shadow->texelSlope);
    }
    glUseProgram(0);
}

} // namespace

std::string PixelPrograms::prepare(const Shot& shot) {
    if (!capabilities_.glsl)
        return "this driver has no GLSL 1.20";
    const std::size_t shadows = lampsWithShadows(shot).size();
    if (1 + lampsWithCookies(shot).size() + shadows > std::size_t(capabilities_.textureUnits))
        return "this driver has too few texture units for these cookies and shadows";
    const bool holdsMaps =
        capabilities_.framebuffers &&
        std::min(capabilities_.maxTextureSide, capabilities_.maxViewportSide) >= shadowMapSide;
    if (shadows > 0 && !(holdsMaps && shadows_.update(shot, uploads_)))
        return "this driver cannot draw shadow maps";

    if (programs_.size() > mostProgramsKept)
        programs_.clear();
    chosen_ = {};
    for (const Part& part : shot.parts) {
        if (programFor(part) != 0)
            continue;
        const std::string defines = definesFor(shot, part);
        const auto [entry, isNew] = programs_.try_emplace(defines);
        if (isNew)
            entry->second = buildProgram(vertexSource(defines), fragmentSource(defines));
        if (!entry->second.ok())
            return fmt::format("this driver rejected the shader ({})",
                               trimmed(split(entry->second.log, '\n').front()));
        setUniforms(chosen_[kindOf(part)] = entry->second.program.name(), shot);
    }
    return {};
}

void PixelPrograms::bindMaps(const Shot& shot) {
    GLenum unit = GL_TEXTURE1;
    for (const Lamp* lamp : lampsWithCookies(shot)) {
        glActiveTexture(unit++);
        uploads_.bind(lamp->cookie, GL_CLAMP_TO_EDGE);
    }
    for (const Lamp* lamp : lampsWithShadows(shot)) {
        glActiveTexture(unit++);
        glBindTexture(GL_TEXTURE_2D, shadows_.textureOf(*lamp));
    }
    glActiveTexture(GL_TEXTURE0);
}

} // namespace spotlab::gl
