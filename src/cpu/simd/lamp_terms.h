#pragma once

#include "cpu/simd/batch.h"
#include "lighting/shade.h"

#include <algorithm>
#include <cmath>

// The scalar terms of lighting/shade.cpp, for one lamp and a batch of points.

namespace spotlab::cpu::SPOTLAB_ISA {

struct LampTerms {
    Numbers inverseDistance;
    Numbers cosAngle;
    Numbers strength; ///< attenuation, spot factor, soft edge and shadow together
    Numbers nDotL;    ///< or 0 if that is negative
    Numbers highlight;
};

/// The points p with normal · p = offset.
struct Plane {
    glm::vec3 normal; ///< of unit length
    float offset;

    /// How far a point is in front; 0 if it is behind, or on the plane but for rounding.
    [[nodiscard]] float heightOf(glm::vec3 point) const {
        const float height = glm::dot(normal, point) - offset;
        return height > 1e-6F * std::abs(offset) ? height : 0;
    }
};

/// The normals of a batch, as one lamp sees them. If the batch is `flat`, they are all the plane's.
template <bool flat>
class Normals {
public:
    SPOTLAB_INLINE Normals(const Points& points, const Plane& plane, const Lamp& lamp)
        : each_(points.normal), shared_(broadcast(plane.normal)), height_(plane.heightOf(lamp.eyePosition)) {}

    SPOTLAB_INLINE Vec3 operator[](std::size_t i) const { return flat ? shared_ : load(each_, i); }

