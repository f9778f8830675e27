#pragma once

#include "cpu/simd/lamp_terms.h"
#include "cpu/simd/lookups.h"

// The sum of lighting/shade.cpp for a batch of points, leaving out each term that is zero for all of them.

namespace spotlab::cpu::SPOTLAB_ISA {

/// Lights one batch after another. Call begin(), then consider() for each lamp, then shade().
class Shader {
public:
    Shader(const Frame& frame, Shading shading, const ShadowMaps& shadows)
        : lighting_(frame.lighting), beyondGl_(shading == Shading::pixel), shadows_(shadows) {}

    /// `plane` is one that holds all the points and gives them its normal, or else null.
    void begin(const Part& part, const Plane* plane) {
        material_ = part.material;
        vertexColors_ = part.vertexColors;
        if (vertexColors_) // the sum is multiplied by them, and emission is added after that
            material_.ambient = material_.diffuse = glm::vec3(1);
        flat_ = plane != nullptr;
        plane_ = flat_ ? *plane : Plane{};
        even_ = lighting_.ambient * material_.ambient + (vertexColors_ ? glm::vec3(0) : material_.emission);
        lampCount_ = 0;
    }

    /// Takes a lamp that may reach the batch.
    void consider(const Lamp& lamp) {
        if (flat_ && lamp.positional()) {
            if (plane_.heightOf(lamp.eyePosition) == 0 && isBlack(lamp.ambient))
                return;
        } else if (flat_ && !(beyondGl_ && lamp.cookie) && isBlack(lamp.specular * material_.specular)) {
            const float nDotL =
                std::max(glm::dot(plane_.normal, spotlab::normalized(lamp.eyePosition)), 0.0F);
            even_ += directionalStrength(lamp, beyondGl_) *
                     (lamp.ambient * material_.ambient + nDotL * lamp.diffuse * material_.diffuse);
            return;
        }
        lamps_[lampCount_++] = &lamp;
    }

    /// Whether every point has evenColor(), wherever it is.
    [[nodiscard]] bool isEven() const { return lampCount_ == 0 && !vertexColors_; }
    [[nodiscard]] glm::vec3 evenColor() const { return even_; }

    /// Leaves the colours unclamped. Returns whether it filled in `points.separate`.
    bool shade(Points& points) {
        const std::size_t count = points.count;
        hasColor_ = hasViewer_ = hasSpecular_ = false;
        if (flat_) {
            for (std::size_t i = 0; i < lampCount_; ++i)
                addLamp<true>(points, *lamps_[i]);
        } else if (lampCount_ > 0) {
            for (std::size_t i = 0; i < count; i += lanes)
                store(points.normal, i, normalized(load(points.normal, i)));
            for (std::size_t i = 0; i < lampCount_; ++i)
                addLamp<false>(points, *lamps_[i]);
        }
        startColor(points);
        if (vertexColors_)
            applyVertexColors(points);
        return hasSpecular_ && lighting_.separateSpecular;
    }

private:
    /// A highlight below this, a hundredth of a level, is not worth its power.
    static constexpr float negligible = 0.01F / 255;

    /// Returns a strength that no point exceeds.
    template <bool flat>
    float findStrength(Points& points, const Lamp& lamp) {
        if (!lamp.positional()) {
            const float strength = directionalStrength(lamp, beyondGl_);
            findDirectionalTerms<flat>(terms_, points, plane_, lamp, strength);
            return strength;
        }
        const bool fades = lamp.attenuation.y != 0 || lamp.attenuation.z != 0;
        if (!lamp.hasCone())
            return fades ? findPositionalTerms<flat, false, true>(terms_, points, plane_, lamp)
                         : findPositionalTerms<flat, false, false>(terms_, points, plane_, lamp);
        const float peak = fades ? findPositionalTerms<flat, true, true>(terms_, points, plane_, lamp)
                                 : findPositionalTerms<flat, true, false>(terms_, points, plane_, lamp);
        if (peak == 0)
            return 0;
        if (lamp.exponent != 0)
            applyExponent(terms_, points.count, lamp.exponent);
        if (beyondGl_ && lamp.edge != Edge::hard)
            applySoftEdge(terms_, points.count, lamp);
        if (beyondGl_ && lamp.shadow) {
            const std::size_t count = points.count;
            if (flat)
                fill(points.normal, count, plane_.normal);
            Numbers visibility;
            sampleShadows(visibility, terms_.strength, points, lamp, shadows_);
            for (std::size_t i = 0; i < count; i += lanes)
                store(terms_.strength, i,
                      zeroUnless(load(terms_.strength, i) > 0.0F,
                                 load(terms_.strength, i) * load(visibility, i)));
        }
        return peak;
    }

