#include "views/overlays.h"

#include "frame/parts.h"
#include "geometry/surface.h"
#include "lighting/shade.h"

#include <algorithm>

namespace spotlab {
namespace {

/// Past this many vertices their dots and normals would cover the picture, and are left out.
constexpr std::size_t maxMarkedVertices = 60'000;

constexpr glm::vec4 lampColor{1, 0.87F, 0.3F, 1};
constexpr glm::vec4 outlineColor{0, 0, 0, 0.85F};
constexpr glm::vec4 outsideColor{0.5F, 0.58F, 0.72F, 1};
constexpr glm::vec4 normalColor{0.45F, 0.95F, 0.7F, 0.9F};

/// Turns points of the world into segments, at sizes in proportion to the picture's.
class Pen {
public:
    Pen(const Viewpoint& view, int samples, std::vector<Segment>& segments)
        : view_(view), segments_(segments),
          unit_(std::max(float(samples), float(std::min(view.size.x, view.size.y)) / 720)) {}

    [[nodiscard]] float unit() const { return unit_; }

    /// `forward` brings it nearer by that factor, so that the surface it stands on does not cut it.
    void line(glm::vec3 from, glm::vec3 to, float radius, glm::vec4 color, float forward = 1.002F) {
        if (const auto ends = projectSegment(view_, from, to)) {
            const auto end = [&](std::size_t i) {
                return glm::vec3(glm::vec2((*ends)[i]), forward / (*ends)[i].z);
            };
            segments_.push_back({end(0), end(1), radius * unit_, color});
        }
    }

    void dot(glm::vec3 at, float radius, glm::vec4 color, float forward = 1.03F) {
        line(at, at, radius + 1, outlineColor, forward);
        line(at, at, radius, color, forward);
    }

private:
    const Viewpoint& view_;
    std::vector<Segment>& segments_;
    float unit_;
};

/// From 0.2 to 1.3: smaller dots for a part whose vertices lie closer together in the picture.
float markSize(const Frame& frame, const Part& part) {
    Bounds box;
    for (const glm::vec3 corner : part.mesh->bounds.corners(frame.view.eyeFromWorld * part.worldFromMesh))
        box.add(corner);
    const float across =
        glm::length(box.size()) * frame.view.clipFromEye[1].y / std::max(glm::length(box.centre()), 1e-20F);
    return std::clamp(5 * across / std::sqrt(float(part.mesh->vertices.size())), 0.2F, 1.3F);
}

void markVertices(Pen& pen, const Frame& frame, const Overlays& overlays, const Lamp* lamp) {
    const auto isInside = [&](glm::vec3 at) {
        const glm::vec3 toLight =
            glm::vec3(lamp->eyePosition) - lamp->eyePosition.w * transformed(frame.view.eyeFromWorld, at);
        return inCone(*lamp, -glm::dot(normalized(toLight), lamp->eyeAxis));
    };
    for (const Part& part : frame.parts) {
        const float size = markSize(frame, part);
        const float normalLength =
            0.03F * std::sqrt(std::min(size, 1.0F)) * glm::distance(frame.pose.position, frame.pose.target);
        const glm::mat3 normalTransform = normalMatrix(part.worldFromMesh);
        for (const Vertex& vertex : part.mesh->vertices) {
            const glm::vec3 at = transformed(part.worldFromMesh, vertex.position);
            if (overlays[Overlay::normals])
                pen.line(at, at + normalLength * normalized(normalTransform * vertex.normal), 0.7F,
                         normalColor);
            if (!overlays[Overlay::vertices])
                continue;
            const bool inside = lamp != nullptr && isInside(at);
            pen.dot(at, size * (inside ? 5.0F : 2.8F), inside ? lampColor : outsideColor);
        }
    }
}

void markLamp(Pen& pen, const Frame& frame, const Lamp& lamp, bool selected) {
    constexpr float overEverything = 1e6F;
    constexpr int rays = 16;
    const LampHandles handles = handlesOf(frame, lamp);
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
            const bool affordable = triangleCount(frame) < 20'000;
            return apex +
                   ray * (affordable ? castRay(frame.parts, apex, ray, 4 * reach).value_or(reach) : reach);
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

LampHandles handlesOf(const Frame& frame, const Lamp& lamp) {
    const glm::mat4 worldFromEye = glm::inverse(frame.view.eyeFromWorld);
    const glm::vec3 apex = worldFromEye * lamp.eyePosition;
    const glm::vec3 axis = worldDirection(frame.view, lamp.eyeAxis);
    const float otherwise = glm::distance(frame.pose.position, frame.pose.target) / 2;
    const float reach =
        castRay(frame.parts, apex, axis, std::numeric_limits<float>::max()).value_or(otherwise);
    const glm::vec3 aim = apex + axis * std::max(reach, otherwise / 100);
    return {apex, aim, firstInPicture(frame.view, apex, aim)};
}

const Lamp* findLamp(const Frame& frame, std::size_t index) {
    const auto found = std::find_if(frame.lamps.begin(), frame.lamps.end(),
                                    [&](const Lamp& lamp) { return lamp.index == index; });
    return found == frame.lamps.end() ? nullptr : &*found;
}

std::string overlayNotice(const Frame& frame, const Overlays& overlays) {
    const bool marks = overlays[Overlay::vertices] || overlays[Overlay::normals];
    return marks && vertexCount(frame) > maxMarkedVertices ? "There are too many vertices to mark." : "";
}

OverlayLines overlayLinesOf(const Frame& frame, const Display& display, std::size_t selectedLight) {
    const Overlays& overlays = display.overlays;
    OverlayLines overlay;
    Pen pen(frame.view, display.samples, overlay.segments);
    if (overlays[Overlay::mesh])
        overlay.edgeWidth = pen.unit();
    if ((overlays[Overlay::vertices] || overlays[Overlay::normals]) &&
        vertexCount(frame) <= maxMarkedVertices)
        markVertices(pen, frame, overlays, findLamp(frame, selectedLight));
    for (const Lamp& lamp : frame.lamps) {
        if (overlays[Overlay::lamp] && lamp.positional())
            markLamp(pen, frame, lamp, lamp.index == selectedLight);
    }
    return overlay;
}

} // namespace spotlab
