#include "diagrams/marks.h"

#include <fmt/format.h>

#include <algorithm>

// All vectors here are in eye space.

namespace spotlab {
namespace {

/// A point at which the equation is evaluated.
struct Site {
    glm::vec3 position;
    glm::vec3 n;
    glm::vec3 v;
    LightTerms terms;
    std::string name{}; ///< of its corner
    bool labelled = true;
};

struct Pen {
    Drawing& drawing;
    Viewpoint view; ///< of eye space
    Focus focus;

    [[nodiscard]] bool inFocus(Focus term) const { return focus == Focus::none || focus == term; }
    [[nodiscard]] std::optional<glm::vec2> seen(glm::vec3 point) const {
        const std::optional<glm::vec3> at = project(view, point);
        const bool inside =
            at && at->x >= 0 && at->y >= 0 && at->x <= drawing.size.x && at->y <= drawing.size.y;
        return inside ? std::optional<glm::vec2>(*at) : std::nullopt;
    }
    void line(glm::vec3 from, glm::vec3 to, Color color, bool dashed) const {
        if (const auto ends = projectSegment(view, from, to))
            drawing.outlined({{(*ends)[0], (*ends)[1]}, color, 1.4F * drawing.unit(), dashed});
    }
};

glm::mat3x2 perspectiveAt(const Site& site) {
    const glm::vec2 slope = glm::vec2(site.position) / -site.position.z;
    return {{1, 0}, {0, -1}, {slope.x, -slope.y}};
}

/// Where v is laid out in the picture: on the same side of l as n is, as in a textbook's figure.
glm::vec2 placeForV(const Site& site) {
    const glm::mat3x2 perspective = perspectiveAt(site);
    const glm::vec2 up = glm::normalize(perspective * site.terms.l + glm::vec2(0, -1e-4F));
    const glm::vec2 aside(-up.y, up.x);
    return (glm::dot(aside, perspective * site.n) < -0.01F ? -0.9F : 0.9F) * aside - 0.25F * up;
}

/// Takes a direction at the site into the picture. In true perspective v would have no length, since it
/// points at the viewer. So the projection is oblique: it leaves l true, moves n little, or on a flat
/// surface not at all, and lays v out to one side. It is linear, so h still lies between l and v.
glm::mat3x2 obliqueProjection(const Site& site, glm::vec2 placeOfV, bool flat) {
    const glm::vec3 l = site.terms.l;
    const auto acrossL = [&](glm::vec3 vector) { return vector - glm::dot(vector, l) * l; };
    const glm::vec3 n = acrossL(site.n);
    const glm::vec3 v = acrossL(site.v);

    // The least-squares w with w·l = 0, w·v = 1 and w·n = 0.
    const glm::mat3 normalEquations =
        glm::outerProduct(v, v) + (flat ? 60.0F : 0.8F) * glm::outerProduct(n, n) + glm::mat3(0.05F);
    const glm::vec3 w = glm::inverse(normalEquations) * v;
    return perspectiveAt(site) + glm::outerProduct(placeOfV, w);
}

void drawArrows(const Pen& pen, const Site& site, const glm::mat3x2& projection, float length, bool phong) {
    const std::optional<glm::vec2> origin = pen.seen(site.position);
    if (!origin)
        return;
    Drawing& drawing = pen.drawing;
    const auto arrow = [&](const char* name, glm::vec3 direction, Color color) {
        if (direction == glm::vec3(0))
            return;
        glm::vec2 reach = length * (projection * direction);
        const float shown = glm::length(reach);
        if (shown > 0.06F * length) {
            reach *= std::clamp(shown, 0.4F * length, 1.1F * length) / shown;
            drawing.arrow(*origin, *origin + reach, color, std::min(3.6F * drawing.unit(), length / 20));
        } else { // it points out of the picture, and is seen end on
            drawing.outlined({circle(*origin, 12 * drawing.unit()), color, 2 * drawing.unit()});
            reach = 12 * drawing.unit() * glm::vec2(0.7F);
        }
        if (site.labelled)
            drawing.place({name, *origin + reach, {}, color, Label::Style::vector, true}, reach);
    };
    arrow("l", site.terms.l, palette::diffuse);
    arrow("n", site.n, palette::text);
    if (!pen.inFocus(Focus::specular))
        return;
    arrow("v", site.v, palette::specular);
    arrow(phong ? "r" : "h", phong ? site.terms.r : site.terms.h, palette::specular);
}

/// At the lamp, the angle θ between the cone's axis and the ray to the site, set against the cutoff.
void drawAngle(const Pen& pen, const Site& site, const Lamp& lamp, float reach) {
    const glm::vec3 apex = lamp.eyePosition;
    const glm::vec3 outward =
        normalized(-site.terms.l - site.terms.cosAngle * lamp.eyeAxis + glm::vec3(1e-6F, 0, 0));
    const auto at = [&](float degrees, float radius) {
        return apex + radius * (std::cos(glm::radians(degrees)) * lamp.eyeAxis +
                                std::sin(glm::radians(degrees)) * outward);
    };
    const float theta = glm::degrees(std::acos(std::clamp(site.terms.cosAngle, -1.0F, 1.0F)));

    // As near to the lamp as the arcs can be seen, below the view's label.
    const auto clear = [&](glm::vec3 point) {
        const glm::vec2 part = pen.seen(point).value_or(glm::vec2(0)) / pen.drawing.size;
        return part.y > (part.x < 0.47F ? 0.3F : 0.17F);
    };
    float radius = 0.3F * reach;
    while (radius < 0.7F * reach && !(clear(at(0, radius)) && clear(at(theta, radius))))
        radius += 0.05F * reach;
    const auto arc = [&](float degrees, float distance, float width, Color color) {
        Path path{{}, color, width * pen.drawing.unit()};
        for (int i = 0; i <= 24; ++i) {
            if (const auto point = project(pen.view, at(degrees * float(i) / 24, distance))) {
                path.points.emplace_back(*point);
                pen.drawing.keptClear.push_back({*point, glm::vec2(path.width)});
            }
        }
        pen.drawing.outlined(path);
    };
    const auto name = [&](const std::string& text, float degrees, float distance, Color color) {
        // It goes across the axis, where no ray and no arrow is, unless the view's label is there.
        const auto anchor = pen.seen(at(clear(at(0, distance)) ? 0 : degrees, distance));
        const auto onArc = project(pen.view, at(degrees / 24, distance));
        if (anchor && onArc)
            pen.drawing.place(
                {fmt::format("{} {:.0f}°", text, degrees), *anchor, {}, color, Label::Style::bold, true},
                {anchor->x - onArc->x, 0});
    };
    const float outerRadius = radius + 0.14F * reach;
    pen.line(at(lamp.cutoff, outerRadius + 0.1F * reach), apex, palette::spot, false);
    arc(theta, radius, 2.2F, palette::text);
    arc(lamp.cutoff, outerRadius, 3.5F, palette::spot);
    name(site.name.empty() ? "θ =" : "θ at " + site.name + " =", theta, radius, palette::text);
    name("cutoff", lamp.cutoff, outerRadius, palette::spot);
}

void drawCone(const Pen& pen, const std::vector<Site>& sites, const Lamp& lamp, float reach) {
    if (!lamp.positional())
        return;
    const glm::vec3 apex = lamp.eyePosition;
    for (const Site& site : sites) {
        pen.line(site.position, apex, palette::attenuation, true);
        const auto middle = pen.seen(glm::mix(site.position, apex, 0.6F));
        if (pen.focus == Focus::attenuation && middle)
            pen.drawing.place({fmt::format("d = {:.3g}", site.terms.d),
                               *middle,
                               {},
                               palette::attenuation,
                               Label::Style::bold,
                               true},
                              {1, -1});
    }
    if (lamp.hasCone() && pen.inFocus(Focus::spot)) {
        const glm::vec3 end = apex + 0.9F * reach * lamp.eyeAxis;
        pen.line(end, apex, palette::spot, true);
        // One angle is enough: the widest.
        const auto wider = [](const Site& a, const Site& b) {
            return a.terms.cosAngle < b.terms.cosAngle - 1e-4F;
        };
        drawAngle(pen, *std::min_element(sites.begin(), sites.end(), wider), lamp, reach);
        if (const auto at = pen.seen(end))
            pen.drawing.place({"axis", *at, {}, palette::spot, Label::Style::plain, true},
                              *at - pen.seen(sites.front().position).value_or(*at));
    }
    if (const auto at = pen.seen(apex)) {
        pen.drawing.dot(*at, 9 * pen.drawing.unit(), palette::well);
        pen.drawing.dot(*at, 7.5F * pen.drawing.unit(), palette::spot);
    }
}

} // namespace

void markVectors(Drawing& drawing, const cpu::Probe& probe, const cpu::ProbedLight* light,
                 const Viewpoint& view, Shading shading, Focus focus) {
    if (!probe.hit)
        return;
    Pen pen{drawing, view, focus};
    pen.view.eyeFromWorld = glm::mat4(1);
    const auto siteOf = [&](const SurfacePoint& point, const Shaded& shaded) {
        return Site{point.position, shaded.n, shaded.v,
                    light == nullptr ? LightTerms()
                                     : shaded.lights[std::size_t(light - probe.lights.data())]};
    };

    std::vector<Site> sites;
    float length = std::max(0.26F * std::min(drawing.size.x, drawing.size.y), 3 * drawing.textHeight);
    if (shading == Shading::pixel) {
        sites.push_back(siteOf(probe.point, probe.shaded));
    } else {
        float shortestEdge = 2 * length;
        for (std::size_t i = probe.lighting.shadeModel == ShadeModel::flat ? 2 : 0; i < 3; ++i) {
            for (const Site& other : sites) {
                if (const auto a = pen.seen(other.position), b = pen.seen(probe.corners[i].point.position);
                    a && b)
                    shortestEdge = std::min(shortestEdge, glm::distance(*a, *b));
            }
            sites.push_back(siteOf(probe.corners[i].point, probe.corners[i].shaded));
            sites.back().name = "ABC"[i];
        }
        length = std::clamp(0.55F * shortestEdge, 0.5F * length, 0.7F * length);
        // On a small triangle there is room for the names at one corner only.
        std::stable_partition(sites.begin(), sites.end(),
                              [&](const Site& site) { return pen.seen(site.position).has_value(); });
        for (std::size_t i = 1; i < sites.size(); ++i)
            sites[i].labelled = shortestEdge > 1.5F * length;
    }

    // The cone lies under the arrows, but the arrows' names get the best places.
    const auto firstPath = std::ptrdiff_t(drawing.paths.size());
    const bool flat = probe.corners[0].point.normal == probe.corners[1].point.normal &&
                      probe.corners[0].point.normal == probe.corners[2].point.normal;
    const glm::vec2 placeOfV = placeForV(sites.front()); // the same at each corner
    for (const Site& site : sites)
        drawArrows(pen, site, obliqueProjection(site, placeOfV, flat), length,
                   shading == Shading::pixel && probe.lighting.specularModel == SpecularModel::phong);
    const auto conePath = std::ptrdiff_t(drawing.paths.size());
    if (light != nullptr)
        drawCone(pen, sites, light->lamp, light->terms.d * std::max(light->terms.cosAngle, 0.5F));
    std::rotate(drawing.paths.begin() + firstPath, drawing.paths.begin() + conePath, drawing.paths.end());
}

} // namespace spotlab