    template <bool flat>
    void addLamp(Points& points, const Lamp& lamp) {
        const std::size_t count = points.count;
        const glm::vec3 ambient = lamp.ambient * material_.ambient;
        const glm::vec3 diffuse = lamp.diffuse * material_.diffuse;
        const glm::vec3 specular = lamp.specular * material_.specular;
        const bool filtered = beyondGl_ && (lamp.edge != Edge::hard || lamp.cookie || lamp.shadow);
        if (lamp.positional() && isBlack(ambient) && isBlack(specular) && !filtered) {
            if (!lamp.hasCone())
                return addDiffuseAlone<flat, false>(points, lamp, diffuse);
            if (lamp.exponent == 0)
                return addDiffuseAlone<flat, true>(points, lamp, diffuse);
        }

        const float peak = findStrength<flat>(points, lamp);
        if (peak == 0)
            return;
        startColor(points);
        hasCookie_ = beyondGl_ && lamp.cookie;
        if (hasCookie_)
            sampleCookies(cookie_, terms_.strength, points, lamp);
        add(points.color, count, ambient, nullptr);
        add(points.color, count, diffuse, &terms_.nDotL);

        if (isBlack(specular))
            return;
        findViewer(points);
        const float nDotH = beyondGl_ && lighting_.specularModel == SpecularModel::phong
                                ? findNDotH<flat, true>(terms_, points, toViewer_, plane_, lamp)
                                : findNDotH<flat, false>(terms_, points, toViewer_, plane_, lamp);
        const float brightest = peak * std::max(specular.r, std::max(specular.g, specular.b));
        if (nDotH == 0 || brightest * largestOf(power(nDotH, material_.shininess)) < negligible)
            return;
        applyShininess(terms_, count, material_.shininess);
        const bool apart = lighting_.separateSpecular || vertexColors_;
        if (apart && !hasSpecular_)
            fill(points.separate, count, glm::vec3(0));
        hasSpecular_ = apart;
        add(apart ? points.separate : points.color, count, specular, &terms_.highlight);
    }

    template <bool flat, bool cone>
    void addDiffuseAlone(Points& points, const Lamp& lamp, glm::vec3 color) {
        if (hasColor_)
            addDiffuse<flat, cone, false>(points, plane_, lamp, color, even_);
        else
            addDiffuse<flat, cone, true>(points, plane_, lamp, color, even_);
        hasColor_ = true;
    }

    void startColor(Points& points) {
        if (!hasColor_)
            fill(points.color, points.count, even_);
        hasColor_ = true;
    }

    void findViewer(const Points& points) {
        if (hasViewer_)
            return;
        hasViewer_ = true;
        const std::size_t count = points.count;
        if (!lighting_.localViewer)
            return fill(toViewer_, count, {0, 0, 1});
        for (std::size_t i = 0; i < count; i += lanes) {
            const Vec3 position = load(points.position, i);
            store(toViewer_, i, position * (0.0F - inverseSqrt(lengthSquared(position))));
        }
    }

    /// Adds `color`, times the lamp's strength and cookie, times `factor` if there is one.
    void add(Vectors& sum, std::size_t count, glm::vec3 color, const Numbers* factor) const {
        if (isBlack(color))
            return;
        const Vec3 colors = broadcast(color);
        const bool hasCookie = hasCookie_;
        for (std::size_t i = 0; i < count; i += lanes) {
            const Floats strength = load(terms_.strength, i);
            const Floats weight = factor != nullptr ? strength * load(*factor, i) : strength;
            store(sum, i, mulAdd(hasCookie ? colors * load(cookie_, i) : colors, weight, load(sum, i)));
        }
    }

    void applyVertexColors(Points& points) const {
        const std::size_t count = points.count;
        const Vec3 emission = broadcast(material_.emission);
        const bool addsSpecular = hasSpecular_ && !lighting_.separateSpecular;
        for (std::size_t i = 0; i < count; i += lanes) {
            const Vec3 color = load(points.color, i) * load(points.vertexColor, i) + emission;
            store(points.color, i, addsSpecular ? color + load(points.separate, i) : color);
        }
    }

    LampTerms terms_;
    Vectors toViewer_;
    Vectors cookie_;

    const Lighting& lighting_;
    bool beyondGl_;
    const ShadowMaps& shadows_;

    Material material_;
    bool vertexColors_ = false;
    bool flat_ = false;
    Plane plane_{};
    glm::vec3 even_{0}; ///< the part of the sum that is the same for every point
    std::array<const Lamp*, maxLights> lamps_{};
    std::size_t lampCount_ = 0;
    bool hasColor_ = false;
    bool hasViewer_ = false;
    bool hasSpecular_ = false; ///< in `points.separate`
    bool hasCookie_ = false;
};

inline void shadePoints(Points& points, const Frame& frame, const Part& part, Shading shading,
                        const ShadowMaps& shadows) {
    Shader shader(frame, shading, shadows);
    shader.begin(part, nullptr);
    for (const Lamp& lamp : frame.lamps)
        shader.consider(lamp);
    if (!shader.shade(points))
        fill(points.separate, points.count, glm::vec3(0));
    for (std::size_t i = 0; i < points.count; i += lanes) {
        store(points.color, i, saturated(load(points.color, i)));
        store(points.separate, i, saturated(load(points.separate, i)));
    }
}

} // namespace spotlab::cpu::SPOTLAB_ISA
