#include "cpu/probe.h"

#include "cpu/raster.h"
#include "cpu/render.h"

#include <glm/gtx/component_wise.hpp>

namespace spotlab::cpu {
namespace {

ProbedCorner probeCorner(const Frame& frame, const ScreenTriangle& seen, std::uint32_t index, float weight) {
    const Part& part = frame.parts[seen.part];
    const Vertex& vertex = part.mesh->vertices[index];
    const glm::mat4 eyeFromMesh = frame.view.eyeFromWorld * part.worldFromMesh;
    SurfacePoint point{transformed(eyeFromMesh, vertex.position),
                       normalized(normalMatrix(eyeFromMesh) * vertex.normal), part.material};
    if (seen.backFacing && frame.lighting.twoSide)
        point.normal = -point.normal;
    if (part.vertexColors)
        point.material.ambient = point.material.diffuse = part.mesh->colors[index];
    const Shaded shaded = shadeAsFixedFunction(point, frame.lighting, frame.lamps);
    return {transformed(part.worldFromMesh, vertex.position), weight, point, shaded,
            finalColor(shaded.color, shaded.specular)};
}

/// Per vertex: the corners' clamped colours are interpolated.
glm::vec3 gouraud(const Probe& probe, glm::vec3 Shaded::*sum) {
    if (probe.lighting.shadeModel == ShadeModel::flat)
        return glm::min(probe.corners[2].shaded.*sum, 1.0F);
    return interpolated(probe, [&](const ProbedCorner& c) { return glm::min(c.shaded.*sum, 1.0F); });
}

/// Per pixel: the equation's inputs are interpolated, and it is evaluated here.
void shadePoint(Probe& probe, const Frame& frame, const ShadowMaps& shadows) {
    SurfacePoint& point = probe.point = probe.corners[0].point;
    point.position = interpolated(probe, [](const ProbedCorner& c) { return c.point.position; });
    point.normal = interpolated(probe, [](const ProbedCorner& c) { return c.point.normal; });
    point.material.ambient =
        interpolated(probe, [](const ProbedCorner& c) { return c.point.material.ambient; });
    point.material.diffuse =
        interpolated(probe, [](const ProbedCorner& c) { return c.point.material.diffuse; });

    probe.shaded = shade(point, frame.lighting, frame.lamps, [&](const Lamp& lamp, const LightTerms& terms) {
        ProbedLight& light = probe.lights.emplace_back();
        light.lamp = lamp;
        light.toLight = worldDirection(frame.view, terms.l);
        light.half = worldDirection(frame.view, terms.h);
        light.inCone = inCone(lamp, terms.cosAngle);
        light.edge = softEdgeFactor(lamp, terms.cosAngle);
        if (light.inCone && lamp.cookie)
            light.cookie = sampleCookie(lamp, point.position);
        if (light.inCone && lamp.shadow)
            light.shadow = shadows.visibility(lamp, point.position, normalized(point.normal));
        return light.edge * light.cookie * light.shadow;
    });
    for (std::size_t i = 0; i < probe.lights.size(); ++i) {
        probe.lights[i].terms = probe.shaded.lights[i];
        for (const ProbedCorner& corner : probe.corners)
            probe.lights[i].cornersInCone += int(inCone(frame.lamps[i], corner.shaded.lights[i].cosAngle));
    }
}

std::vector<float> brightnessOf(const Image& row) {
    std::vector<float> brightness;
    for (const Pixel pixel : row.pixels())
        brightness.push_back(glm::compAdd(glm::vec3(pixel)) / (3 * 255));
    return brightness;
}

RowProfile profileOfRow(const Frame& frame, int y, ShadowMaps& shadows) {
    const Frame row = cropped(frame, {{0, y}, {frame.view.size.x, 1}});
    RowProfile profile{brightnessOf(render(row, Shading::vertex, shadows)),
                       brightnessOf(render(row, Shading::pixel, shadows)),
                       {}};
    const Band band = Raster(row.parts, row.view).band(0);
    for (std::size_t x = 1; x < std::size_t(band.area.size.x); ++x) {
        if (band.triangleIds[x] != band.triangleIds[x - 1])
            profile.edges.push_back(int(x));
    }
    return profile;
}

} // namespace

Probe probe(const Frame& frame, glm::ivec2 at, ShadowMaps& shadows) {
    Probe result;
    const Band band = Raster(frame.parts, cropped(frame.view, {at, {1, 1}})).band(0);
    result.hit = band.triangleIds[0] != Band::nothing;
    if (!result.hit) {
        result.vertexColor = result.pixelColor = frame.background;
        result.why = "There is no surface here, so both views show the background.";
        return result;
    }
    const ScreenTriangle& seen = band.triangles[std::size_t(band.triangleIds[0])];
    const Part& part = frame.parts[seen.part];
    const glm::vec3 weights = seen.barycentricsAt({0, 0}) / glm::compAdd(seen.barycentricsAt({0, 0}));
    glm::vec2 uv(0);
    for (std::size_t i = 0; i < 3; ++i) {
        const std::uint32_t index = part.mesh->triangles[seen.triangle][i];
        result.corners[i] = probeCorner(frame, seen, index, weights[int(i)]);
        uv += weights[int(i)] * part.mesh->vertices[index].uv;
    }
    if (part.texture)
        result.texel = sampleTexture(*part.texture, uv * part.textureRepeat);
    result.lighting = frame.lighting;
    shadows.update(frame);
    shadePoint(result, frame, shadows);

    result.object = part.object;
    result.position = interpolated(result, [](const ProbedCorner& corner) { return corner.position; });
    result.normal = worldDirection(frame.view, result.shaded.n);
    result.toViewer = worldDirection(frame.view, result.shaded.v);
    result.gouraudColor = gouraud(result, &Shaded::color);
    result.gouraudSpecular = gouraud(result, &Shaded::specular);
    result.vertexColor =
        finalColor(result.gouraudColor, result.gouraudSpecular, result.texel.value_or(glm::vec3(1)));
    result.pixelColor =
        finalColor(result.shaded.color, result.shaded.specular, result.texel.value_or(glm::vec3(1)));
    result.why = explain(result, frame.lamps);
    return result;
}

std::optional<Reading> readingAt(const Frame& frame, glm::vec3 point, ShadowMaps& shadows) {
    const std::optional<glm::vec3> at = project(frame.view, point);
    if (!at ||
        !(at->x >= 0 && at->y >= 0 && at->x < float(frame.view.size.x) && at->y < float(frame.view.size.y)))
        return std::nullopt;
    const glm::ivec2 pixel(*at);
    return Reading{probe(frame, pixel, shadows), profileOfRow(frame, pixel.y, shadows), pixel};
}

} // namespace spotlab::cpu
