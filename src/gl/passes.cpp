#include "gl/passes.h"

#include "gl/handle.h"

#include <algorithm>

namespace spotlab::gl {
namespace {

/// `frame` with no light but that of `lamps`, and no textures.
Frame litOnlyBy(Frame frame, const std::vector<Lamp>& lamps) {
    frame.lamps = lamps;
    frame.lighting.ambient = glm::vec3(0);
    for (Part& part : frame.parts) {
        part.material.emission = glm::vec3(0);
        part.texture = nullptr;
    }
    return frame;
}

/// White surfaces with their textures.
Frame texturesOf(Frame frame) {
    frame.lamps.clear();
    frame.lighting = {};
    for (Part& part : frame.parts) {
        part.material.emission = glm::vec3(1);
        part.vertexColors = false;
    }
    return frame;
}

} // namespace

std::vector<Pass> passesOf(const Frame& frame, bool perLight) {
    const bool textured = std::any_of(frame.parts.begin(), frame.parts.end(),
                                      [](const Part& part) { return part.texture != nullptr; });
    // Per vertex, the two sums are clamped apart. Per pixel, only a texture makes it matter.
    const bool separate = frame.lighting.separateSpecular && (textured || !perLight);

    Frame matte = frame;
    matte.lighting.separateSpecular = false;
    Frame highlights = matte;
    for (std::size_t i = 0; separate && i < frame.parts.size(); ++i) {
        matte.parts[i].material.specular = glm::vec3(0);
        highlights.parts[i].material.ambient = highlights.parts[i].material.diffuse = glm::vec3(0);
        highlights.parts[i].vertexColors = false;
    }

    std::vector<Pass> passes{{matte}};
    if (!perLight) {
        if (separate)
            passes.push_back({litOnlyBy(highlights, frame.lamps)});
        return passes;
    }

    // The first pass keeps the emission, the scene's ambient light and the first lamp.
    Frame& first = passes.front().frame;
    first.lamps.resize(std::min<std::size_t>(first.lamps.size(), 1));
    for (Part& part : first.parts)
        part.texture = nullptr;
    for (std::size_t i = 1; i < frame.lamps.size(); ++i)
        passes.push_back({litOnlyBy(matte, {frame.lamps[i]})});
    if (textured) // the framebuffer has clamped the sum, as the equation asks
        passes.push_back({texturesOf(frame), true});
    for (std::size_t i = 0; separate && i < frame.lamps.size(); ++i)
        passes.push_back({litOnlyBy(highlights, {frame.lamps[i]})});

    // As GL_LIGHT0 in every pass: lights of one kind then share a program, and some compilers count every
    // element of gl_LightSource up to the one used against their limits.
    for (Pass& pass : passes) {
        for (Lamp& lamp : pass.frame.lamps)
            lamp.index = 0;
    }
    return passes;
}

void drawPasses(const std::vector<Pass>& passes, const std::function<void(const Frame&)>& draw) {
    draw(passes.front().frame);

    const SavedState saved(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_BLEND);
    glDepthFunc(GL_EQUAL);
    // Two surfaces in one plane both pass that depth test. The stencil lets only the first add its light.
    glEnable(GL_STENCIL_TEST);
    glStencilOp(GL_KEEP, GL_KEEP, GL_REPLACE);
    for (std::size_t i = 1; i < passes.size(); ++i) {
        glStencilFunc(GL_NOTEQUAL, GLint(i), ~0U);
        if (passes[i].multiplies)
            glBlendFunc(GL_DST_COLOR, GL_ZERO);
        else
            glBlendFunc(GL_ONE, GL_ONE);
        draw(passes[i].frame);
    }
}

} // namespace spotlab::gl
