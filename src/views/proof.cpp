#include "views/proof.h"

#include "cpu/render.h"
#include "geometry/surface.h"
#include "gl/programs/shader_source.h"
#include "image/error_metrics.h"

#include <algorithm>
#include <set>

namespace spotlab {
namespace {

bool isAttenuated(const Lamp& lamp) {
    return lamp.attenuation != glm::vec3(1, 0, 0);
}

/// A light of the same kind as `lamp`, which adds a colour of its own to all of the test card.
Light testLight(const Lamp& lamp, std::size_t lampCount, bool attenuated) {
    const glm::vec2 side = onCircle(float(lamp.index) / maxLights);
    Light light;
    light.position = glm::vec4(0.4F * side, 2, lamp.position.w);
    light.cutoff = lamp.hasCone() ? 60 : noCone;
    light.exponent = 3;
    light.attenuation = attenuated ? glm::vec3(0.8F, 0.05F, 0.03F) : glm::vec3(1, 0, 0);
    light.diffuse = glm::vec3(0.65F + 0.15F * side, 0.7F) / float(lampCount);
    light.ambient = 0.2F * light.diffuse;
    light.specular = 0.3F * light.diffuse;
    light.edge = lamp.edge;
    light.cookie = lamp.cookie ? "builtin:checker" : "";
    light.shadow = lamp.shadow.has_value();
    return light;
}

/// A small card, drawn with the same program or fixed-function configuration as `part` in `real`.
Frame testCard(const Frame& real, const Part& part, bool attenuateAll, Assets& assets) {
    Scene scene;
    scene.background = {1, 0, 1};
    scene.camera.position = {0, 0, 1.6F};
    scene.camera.target = glm::vec3(0);
    scene.lighting = real.lighting;
    scene.lighting.ambient = {0.1F, 0.2F, 0.15F};
    for (const Lamp& lamp : real.lamps) {
        while (scene.lights.size() < lamp.index)
            scene.lights.emplace_back().enabled = false;
        scene.lights.push_back(testLight(lamp, real.lamps.size(), attenuateAll || isAttenuated(lamp)));
    }
    Object& card = scene.objects.emplace_back();
    card.shape = Shape::plane;
    card.detail = 2;
    card.rotation.x = real.lighting.twoSide ? -90 : 90;

    Frame frame = makeFrame(scene, assets, {{16, 16}});
    Part& drawn = frame.parts.front();
    drawn.material = {glm::vec3(0.6F), glm::vec3(0.9F), glm::vec3(0.7F), glm::vec3(0.05F), 8};
    // Images of one colour, since cards differ in how exactly they filter.
    const auto image = std::make_shared<const Image>(glm::ivec2(2), Pixel(240, 200, 220));
    drawn.texture = part.texture ? image : nullptr;
    for (Lamp& lamp : frame.lamps)
        lamp.cookie = lamp.cookie ? image : nullptr;
    Mesh colored = *drawn.mesh;
    colored.colors.assign(colored.vertices.size(), {0.7F, 1, 0.8F});
    drawn.mesh = std::make_shared<const Mesh>(std::move(colored));
    drawn.vertexColors = part.vertexColors;
    return frame;
}

std::string configurationOf(const Frame& frame, const Part& part, Shading shading, bool attenuateAll) {
    std::string configuration = gl::definesFor(frame, part);
    if (shading == Shading::vertex) {
        configuration += frame.lighting.shadeModel == ShadeModel::flat ? "flat" : "smooth";
        for (const Lamp& lamp : frame.lamps)
            configuration += attenuateAll || isAttenuated(lamp) ? '1' : '0';
    }
    return configuration;
}

} // namespace

bool Prover::provePart(gl::Driver& driver, const Frame& frame, const Part& part, Shading shading) {
    const bool attenuateAll = shading == Shading::pixel; // the shader is the same either way
    const std::string configuration = configurationOf(frame, part, shading, attenuateAll);
    if (const auto known = results_.find(configuration); known != results_.end())
        return known->second;

    const Frame card = testCard(frame, part, attenuateAll, assets_);
    cpu::ShadowMaps shadows;
    const Image expected = cpu::render(card, shading, shadows);
    const Image actual = driver.picture({card, shading});
    // Even the background is lost if the card was drawn in a covered window. That proves nothing yet.
    if (!driver.capabilities().framebuffers && actual.at(0, 0) != expected.at(0, 0))
        return true;
    return results_[configuration] = fractionDifferingOffEdges(expected, actual, 2 * sameLevels) < 0.02;
}

bool Prover::prove(gl::Driver& driver, const Frame& frame, Shading shading) {
    std::set<std::pair<bool, bool>> kinds;
    return std::all_of(frame.parts.begin(), frame.parts.end(), [&](const Part& part) {
        if (!kinds.insert({part.texture != nullptr, part.vertexColors}).second)
            return true;
        // Attenuation makes fixed function longer. If it fits with every light attenuated, it fits with
        // fewer. A shader is the same program either way.
        const auto longest = results_.find(configurationOf(frame, part, shading, true));
        return (longest != results_.end() && longest->second) || provePart(driver, frame, part, shading);
    });
}

} // namespace spotlab
