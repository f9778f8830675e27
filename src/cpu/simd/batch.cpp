#include "cpu/simd/batch.h"

// lighting/shade.cpp written again with no branches, so that the compiler can run it on eight points at once.
// A test holds the result to shade().
namespace spotlab::cpu {
namespace {

/// What the equation needs to know of a light, the light model and the material, as plain numbers.
struct LightConstants {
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
LightConstants constantsOf(const Lamp& lamp, const Lighting& lighting, float shininess, bool beyondGl) {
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
    float strength; ///< attenuation, spot factor and soft edge together
    float nDotL;
    float highlight;
};

SPOTLAB_INLINE glm::vec3 toLightFrom(const LightConstants& constants, glm::vec3 position) {
    return constants.lightPosition - constants.positional * position;
}

SPOTLAB_INLINE float cosAngleAt(const LightConstants& constants, glm::vec3 position) {
    return -glm::dot(normalized(toLightFrom(constants, position)), constants.axis);
}

/// The direction to the viewer: exact, or as if the eye were infinitely far away.
SPOTLAB_INLINE glm::vec3 toViewer(float localViewer, glm::vec3 position) {
    return normalized(glm::vec3(0, 0, 1 - localViewer) - localViewer * position);
}

/// `n` is the unit normal, and `v` is toViewer().
SPOTLAB_INLINE Terms termsAt(const LightConstants& constants, glm::vec3 position, glm::vec3 n, glm::vec3 v) {
    const glm::vec3 toLight = toLightFrom(constants, position);
    const float d = std::sqrt(glm::dot(toLight, toLight) + 1e-36F);
    const glm::vec3 l = normalized(toLight);
    const float attenuation =
        1 / (constants.attenuation.x + constants.attenuation.y * d + constants.attenuation.z * d * d);

    const float cosAngle = cosAngleAt(constants, position);
    const float spot = float(cosAngle >= constants.cosCutoff) * power(cosAngle, constants.exponent);

    const float outward = (constants.cosInner - cosAngle) * constants.edgeSlope;
    const float t = 1 - (outward < 0 ? 0 : outward > 1 ? 1 : outward);
    const float ramp = t + constants.smoothEdge * (t * t * (3 - 2 * t) - t);
    const float edge = constants.edgeFloor + (1 - constants.edgeFloor) * ramp;

    const float nDotL = glm::dot(n, l);
    const glm::vec3 h = normalized(l + v);
    const glm::vec3 r = 2 * nDotL * n - l;
    const float nDotH = (1 - constants.phong) * glm::dot(n, h) + constants.phong * glm::dot(r, v);
    const float highlight = float(nDotL > 0) * float(nDotH > 0) * power(nDotH, constants.shininess);

    return {attenuation * spot * edge, nDotL, highlight};
}

using Numbers = std::array<float, batchSize>;

/// What all the lamps bring to each point, before the material.
struct Sums {
    Vectors ambient;
    Vectors diffuse;
    Vectors specular;
};

SPOTLAB_INLINE float saturated(float value) {
    return value > 0 ? (value < 1 ? value : 1) : 0;
}

SPOTLAB_INLINE glm::vec3 saturated(glm::vec3 color) {
    return {saturated(color.r), saturated(color.g), saturated(color.b)};
}

SPOTLAB_INLINE bool anyInCone(const LightConstants& constants, const Points& points) {
    int inside = 0;
    for (std::size_t i = 0; i < points.count; ++i)
        inside |= int(cosAngleAt(constants, points.position[i]) >= constants.cosCutoff);
    return inside != 0;
}

/// The cookie and the shadow, which are looked up one point at a time.
void findFilter(Vectors& filter, const Numbers& strength, const Points& points, const Lamp& lamp,
                const ShadowMaps& shadows) {
    for (std::size_t i = 0; i < points.count; ++i) {
        glm::vec3 passed(strength[i]);
        if (strength[i] > 0 && lamp.cookie)
            passed *= sampleCookie(lamp, points.position[i]);
        if (strength[i] > 0 && lamp.shadow)
            passed *= shadows.visibility(lamp, points.position[i], points.normal[i]);
        filter.set(i, passed);
    }
}

SPOTLAB_INLINE void shadePoints(Points& points, const Frame& frame, const Part& part, Shading shading,
                                const ShadowMaps& shadows) {
    const std::size_t count = points.count;
    const Material material = part.material;
    const auto localViewer = float(frame.lighting.localViewer);
    Vectors v;
    for (std::size_t i = 0; i < count; ++i) {
        points.normal.set(i, normalized(points.normal[i]));
        v.set(i, toViewer(localViewer, points.position[i]));
    }

    Sums sums;
    Numbers strength{};
    Numbers facing{};
    Numbers highlight{};
    Vectors arriving;
    for (const Lamp& lamp : frame.lamps) {
        const LightConstants constants =
            constantsOf(lamp, frame.lighting, material.shininess, shading == Shading::pixel);
        if (lamp.hasCone() && !anyInCone(constants, points))
            continue;
        for (std::size_t i = 0; i < count; ++i) {
            const Terms terms = termsAt(constants, points.position[i], points.normal[i], v[i]);
            strength[i] = terms.strength;
            facing[i] = terms.nDotL > 0 ? terms.nDotL : 0;
            highlight[i] = terms.highlight;
        }
        if (shading == Shading::pixel && (lamp.cookie || lamp.shadow))
            findFilter(arriving, strength, points, lamp, shadows);
        else
            arriving = {strength, strength, strength};
        for (std::size_t i = 0; i < count; ++i) {
            sums.ambient.set(i, sums.ambient[i] + arriving[i] * lamp.ambient);
            sums.diffuse.set(i, sums.diffuse[i] + arriving[i] * facing[i] * lamp.diffuse);
            sums.specular.set(i, sums.specular[i] + arriving[i] * highlight[i] * lamp.specular);
        }
    }

    const auto hasVertexColors = float(part.vertexColors);
    const auto separate = float(frame.lighting.separateSpecular);
    const glm::vec3 sceneAmbient = frame.lighting.ambient;
    for (std::size_t i = 0; i < count; ++i) {
        const glm::vec3 ambient =
            (sceneAmbient + sums.ambient[i]) *
            ((1 - hasVertexColors) * material.ambient + hasVertexColors * points.vertexColor[i]);
        const glm::vec3 diffuse = sums.diffuse[i] * ((1 - hasVertexColors) * material.diffuse +
                                                     hasVertexColors * points.vertexColor[i]);
        const glm::vec3 specular = sums.specular[i] * material.specular;
        points.color.set(i, saturated(material.emission + ambient + diffuse + (1 - separate) * specular));
        points.separate.set(i, saturated(separate * specular));
    }
}

// The same code a second time for processors with AVX2, chosen while running so that the program still
// starts on the others. Not on Windows, where GCC misaligns the stack for it.
#if defined(__GNUC__) && defined(__x86_64__) && !defined(_WIN32)
#define SPOTLAB_AVX2
__attribute__((target("avx2,fma"))) void shadeWithAvx2(Points& points, const Frame& frame, const Part& part,
                                                       Shading shading, const ShadowMaps& shadows) {
    shadePoints(points, frame, part, shading, shadows);
}
#endif

} // namespace

void shadeBatch(Points& points, const Frame& frame, const Part& part, Shading shading,
                const ShadowMaps& shadows) {
#ifdef SPOTLAB_AVX2
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
        return shadeWithAvx2(points, frame, part, shading, shadows);
#endif
    shadePoints(points, frame, part, shading, shadows);
}

} // namespace spotlab::cpu
