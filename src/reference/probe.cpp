#include "reference/probe.h"

#include "reference/corners.h"
#include "reference/explain.h"
#include "reference/render.h"

#include <glm/gtx/component_wise.hpp>

#include <algorithm>

namespace spotlab::reference {
namespace {

/// The probed point in eye space, with its material.
struct Spot {
    glm::mat3 corners;
    glm::vec3 position;
    glm::vec3 n;
    Material material;
};

ProbedLight probeLight(const Shot& shot, const Lamp& lamp, const Spot& spot, const ShadowMaps& shadows) {
    const Setup setup = setupOf(lamp, shot.lighting, spot.material.shininess, true);
    ProbedLight light;
    light.index = lamp.index;
    light.positional = lamp.positional();
    light.phong = setup.phong != 0;
    light.cutoff = lamp.cutoff;
    light.terms = termsAt(setup, spot.position, spot.n, toViewer(setup.localViewer, spot.position));
    light.inCone = light.terms.cosAngle >= setup.cosCutoff;
    for (int corner = 0; corner < 3; ++corner)
        light.cornersInCone += cosAngleAt(setup, spot.corners[corner]) >= setup.cosCutoff ? 1 : 0;
    if (light.inCone && lamp.cookie)
        light.cookie = cookieAt(lamp, spot.position);
    if (light.inCone && lamp.shadow)
        light.shadow = shadows.visibility(lamp, spot.position, spot.n);

    const Terms& terms = light.terms;
    const glm::vec3 arriving = terms.attenuation * terms.spot * terms.edge * light.cookie * light.shadow;
    light.ambient = arriving * spot.material.ambient * lamp.ambient;
    light.diffuse = arriving * std::max(terms.nDotL, 0.0F) * spot.material.diffuse * lamp.diffuse;
    light.specular = arriving * terms.highlight * spot.material.specular * lamp.specular;
    return light;
}

/// Adds up the very numbers that the probe shows, so that they can be checked on paper.
glm::vec3 sumOfTerms(const Probe& probe, bool separateSpecular) {
    glm::vec3 color = probe.unlit;
    glm::vec3 separate(0);
    for (const ProbedLight& light : probe.lights) {
        color += light.ambient + light.diffuse;
        (separateSpecular ? separate : color) += light.specular;
    }
    return glm::min(glm::min(color, 1.0F) * probe.texel.value_or(glm::vec3(1)) + separate, 1.0F);
}

std::vector<float> brightnessOf(const Image& row) {
    std::vector<float> brightness;
    for (const Pixel pixel : row.pixels())
        brightness.push_back(glm::compAdd(glm::vec3(pixel)) / (3 * 255));
    return brightness;
}

RowProfile profileOfRow(const Shot& shot, int y, ShadowMaps& shadows) {
    const Shot row = cropped(shot, {{0, y}, {shot.view.size.x, 1}});
    RowProfile profile{brightnessOf(render(row, Shading::vertex, shadows)),
                       brightnessOf(render(row, Shading::pixel, shadows)),
                       {}};
    const Band band = Raster(row.parts, row.view).band(0);
    for (std::size_t x = 1; x < band.seen.size(); ++x) {
        if (band.seen[x] != band.seen[x - 1])
            profile.edges.push_back(int(x));
    }
    return profile;
}

} // namespace

Probe probe(const Shot& shot, glm::ivec2 at, ShadowMaps& shadows) {
    Probe result;
    const Band band = Raster(shot.parts, cropped(shot.view, {at, {1, 1}})).band(0);
    result.hit = band.seen[0] != Band::nothing;
    if (!result.hit) {
        result.vertexColor = result.pixelColor = shot.background;
        result.why = "There is no surface here, so both views show the background.";
        return result;
    }
    const Facet& facet = band.facets[std::size_t(band.seen[0])];
    const Part& part = shot.parts[facet.part];
    const glm::vec3 weights = facet.sharesAt({0, 0}) / glm::compAdd(facet.sharesAt({0, 0}));
    const CornerValues shape =
        cornerValues(shot, facet, runVertexStage(shot, part, Shading::pixel), Shading::pixel);
    const CornerValues lit =
        cornerValues(shot, facet, runVertexStage(shot, part, Shading::vertex), Shading::vertex);

    Spot spot{shape.first, shape.first * weights, unit(shape.second * weights), part.material};
    if (part.vertexColors)
        spot.material.ambient = spot.material.diffuse = shape.tint * weights;
    result.object = part.object;
    result.normal = glm::transpose(glm::mat3(shot.view.eyeFromWorld)) * spot.n;
    for (int i = 0; i < 3; ++i) {
        const Vertex& vertex = part.mesh->vertices[part.mesh->triangles[facet.triangle][std::size_t(i)]];
        const glm::vec3 position = transformed(part.worldFromMesh, vertex.position);
        result.corners[std::size_t(i)] = {position, glm::min(lit.first[i] + lit.second[i], 1.0F), weights[i]};
        result.position += weights[i] * position;
    }
    if (part.texture)
        result.texel = texelAt(*part.texture, shape.uv * weights);
    result.vertexColor =
        glm::min(lit.first * weights * result.texel.value_or(glm::vec3(1)) + lit.second * weights, 1.0F);

    shadows.update(shot);
    result.unlit = spot.material.emission + spot.material.ambient * shot.lighting.ambient;
    for (const Lamp& lamp : shot.lamps)
        result.lights.push_back(probeLight(shot, lamp, spot, shadows));
    result.pixelColor = sumOfTerms(result, shot.lighting.separateSpecular);
    result.why = explain(result, shot, spot.material, shape);
    return result;
}

std::optional<Reading> readingAt(const Shot& shot, glm::vec3 point, ShadowMaps& shadows) {
    const std::optional<glm::vec3> at = project(shot.view, point);
    if (!at ||
        !(at->x >= 0 && at->y >= 0 && at->x < float(shot.view.size.x) && at->y < float(shot.view.size.y)))
        return std::nullopt;
    const glm::ivec2 pixel(*at);
    return Reading{probe(shot, pixel, shadows), profileOfRow(shot, pixel.y, shadows), pixel};
}

} // namespace spotlab::reference
