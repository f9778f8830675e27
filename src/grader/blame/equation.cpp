#include "grader/blame/equation.h"

#include <algorithm>
#include <cmath>

namespace spotlab::grader {
namespace {

using glm::vec3;

float power(float base, float exponent) {
    return exponent == 0 ? 1 : base > 0 ? std::pow(base, exponent) : 0;
}

float factorOf(Facing facing, float nDotL) {
    switch (facing) {
    case Facing::ignored: return 1;
    case Facing::gated: return nDotL > 0 ? 1 : 0;
    case Facing::clamped: return std::max(nDotL, 0.0F);
    case Facing::unclamped: return nDotL;
    case Facing::absolute: return std::abs(nDotL);
    case Facing::reversed: return std::max(-nDotL, 0.0F);
    case Facing::squared: return power(nDotL, 2);
    case Facing::halfLambert: break;
    }
    return (nDotL + 1) / 2;
}

float factorOf(Confinement confinement, float rim, float spot) {
    switch (confinement) {
    case Confinement::none: return 1;
    case Confinement::spot: return spot;
    case Confinement::twice: return spot * spot;
    case Confinement::rimOnly: return rim > 0 ? 1 : 0;
    case Confinement::outsideOnly: break;
    }
    return rim > 0 ? 0 : 1;
}

class Evaluator {
public:
    Evaluator(Equation equation, const Setup& setup)
        : e_(std::move(equation)), values_(setup.values), surface_(setup.surface),
          axis_(e_.normalisesAxis ? normalized(values_.axis) : values_.axis) {}

    Pixel operator()(const Sample& sample) const {
        vec3 color(0);
        if (e_.perVertex == PerVertex::everything) {
            color = interpolated(sample, [&](const Vertex& vertex) {
                const vec3 point = transformed(e_.pointError, vertex.position);
                return shade(point, normalOf(vertex.normal), values_.lamp - point, e_.eye - point);
            });
        } else {
            const vec3 point = transformed(e_.pointError, sample.position);
            const auto toward = [&](vec3 target) {
                if (e_.perVertex == PerVertex::nothing)
                    return target - point;
                const auto unit = [&](const Vertex& v) {
                    return normalized(target - transformed(e_.pointError, v.position));
                };
                return normalized(interpolated(sample, unit)) * glm::distance(target, point);
            };
            color = shade(point, normalOf(sample.normal), toward(values_.lamp), toward(e_.eye));
        }
        return toPixel(e_.gamma == 1 ? color : glm::pow(glm::max(color, 0.0F), vec3(1 / e_.gamma)));
    }

private:
    template <typename AtVertex>
    [[nodiscard]] vec3 interpolated(const Sample& sample, const AtVertex& atVertex) const {
        vec3 sum(0);
        for (std::size_t i = 0; i < 3; ++i)
            sum += sample.barycentrics[int(i)] * atVertex(surface_->mesh.vertices[sample.corners[i]]);
        return sum;
    }

    [[nodiscard]] vec3 normalOf(vec3 interpolated) const {
        vec3 n = interpolated;
        if (e_.wrongNormals || e_.normalising == Normalising::never) {
            const vec3 own = interpolated * glm::mat3(values_.eyeFromMesh());
            n = e_.wrongNormals ? transformed(e_.normalError, normalized(own))
                                : interpolated * glm::length(interpolated) / glm::length(own);
        }
        return e_.normalising == Normalising::perPixel ? normalized(n) : n;
    }

    [[nodiscard]] vec3 lampVector(LampVector kind, vec3 toLamp) const {
        switch (kind) {
        case LampVector::right: return normalized(toLamp);
        case LampVector::reversed: return -normalized(toLamp);
        case LampVector::unnormalised: return toLamp;
        case LampVector::position: return normalized(values_.lamp);
        case LampVector::toEye: return normalized(toLamp - values_.lamp);
        case LampVector::axis: break;
        }
        return -axis_;
    }

    [[nodiscard]] float rimAt(float c) const {
        const auto outer = float(values_.cosCutoff);
        const auto inner = float(values_.cosInner);
        const float t = (c - outer) / (inner - outer);
        const auto inAngle = [&] {
            const auto angle = [](float cosine) { return std::acos(std::clamp(cosine, -1.0F, 1.0F)); };
            return (angle(c) - angle(outer)) / (angle(inner) - angle(outer));
        };
        switch (e_.rim) {
        case Rim::hard: return c >= outer ? 1 : 0;
        case Rim::inverted: return c >= outer ? 0 : 1;
        case Rim::linear: return glm::clamp(t, 0.0F, 1.0F);
        case Rim::smoothstep: return glm::smoothstep(0.0F, 1.0F, t);
        case Rim::linearInAngle: return glm::clamp(inAngle(), 0.0F, 1.0F);
        case Rim::smoothstepInAngle: return glm::smoothstep(0.0F, 1.0F, inAngle());
        case Rim::fromAxis: return std::max((c - outer) / (1 - outer), 0.0F);
        case Rim::notAbove: return std::min(t, 1.0F);
        case Rim::notBelow: return std::max(t, 0.0F);
        case Rim::unclamped: break;
        }
        return t;
    }

