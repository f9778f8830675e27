#pragma once

#include "frame/lamp.h"

#include <functional>

// The lighting equation of OpenGL 2.1, section 2.14.1, with the names of shaders/spotlight.frag.
// Every vector is in eye space.
namespace spotlab {

struct SurfacePoint {
    glm::vec3 position{0};
    glm::vec3 normal{0}; ///< of any length
    Material material;
};

/// What one light does at a point.
struct LightTerms {
    glm::vec3 l{0}; ///< toward the light
    glm::vec3 h{0}; ///< half way between l and v
    glm::vec3 r{0}; ///< l mirrored in the normal, for the Phong reflection model
    float d = 0;    ///< the distance to the light
    float attenuation = 1;
    float cosAngle = 1; ///< of the angle off the cone's axis
    float spot = 1;
    float nDotL = 0;
    float nDotH = 0; ///< or r·v
    float highlight = 0;

    // The three colours that it adds.
    glm::vec3 ambient{0};
    glm::vec3 diffuse{0};
    glm::vec3 specular{0};
};

struct Shaded {
    glm::vec3 n{0};     ///< the unit normal
    glm::vec3 v{0};     ///< toward the viewer
    glm::vec3 unlit{0}; ///< emission, and the ambient light that comes from no lamp
    std::vector<LightTerms> lights;

    // The sums, not yet clamped.
    glm::vec3 color{0};
    glm::vec3 specular{0}; ///< zero unless it is kept separate from `color`
};

/// A factor on one light that glLight cannot express: its soft edge, cookie and shadow.
using Beyond = std::function<glm::vec3(const Lamp&, const LightTerms&)>;

Shaded shade(const SurfacePoint& point, const Lighting& lighting, const std::vector<Lamp>& lamps,
             const Beyond& beyond = {});

/// shade() with only what glLight has, whatever else the scene asks for.
Shaded shadeAsFixedFunction(const SurfacePoint& point, Lighting lighting, const std::vector<Lamp>& lamps);

/// The colour on the screen. Without a texture, the texel is white.
glm::vec3 finalColor(glm::vec3 color, glm::vec3 specular, glm::vec3 texel = glm::vec3(1));

bool inCone(const Lamp& lamp, float cosAngle);
float spotFactor(const Lamp& lamp, float cosAngle);
float attenuationFactor(const Lamp& lamp, float d);
float softEdgeFactor(const Lamp& lamp, float cosAngle);

} // namespace spotlab
