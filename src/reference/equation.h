#pragma once

#include "reference/power.h"
#include "scene/lamp.h"

#include <cmath>

// The lighting equation of OpenGL 2.1, section 2.14.1, for one light at one point. It has the same names as
// shaders/spotlight.frag. Every vector is in eye space.
//
// The probe and the CPU renderer both call this. It chooses between values, never between paths, so that
// the compiler can run it on eight pixels at once.

namespace spotlab::reference {

/// What the equation needs to know of a light, the light model and the material, as plain numbers.
struct Setup {
    glm::vec3 lightPosition; ///< or the direction toward a directional light
    float positional;        ///< 1 or 0
    glm::vec3 axis;
    float cosCutoff; ///< below -1 for no cone
    float exponent;
    glm::vec3 attenuation;
    float cosInner;
    float edgeSlope;
    float edgeFloor;
    float smoothEdge;  ///< 1 or 0
    float localViewer; ///< 1 or 0
    float phong;       ///< 1 or 0
    float shininess;
};

/// With `beyondGl` false, the equation is exactly fixed function's: no soft edge, and Blinn's highlight.
inline Setup setupOf(const Lamp& lamp, const Lighting& lighting, float shininess, bool beyondGl) {
    const bool soft = beyondGl && lamp.edge != Edge::hard;
    return {lamp.eyePosition,
            lamp.position.w,
            lamp.eyeAxis,
            lamp.hasCone() ? lamp.cosCutoff : -2,
            lamp.hasCone() ? lamp.exponent : 0,
            lamp.positional() ? lamp.attenuation : glm::vec3(1, 0, 0),
            lamp.cosInner,
            soft ? lamp.edgeSlope : 0,
            lamp.edgeFloor,
            float(lamp.edge == Edge::smoothstep),
            float(lighting.localViewer),
            float(beyondGl && lighting.specularModel == SpecularModel::phong),
            shininess};
}

struct Terms {
    float distance;
    float attenuation;
    float cosAngle; ///< of the angle off the cone's axis
    float spot;
    float edge; ///< the soft edge's factor
    float nDotL;
    float nDotH; ///< or r·v, with Phong's model
    float highlight;
};

SPOTLAB_INLINE glm::vec3 unit(glm::vec3 vector) {
    return vector * (1 / std::sqrt(glm::dot(vector, vector) + 1e-36F));
}

SPOTLAB_INLINE glm::vec3 toLightFrom(const Setup& setup, glm::vec3 position) {
    return setup.lightPosition - setup.positional * position;
}

SPOTLAB_INLINE float cosAngleAt(const Setup& setup, glm::vec3 position) {
    return -glm::dot(unit(toLightFrom(setup, position)), setup.axis);
}

/// The direction to the viewer: truly so, or as if the eye were infinitely far away.
SPOTLAB_INLINE glm::vec3 toViewer(float localViewer, glm::vec3 position) {
    return unit(glm::vec3(0, 0, 1 - localViewer) - localViewer * position);
}

/// `n` is the unit normal, and `v` is toViewer().
SPOTLAB_INLINE Terms termsAt(const Setup& setup, glm::vec3 position, glm::vec3 n, glm::vec3 v) {
    const glm::vec3 toLight = toLightFrom(setup, position);
    const float d = std::sqrt(glm::dot(toLight, toLight) + 1e-36F);
    const glm::vec3 l = unit(toLight);
    const float attenuation =
        1 / (setup.attenuation.x + setup.attenuation.y * d + setup.attenuation.z * d * d);

    const float cosAngle = cosAngleAt(setup, position);
    const float spot = float(cosAngle >= setup.cosCutoff) * power(cosAngle, setup.exponent);

    const float outward = (setup.cosInner - cosAngle) * setup.edgeSlope;
    const float t = 1 - (outward < 0 ? 0 : outward > 1 ? 1 : outward);
    const float ramp = t + setup.smoothEdge * (t * t * (3 - 2 * t) - t);
    const float edge = setup.edgeFloor + (1 - setup.edgeFloor) * ramp;

    const float nDotL = glm::dot(n, l);
    const glm::vec3 h = unit(l + v);
    const glm::vec3 r = 2 * nDotL * n - l;
    const float nDotH = (1 - setup.phong) * glm::dot(n, h) + setup.phong * glm::dot(r, v);
    const float highlight = float(nDotL > 0) * float(nDotH > 0) * power(nDotH, setup.shininess);

    return {d, attenuation, cosAngle, spot, edge, nDotL, nDotH, highlight};
}

} // namespace spotlab::reference