    /// n·l times the distance to a positional lamp, or 0 if that is negative.
    [[nodiscard]] SPOTLAB_INLINE Floats facing(std::size_t i, Vec3 toLight) const {
        return flat ? height_ : max(dot(load(each_, i), toLight), 0.0F);
    }

private:
    const Vectors& each_;
    Vec3 shared_;
    Floats height_;
};

/// Fills in all but the highlight, as if the cone were evenly lit. Returns the greatest strength.
template <bool flat, bool cone, bool fades>
float findPositionalTerms(LampTerms& terms, const Points& points, const Plane& plane, const Lamp& lamp) {
    const std::size_t count = points.count;
    const Normals<flat> normals(points, plane, lamp);
    const Vec3 lampPosition = broadcast(lamp.eyePosition);
    const Vec3 backward = broadcast(-lamp.eyeAxis);
    const Floats cosCutoff = lamp.cosCutoff;
    const Vec3 k = broadcast(lamp.attenuation);
    const Floats even = 1 / lamp.attenuation.x;
    Floats peak = 0.0F;
    for (std::size_t i = 0; i < count; i += lanes) {
        const Vec3 toLight = lampPosition - load(points.position, i);
        const Floats dSquared = lengthSquared(toLight);
        const Floats inverseDistance = inverseSqrt(dSquared);
        Floats strength = fades ? 1.0F / mulAdd(mulAdd(k.y, inverseDistance, k.z), dSquared, k.x) : even;
        if (cone) {
            const Floats cosAngle = dot(toLight, backward) * inverseDistance;
            strength = zeroUnless(cosAngle >= cosCutoff, strength);
            store(terms.cosAngle, i, cosAngle);
        }
        store(terms.inverseDistance, i, inverseDistance);
        store(terms.strength, i, strength);
        store(terms.nDotL, i, normals.facing(i, toLight) * inverseDistance);
        peak = max(strength, peak);
    }
    return largestOf(peak);
}

/// Adds to `points.color` a positional lamp that gives diffuse light alone, evenly across its cone: the
/// commonest case. With `first`, the sum so far is `start`.
template <bool flat, bool cone, bool first>
void addDiffuse(Points& points, const Plane& plane, const Lamp& lamp, glm::vec3 color, glm::vec3 start) {
    const std::size_t count = points.count;
    const Normals<flat> normals(points, plane, lamp);
    const Vec3 lampPosition = broadcast(lamp.eyePosition);
    const Vec3 backward = broadcast(-lamp.eyeAxis);
    const Floats cosCutoff = lamp.cosCutoff;
    const Vec3 k = broadcast(lamp.attenuation);
    Numbers facing;
    Numbers divisor;
    for (std::size_t i = 0; i < count; i += lanes) {
        const Vec3 toLight = lampPosition - load(points.position, i);
        const Floats dSquared = lengthSquared(toLight);
        const Floats d = sqrt(dSquared);
        store(divisor, i, mulAdd(mulAdd(k.z, dSquared, k.x), d, k.y * dSquared));
        if (cone)
            store(facing, i, zeroUnless(dot(toLight, backward) >= cosCutoff * d, normals.facing(i, toLight)));
        else if (!flat)
            store(facing, i, normals.facing(i, toLight));
    }
    const Floats height = plane.heightOf(lamp.eyePosition);
    for (std::size_t i = 0; i < count; i += lanes) {
        const Floats weight = (cone || !flat ? load(facing, i) : height) / load(divisor, i);
        store(points.color, i,
              mulAdd(broadcast(color), weight, first ? broadcast(start) : load(points.color, i)));
    }
}

/// The strength of a directional light, which is the same everywhere.
inline float directionalStrength(const Lamp& lamp, bool beyondGl) {
    const float cosAngle = -glm::dot(spotlab::normalized(lamp.eyePosition), lamp.eyeAxis);
    return spotFactor(lamp, cosAngle) * (beyondGl ? softEdgeFactor(lamp, cosAngle) : 1);
}

template <bool flat>
void findDirectionalTerms(LampTerms& terms, const Points& points, const Plane& plane, const Lamp& lamp,
                          float strength) {
    const std::size_t count = points.count;
    const Normals<flat> normals(points, plane, lamp);
    const Vec3 l = broadcast(spotlab::normalized(lamp.eyePosition));
    for (std::size_t i = 0; i < count; i += lanes) {
        store(terms.strength, i, strength);
        store(terms.nDotL, i, max(dot(normals[i], l), 0.0F));
    }
}

inline void applyExponent(LampTerms& terms, std::size_t count, float exponent) {
    for (std::size_t i = 0; i < count; i += lanes)
        store(terms.strength, i, load(terms.strength, i) * power(load(terms.cosAngle, i), exponent));
}

inline void applySoftEdge(LampTerms& terms, std::size_t count, const Lamp& lamp) {
    const Floats cosInner = lamp.cosInner;
    const Floats slope = lamp.edgeSlope;
    const Floats floor = lamp.edgeFloor;
    const bool smooth = lamp.edge == Edge::smoothstep;
    for (std::size_t i = 0; i < count; i += lanes) {
        const Floats t = 1.0F - saturated((cosInner - load(terms.cosAngle, i)) * slope);
        const Floats ramp = smooth ? t * t * mulAdd(t, -2.0F, 3.0F) : t;
        store(terms.strength, i, load(terms.strength, i) * mulAdd(ramp, 1.0F - floor, floor));
    }
}

/// Puts n·h, or r·v, in `terms.highlight`, and returns the greatest. `toViewer` is of unit length.
template <bool flat, bool phong>
float findNDotH(LampTerms& terms, const Points& points, const Vectors& toViewer, const Plane& plane,
                const Lamp& lamp) {
    const std::size_t count = points.count;
    const Normals<flat> normals(points, plane, lamp);
    const bool positional = lamp.positional();
    const Vec3 source = broadcast(positional ? lamp.eyePosition : spotlab::normalized(lamp.eyePosition));
    Floats peak = 0.0F;
    for (std::size_t i = 0; i < count; i += lanes) {
        const Vec3 l =
            positional ? (source - load(points.position, i)) * load(terms.inverseDistance, i) : source;
        const Vec3 v = load(toViewer, i);
        const Floats nDotL = load(terms.nDotL, i);
        const Vec3 h = l + v;
        const Floats nDotH = phong ? (nDotL + nDotL) * dot(normals[i], v) - dot(l, v)
                                   : dot(normals[i], h) * inverseSqrt(lengthSquared(h));
        const Floats shown = zeroUnless(min(nDotL, load(terms.strength, i)) > 0.0F, nDotH);
        store(terms.highlight, i, shown);
        peak = max(shown, peak);
    }
    return largestOf(peak);
}

inline void applyShininess(LampTerms& terms, std::size_t count, float shininess) {
    for (std::size_t i = 0; i < count; i += lanes) {
        const Floats nDotH = load(terms.highlight, i);
        store(terms.highlight, i, zeroUnless(nDotH > 0.0F, power(nDotH, shininess)));
    }
}

} // namespace spotlab::cpu::SPOTLAB_ISA
