#include "lighting/shade.h"

#include <algorithm>
#include <cmath>

namespace spotlab {

bool inCone(const Lamp& lamp, float cosAngle) {
    return !lamp.hasCone() || cosAngle >= lamp.cosCutoff;
}

float spotFactor(const Lamp& lamp, float cosAngle) {
    if (!lamp.hasCone())
        return 1;
    if (!inCone(lamp, cosAngle))
        return 0;
    return std::pow(cosAngle, lamp.exponent);
}

float attenuationFactor(const Lamp& lamp, float d) {
    if (!lamp.positional())
        return 1;
    return 1 / (lamp.attenuation[0] + lamp.attenuation[1] * d + lamp.attenuation[2] * d * d);
}

Shaded shade(const SurfacePoint& point, const Lighting& lighting, const std::vector<Lamp>& lamps,
             const Beyond& beyond) {
    const Material& material = point.material;
    const glm::vec3 n = normalized(point.normal);
    const glm::vec3 v = lighting.localViewer ? normalized(-point.position) : glm::vec3(0, 0, 1);
    const glm::vec3 unlit = material.emission + material.ambient * lighting.ambient;

    std::vector<LightTerms> lights;
    glm::vec3 color = unlit;
    glm::vec3 specular(0);
    for (const Lamp& lamp : lamps) {
        LightTerms& light = lights.emplace_back();

        glm::vec3 toLight = lamp.eyePosition;
        if (lamp.positional())
            toLight -= point.position;
        light.d = glm::length(toLight);
        light.l = normalized(toLight);
        light.attenuation = attenuationFactor(lamp, light.d);

        light.cosAngle = -glm::dot(light.l, lamp.eyeAxis);
        light.spot = spotFactor(lamp, light.cosAngle);

        light.nDotL = glm::dot(n, light.l);
        light.h = normalized(light.l + v);
        light.r = glm::reflect(-light.l, n);
        if (lighting.specularModel == SpecularModel::phong)
            light.nDotH = glm::dot(light.r, v);
        else
            light.nDotH = glm::dot(n, light.h);
        if (light.nDotL > 0 && light.nDotH > 0)
            light.highlight = std::pow(light.nDotH, material.shininess);

        glm::vec3 arriving(light.attenuation * light.spot);
        if (beyond)
            arriving *= beyond(lamp, light);
        light.ambient = arriving * material.ambient * lamp.ambient;
        light.diffuse = arriving * std::max(light.nDotL, 0.0F) * material.diffuse * lamp.diffuse;
        light.specular = arriving * light.highlight * material.specular * lamp.specular;

        color += light.ambient + light.diffuse;
        if (lighting.separateSpecular)
            specular += light.specular;
        else
            color += light.specular;
    }
    return {n, v, unlit, lights, color, specular};
}

glm::vec3 finalColor(glm::vec3 color, glm::vec3 specular, glm::vec3 texel) {
    return glm::min(glm::min(color, 1.0F) * texel + specular, 1.0F);
}

Shaded shadeAsFixedFunction(const SurfacePoint& point, Lighting lighting, const std::vector<Lamp>& lamps) {
    lighting.specularModel = SpecularModel::blinn;
    return shade(point, lighting, lamps);
}

float softEdgeFactor(const Lamp& lamp, float cosAngle) {
    if (lamp.edge == Edge::hard)
        return 1;
    const float t = 1 - std::clamp((lamp.cosInner - cosAngle) * lamp.edgeSlope, 0.0F, 1.0F);
    const float ramp = lamp.edge == Edge::smoothstep ? t * t * (3 - 2 * t) : t;
    return glm::mix(lamp.edgeFloor, 1.0F, ramp);
}

} // namespace spotlab