    [[nodiscard]] float distanceOf(vec3 point) const {
        const vec3 origin = values_.eyeFromWorld[3];
        switch (e_.distance) {
        case Distance::toLamp: return glm::distance(values_.lamp, point);
        case Distance::toEye: return glm::length(point);
        case Distance::lampToEye: return glm::length(values_.lamp);
        case Distance::one: return 1;
        case Distance::squared: return glm::dot(values_.lamp - point, values_.lamp - point);
        case Distance::root: return std::sqrt(glm::distance(values_.lamp, point));
        case Distance::depth: return std::abs(values_.lamp.z - point.z);
        case Distance::lampToOrigin: return glm::distance(values_.lamp, origin);
        case Distance::toOrigin: break;
        }
        return glm::distance(point, origin);
    }

    [[nodiscard]] float attenuationAt(float d) const {
        const vec3 terms = values_.attenuation * glm::pow(vec3(d), e_.powers);
        const float sum = terms.x + terms.y + terms.z;
        switch (e_.falloff) {
        case Falloff::divided: return 1 / std::max(sum, 1e-20F);
        case Falloff::multiplied: return sum;
        case Falloff::capped: return 1 / std::max(sum, 1.0F);
        case Falloff::termByTerm: return 1 / std::max(terms.x, 1e-20F) + terms.y + terms.z;
        case Falloff::inverse: return 1 / d;
        case Falloff::inverseSquare: return 1 / (d * d);
        case Falloff::onePlusSquare: break;
        }
        return 1 / (1 + d * d);
    }

    [[nodiscard]] vec3 viewVector(vec3 toEye) const {
        switch (e_.viewer) {
        case Viewer::local: return normalized(toEye);
        case Viewer::infinite: return {0, 0, 1};
        case Viewer::reversed: return -normalized(toEye);
        case Viewer::infiniteReversed: return {0, 0, -1};
        case Viewer::unnormalised: return toEye;
        case Viewer::cameraPosition: break;
        }
        return normalized(-vec3(values_.eyeFromWorld[3]));
    }

    [[nodiscard]] float alignmentOf(vec3 n, vec3 l, vec3 v) const {
        switch (e_.highlight) {
        case Highlight::blinn: return glm::dot(n, normalized(l + v));
        case Highlight::phong: return glm::dot(glm::reflect(-l, n), v);
        case Highlight::halved: return glm::dot(n, l + v) / 2;
        case Highlight::unnormalised: return glm::dot(n, l + v);
        case Highlight::perLamp: return glm::dot(n, normalized(normalized(values_.lamp) + vec3(0, 0, 1)));
        case Highlight::reflectedAgainstNormal: return glm::dot(glm::reflect(-l, n), l);
        case Highlight::halfAgainstView: return glm::dot(v, normalized(l + v));
        case Highlight::nDotL: return glm::dot(n, l);
        case Highlight::nDotV: break;
        }
        return glm::dot(n, v);
    }

    [[nodiscard]] vec3 shade(vec3 point, vec3 n, vec3 toLamp, vec3 toEye) const {
        float c = -glm::dot(lampVector(e_.forCone, toLamp), axis_);
        c = e_.doubleCone ? std::abs(c) : c;
        const float rim = rimAt(c);
        if (e_.blackOutsideCone && rim <= 0)
            return vec3(0);
        const float spot = rim * (e_.exponentMultiplies ? c * values_.exponent : power(c, values_.exponent));
        const float attenuation = attenuationAt(distanceOf(point));
        const float nDotL = glm::dot(n, lampVector(e_.forDiffuse, toLamp));

        vec3 color(0);
        for (const Summand& summand : e_.summands) {
            const Product& product = summand.product;
            const vec3 colors =
                product.gain * values_[product.light] * values_[product.material] * values_[summand.again];
            if (colors == vec3(0))
                continue;
            const float cone = factorOf(summand.cone, rim, spot);
            const float fade = power(attenuation, float(summand.attenuated));
            const bool added = e_.addedToSpot && summand.attenuated > 0;
            float factor = factorOf(summand.facing, nDotL) * (added ? cone + fade : cone * fade);
            if (product.term == Topic::specular) {
                float base = alignmentOf(n, lampVector(e_.forHighlight, toLamp), viewVector(toEye));
                base = e_.absoluteHighlight ? std::abs(base) : std::max(base, 0.0F);
                factor *= e_.shininessMultiplies ? base * values_.shininess
                                                 : std::min(power(base, values_.shininess), 1e20F);
            }
            color += factor * colors;
        }
        return color;
    }

    Equation e_;
    Values values_;
    SurfacePointer surface_;
    vec3 axis_;
};

} // namespace

Equation equationOf(const Terms& terms) {
    Equation equation;
    equation.gamma = terms.gamma;
    for (const Product& product : terms.products) {
        Summand& summand = equation.summands.emplace_back(Summand{product});
        if (product.term != Topic::ambient) {
            summand.facing = product.term == Topic::diffuse ? Facing::clamped : Facing::gated;
        } else if (nameOf(product) != "lamp-ambient") {
            summand.cone = Confinement::none;
            summand.attenuated = 0;
        }
    }
    return equation;
}

Coloring coloringOf(Equation equation, const Setup& setup) {
    return Evaluator(std::move(equation), setup);
}

} // namespace spotlab::grader
