#include "gl/draw_scene.h"

#include <glm/gtc/matrix_transform.hpp>

namespace spotlab::gl {

void issue(const std::vector<Call>& calls) {
    for (const Call& call : calls) {
        const GLenum first = call.first.value;
        const GLenum second = call.second.value;
        const float* numbers = call.numbers.data();
        switch (call.function) {
        case Function::enable: glEnable(first); break;
        case Function::disable: glDisable(first); break;
        case Function::shadeModel: glShadeModel(first); break;
        case Function::matrixMode: glMatrixMode(first); break;
        case Function::loadIdentity: glLoadIdentity(); break;
        case Function::loadMatrixf: glLoadMatrixf(numbers); break;
        case Function::lightModeli: glLightModeli(first, GLint(second)); break;
        case Function::lightModelfv: glLightModelfv(first, numbers); break;
        case Function::lightf: glLightf(first, second, numbers[0]); break;
        case Function::lightfv: glLightfv(first, second, numbers); break;
        case Function::materialf: glMaterialf(first, second, numbers[0]); break;
        case Function::materialfv: glMaterialfv(first, second, numbers); break;
        }
    }
}

namespace {

void drawPart(const Part& part, const Viewpoint& view, Uploads& uploads) {
    issue(materialCalls(part.material, part.object));
    if (part.vertexColors)
        glEnable(GL_COLOR_MATERIAL); // which by default follows the colour with ambient and diffuse
    if (part.texture) {
        glEnable(GL_TEXTURE_2D);
        uploads.bind(part.texture, part.texture->wrap);
        loadMatrix(GL_TEXTURE, glm::scale(glm::mat4(1), {part.textureRepeat, part.textureRepeat, 1}));
    }
    glFrontFace(mirrors(part.worldFromMesh) ? GL_CW : GL_CCW);
    loadMatrix(GL_MODELVIEW, view.eyeFromWorld * part.worldFromMesh);
    uploads.draw(part);
    glDisable(GL_COLOR_MATERIAL);
    glDisable(GL_TEXTURE_2D);
}

/// Many parts hide each other, and few triangles are cheap to draw twice.
bool prepassIsWorthwhile(const Frame& frame) {
    const std::size_t pixels = std::size_t(frame.view.size.x) * std::size_t(frame.view.size.y);
    return frame.parts.size() > 8 && 50 * triangleCount(frame) <= pixels;
}

} // namespace

void depthPrepass(const Frame& frame, float pixels, Uploads& uploads) {
    const SavedState saved(GL_COLOR_BUFFER_BIT | GL_POLYGON_BIT);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(pixels, 2);
    uploads.drawDepthOnly(frame.parts, frame.view);
}

void clearScene(const Frame& frame, Uploads& uploads) {
    const glm::vec3 background = glm::vec3(toPixel(frame.background)) / 255.0F;
    glClearColor(background.r, background.g, background.b, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    if (prepassIsWorthwhile(frame))
        depthPrepass(frame, 1, uploads); // so that no hidden pixel is shaded
}

void drawScene(const Frame& frame, const std::function<GLuint(const Part&)>& programFor, Uploads& uploads,
               const Capabilities& capabilities) {
    glEnable(GL_DEPTH_TEST);
    glDisable(GL_DITHER);
    glHint(GL_PERSPECTIVE_CORRECTION_HINT, GL_NICEST); // or an old driver may interpolate in screen space
    loadMatrix(GL_PROJECTION, frame.view.clipFromEye);
    issue(lightingCalls(frame, capabilities.separateSpecular));

    GLuint bound = 0;
    for (const Part& part : frame.parts) {
        if (!intersectsFrustum(frame.view, part))
            continue;
        if (const GLuint program = programFor(part); program != bound)
            glUseProgram(bound = program);
        drawPart(part, frame.view, uploads);
    }

    if (bound != 0)
        glUseProgram(0);
    loadMatrix(GL_TEXTURE, glm::mat4(1));
    glShadeModel(GL_SMOOTH);

    glDisable(GL_LIGHTING);
    glDisable(GL_DEPTH_TEST);
}

} // namespace spotlab::gl
