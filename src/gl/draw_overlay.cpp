#include "gl/draw_scene.h"

#include "geometry/surface.h"

#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

namespace spotlab::gl {
namespace {

void drawEdges(const Frame& frame, float width, Uploads& uploads) {
    glClear(GL_DEPTH_BUFFER_BIT);
    depthPrepass(frame, 1 + width, uploads);

    glColor4fv(glm::value_ptr(OverlayLines::edgeColor));
    glLineWidth(width);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    uploads.drawDepthOnly(frame.parts, frame.view);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
}

/// As a polygon, since wide lines and large points are limited on some drivers and vanish at a tile's edge.
void drawSegment(const Segment& segment, const Viewpoint& view) {
    constexpr int segments = 6; // in each round end
    const glm::vec2 along = segment.to - segment.from;
    const glm::vec2 forward = along == glm::vec2(0) ? glm::vec2(1, 0) : glm::normalize(along);
    glColor4fv(glm::value_ptr(segment.color));
    glBegin(GL_TRIANGLE_FAN);
    for (const float side : {1.0F, -1.0F}) {
        const glm::vec3 end = side > 0 ? segment.to : segment.from;
        const float depth =
            glm::clamp(view.clipFromEye[3].z * end.z - view.clipFromEye[2].z, -1.0F, 0.99999F);
        for (int i = 0; i <= segments; ++i) {
            const glm::vec2 c = side * segment.radius * onCircle(0.5F * float(i) / segments);
            const glm::vec2 point = glm::vec2(end) + c.y * forward + c.x * glm::vec2(-forward.y, forward.x);
            glVertex3f(point.x, point.y, depth);
        }
    }
    glEnd();
}

} // namespace

void drawOverlay(const Frame& frame, const OverlayLines& overlay, glm::vec2 offset, Uploads& uploads) {
    if (overlay.empty())
        return;
    const SavedState saved(GL_ENABLE_BIT | GL_DEPTH_BUFFER_BIT | GL_LINE_BIT | GL_CURRENT_BIT);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    if (overlay.edgeWidth > 0)
        drawEdges(frame, overlay.edgeWidth, uploads);

    glDepthMask(GL_FALSE);
    const glm::vec2 end = offset + glm::vec2(frame.view.size);
    loadMatrix(GL_PROJECTION, glm::ortho(offset.x, end.x, end.y, offset.y, 1.0F, -1.0F));
    loadMatrix(GL_MODELVIEW, glm::mat4(1));
    for (const Segment& segment : overlay.segments)
        drawSegment(segment, frame.view);
}

} // namespace spotlab::gl
