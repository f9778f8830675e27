#include "views/overlays.h"

#include "reference/equation.h"
#include "scene/ray.h"
#include "scene/surface.h"

#include <algorithm>

namespace spotlab {
namespace {

constexpr glm::vec4 lampColor{1, 0.87F, 0.3F, 1};
constexpr glm::vec4 outlineColor{0, 0, 0, 0.85F};
constexpr glm::vec4 outsideColor{0.5F, 0.58F, 0.72F, 1};
constexpr glm::vec4 normalColor{0.45F, 0.95F, 0.7F, 0.9F};

/// Turns points of the world into marks, at sizes that keep in step with the picture's.
class Pen {
public:
    Pen(const Viewpoint& view, std::vector<Mark>& marks)
        : view_(view), marks_(marks), unit_(std::max(1.0F, float(std::min(view.size.x, view.size.y)) / 720)) {
    }

    [[nodiscard]] float unit() const { return unit_; }

    /// `forward` brings it nearer by that factor, so that the surface it stands on does not cut it.
    void line(glm::vec3 from, glm::vec3 to, float radius, glm::vec4 color, float forward = 1.002F) {
        if (const auto ends = projectSegment(view_, from, to)) {
            const auto end = [&](std::size_t i) {
                return glm::vec3(glm::vec2((*ends)[i]), forward / (*ends)[i].z);
            };
            marks_.push_back({end(0), end(1), radius * unit_, color});
        }
    }

    void dot(glm::vec3 at, float radius, glm::vec4 color, float forward = 1.03F) {
        line(at, at, radius + 1, outlineColor, forward);
        line(at, at, radius, color, forward);
    }

private:
    const Viewpoint& view_;
    std::vector<Mark>& marks_;
    float unit_;
};

/// From 0.2 to 1.3: smaller marks for a part whose vertices lie closer together in the picture.
float markSize(const Shot& shot, const Part& part) {
    Bounds box;
    for (const glm::vec3 corner : part.mesh->bounds.corners(shot.view.eyeFromWorld * part.worldFromMesh))
        box.add(corner);
    const float across =
        glm::length(box.size()) * shot.view.clipFromEye[1].y / std::max(glm::length(box.centre()), 1e-20F);
    return std::clamp(5 * across / std::sqrt(float(part.mesh->vertices.size())), 0.2F, 1.3F);
}

void markVertices(Pen& pen, const Shot& shot, const Overlays& overlays, const Lamp* lamp) {
    const reference::Setup cone =
        reference::setupOf(lamp != nullptr ? *lamp : Lamp(), shot.lighting, 0, false);
    for (const Part& part : shot.parts) {
        const float size = markSize(shot, part);
        const float normalLength =
            0.03F * std::sqrt(std::min(size, 1.0F)) * glm::distance(shot.pose.position, shot.pose.target);
        const glm::mat3 turnNormal = normalMatrix(part.worldFromMesh);
        for (const Vertex& vertex : part.mesh->vertices) {
            const glm::vec3 at = transformed(part.worldFromMesh, vertex.position);
            if (overlays[Overlay::normals])
                pen.line(at, at + normalLength * reference::unit(turnNormal * vertex.normal), 0.7F,
                         normalColor);
            if (!overlays[Overlay::vertices])
                continue;
            const bool inside =
                lamp != nullptr &&
                reference::cosAngleAt(cone, transformed(shot.view.eyeFromWorld, at)) >= cone.cosCutoff;
            pen.dot(at, size * (inside ? 5.0F : 2.8F), inside ? lampColor : outsideColor);
        }
    }
}

void markLamp(Pen& pen, const Shot& shot, const Lamp& lamp, bool selected) {
    constexpr float overEverything = 1e6F;
    constexpr int rays = 16;
    const LampHandles handles = handlesOf(shot, lamp);
    const glm::vec3 apex = handles.lamp;
    const glm::vec3 aim = handles.aim;
    if (selected && lamp.hasCone()) {
        const glm::mat3 worldFromLamp = glm::transpose(glm::mat3(lookAlong(apex, aim - apex, {0, 1, 0})));
        const float cutoff = glm::radians(lamp.cutoff);
        const auto rim = [&](int i) {
            const glm::vec3 ray =
                worldFromLamp * glm::vec3(std::sin(cutoff) * onCircle(float(i) / rays), -std::cos(cutoff));
            // A ray for each would be slow on a very fine mesh; there they all end at the distance of the
            // aim.
            const float reach = glm::distance(apex, aim);
            const bool affordable = triangleCount(shot) < 20'000;
            return apex +
                   ray * (affordable ? castRay(shot.parts, apex, ray, 4 * reach).value_or(reach) : reach);
        };
        for (int i = 0; i < rays; ++i)
            pen.line(apex, rim(i), 0.7F, {glm::vec3(lampColor), 0.5F});
        pen.line(apex, aim, 1.3F, lampColor);
        pen.dot(aim, 7, glm::vec4(1), overEverything);
        pen.line(aim, aim, 3, outlineColor, overEverything);
    }
    pen.dot(handles.grip, selected ? 11 : 7, lampColor, overEverything);
}

/// The first point on the way from `from` to `to` that is well inside the picture, or else `from`.
glm::vec3 firstInPicture(const Viewpoint& view, glm::vec3 from, glm::vec3 to) {
    const auto inside = [&](glm::vec3 point) {
        const std::optional<glm::vec3> at = project(view, point);
        return at && glm::all(glm::lessThan(glm::abs(glm::vec2(*at) / glm::vec2(view.size) - 0.5F),
                                            glm::vec2(0.475F)));
    };
    if (inside(from) || !inside(to))
        return from;
    for (int halving = 0; halving < 16; ++halving) {
        const glm::vec3 middle = (from + to) / 2.0F;
        (inside(middle) ? to : from) = middle;
    }
    return to;
}

} // namespace

LampHandles handlesOf(const Shot& shot, const Lamp& lamp) {
    const glm::mat4 worldFromEye = glm::inverse(shot.view.eyeFromWorld);
    const glm::vec3 apex = worldFromEye * lamp.eyePosition;
    const glm::vec3 axis = glm::mat3(worldFromEye) * lamp.eyeAxis;
    const float otherwise = glm::distance(shot.pose.position, shot.pose.target) / 2;
    const float reach =
        castRay(shot.parts, apex, axis, std::numeric_limits<float>::max()).value_or(otherwise);
    const glm::vec3 aim = apex + axis * std::max(reach, otherwise / 100);
    return {apex, aim, firstInPicture(shot.view, apex, aim)};
}

const Lamp* findLamp(const Shot& shot, std::size_t index) {
    const auto found = std::find_if(shot.lamps.begin(), shot.lamps.end(),
                                    [&](const Lamp& lamp) { return lamp.index == index; });
    return found == shot.lamps.end() ? nullptr : &*found;
}

Sketch sketchOf(const Shot& shot, const Overlays& overlays, std::size_t selectedLight) {
    Sketch sketch;
    Pen pen(shot.view, sketch.marks);
    if (overlays[Overlay::mesh])
        sketch.edgeWidth = pen.unit();
    if ((overlays[Overlay::vertices] || overlays[Overlay::normals]) &&
        vertexCount(shot) <= mostMarkedVertices)
        markVertices(pen, shot, overlays, findLamp(shot, selectedLight));
    for (const Lamp& lamp : shot.lamps) {
        if (overlays[Overlay::lamp] && lamp.positional())
            markLamp(pen, shot, lamp, lamp.index == selectedLight);
    }
    return sketch;
}

} // namespace spotlab
