#include "reference/points.h"

#include "reference/equation.h"

namespace spotlab::reference {
namespace {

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

SPOTLAB_INLINE bool anyInCone(const Setup& setup, const Points& points) {
    int inside = 0;
    for (std::size_t i = 0; i < points.count; ++i)
        inside |= int(cosAngleAt(setup, points.position[i]) >= setup.cosCutoff);
    return inside != 0;
}

/// The cookie and the shadow, which are looked up one point at a time.
void findFilter(Vectors& filter, const Numbers& strength, const Points& points, const Lamp& lamp,
                const ShadowMaps& shadows) {
    for (std::size_t i = 0; i < points.count; ++i) {
        glm::vec3 passed(strength[i]);
        if (strength[i] > 0 && lamp.cookie)
            passed *= cookieAt(lamp, points.position[i]);
        if (strength[i] > 0 && lamp.shadow)
            passed *= shadows.visibility(lamp, points.position[i], points.normal[i]);
        filter.set(i, passed);
    }
}

SPOTLAB_INLINE void lightAll(Points& points, const Shot& shot, const Part& part, Shading shading,
                             const ShadowMaps& shadows) {
    const std::size_t count = points.count;
    const Material material = part.material;
    const auto localViewer = float(shot.lighting.localViewer);
    Vectors v;
    for (std::size_t i = 0; i < count; ++i) {
        points.normal.set(i, unit(points.normal[i]));
        v.set(i, toViewer(localViewer, points.position[i]));
    }

    Sums sums;
    Numbers strength{};
    Numbers facing{};
    Numbers highlight{};
    Vectors arriving;
    for (const Lamp& lamp : shot.lamps) {
        const Setup setup = setupOf(lamp, shot.lighting, material.shininess, shading == Shading::pixel);
        if (lamp.hasCone() && !anyInCone(setup, points))
            continue;
        for (std::size_t i = 0; i < count; ++i) {
            const Terms terms = termsAt(setup, points.position[i], points.normal[i], v[i]);
            strength[i] = terms.attenuation * terms.spot * terms.edge;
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

    const auto tinted = float(part.vertexColors);
    const auto separate = float(shot.lighting.separateSpecular);
    const glm::vec3 sceneAmbient = shot.lighting.ambient;
    for (std::size_t i = 0; i < count; ++i) {
        const glm::vec3 ambient =
            (sceneAmbient + sums.ambient[i]) * ((1 - tinted) * material.ambient + tinted * points.tint[i]);
        const glm::vec3 diffuse =
            sums.diffuse[i] * ((1 - tinted) * material.diffuse + tinted * points.tint[i]);
        const glm::vec3 specular = sums.specular[i] * material.specular;
        points.color.set(i, saturated(material.emission + ambient + diffuse + (1 - separate) * specular));
        points.separate.set(i, saturated(separate * specular));
    }
}

// The same code a second time for processors with AVX2, chosen while running so that the program still
// starts on the others. Not on Windows, where GCC misaligns the stack for it.
#if defined(__GNUC__) && defined(__x86_64__) && !defined(_WIN32)
#define SPOTLAB_AVX2
__attribute__((target("avx2,fma"))) void lightWithAvx2(Points& points, const Shot& shot, const Part& part,
                                                       Shading shading, const ShadowMaps& shadows) {
    lightAll(points, shot, part, shading, shadows);
}
#endif

} // namespace

void light(Points& points, const Shot& shot, const Part& part, Shading shading, const ShadowMaps& shadows) {
#ifdef SPOTLAB_AVX2
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
        lightWithAvx2(points, shot, part, shading, shadows);
        return;
    }
#endif
    lightAll(points, shot, part, shading, shadows);
}

} // namespace spotlab::reference
