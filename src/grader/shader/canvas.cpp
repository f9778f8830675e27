#include "grader/shader/canvas.h"

#include "base/error.h"
#include "base/os/desktop.h"
#include "gl/context/glut.h"
#include "gl/context/headless.h"
#include "grader/shader/shader.h"

namespace spotlab::grader {
namespace {

constexpr glm::ivec2 canvasSize(canvasSide);

#if !defined(_WIN32) && !defined(__APPLE__)
/// For a machine with a desktop and no EGL.
std::shared_ptr<void> hiddenWindow() {
    const auto window = std::shared_ptr<int>(new int(gl::openGlutWindow(canvasSize)), [](const int* number) {
        glutDestroyWindow(*number);
        delete number;
    });
    glutDisplayFunc([] {});
    glutHideWindow();
    glutMainLoopEvent(); // until which freeglut leaves it shown
    return window;
}
#endif

std::shared_ptr<void> openContext(gl::Profile profile) {
    std::shared_ptr<void> context;
    try {
        context = std::make_shared<gl::HeadlessContext>(canvasSize, profile);
    } catch (const DriverError&) {
#if !defined(_WIN32) && !defined(__APPLE__)
        if (const std::shared_ptr<void> desktop = holdDesktop(); desktop && profile != gl::Profile::core)
            context = hiddenWindow();
#endif
        if (!context)
            throw;
    }
    return context;
}

/// One bit for each pair of shaders whose GLSL the current context has.
unsigned suitability(const std::vector<Sources>& shaders) {
    unsigned bits = 0;
    for (const Sources& sources : shaders)
        bits = 2 * bits + (missingGlsl(sources).empty() ? 1 : 0);
    return bits;
}

/// The objects made here go with the context. gl::Offscreen needs an extension that no core profile has.
void bindFramebuffer() {
    const bool modern = GLEW_VERSION_3_0 != 0;
    GLuint name = 0;
    (modern ? glGenFramebuffers : glGenFramebuffersEXT)(1, &name);
    (modern ? glBindFramebuffer : glBindFramebufferEXT)(GL_FRAMEBUFFER, name);
    for (const auto& [attachment, format] : {std::pair<GLenum, GLenum>{GL_COLOR_ATTACHMENT0, GL_RGBA8},
                                             {GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24}}) {
        (modern ? glGenRenderbuffers : glGenRenderbuffersEXT)(1, &name);
        (modern ? glBindRenderbuffer : glBindRenderbufferEXT)(GL_RENDERBUFFER, name);
        (modern ? glRenderbufferStorage : glRenderbufferStorageEXT)(GL_RENDERBUFFER, format, canvasSide,
                                                                    canvasSide);
        (modern ? glFramebufferRenderbuffer : glFramebufferRenderbufferEXT)(GL_FRAMEBUFFER, attachment,
                                                                            GL_RENDERBUFFER, name);
    }
}

} // namespace

Canvas::Canvas(const std::vector<Sources>& shaders) : context_(openContext(gl::Profile::compatibility)) {
    const gl::Capabilities capabilities = gl::headlessCapabilities(canvasSize);
    if (!capabilities.glsl)
        throw DriverError("this driver has no GLSL 1.20, without which no shader can be graded");

    if (const unsigned usual = suitability(shaders); usual + 1 < 1U << shaders.size()) {
        context_.reset();
        bool better = false;
        try {
            context_ = openContext(gl::Profile::core);
            better = gl::detectCapabilities().glsl && GLEW_VERSION_3_0 != 0 && suitability(shaders) > usual;
        } catch (const DriverError&) { // the driver is older than the core profile
        }
        if (!better) {
            context_.reset();
            context_ = openContext(gl::Profile::compatibility);
            gl::detectCapabilities();
        }
    }
    const bool core = isCoreProfile();
    if (core) {
        GLuint arrays = 0;
        glGenVertexArrays(1, &arrays);
        glBindVertexArray(arrays);
    }
    if (core || capabilities.framebuffers)
        bindFramebuffer();
    glDisable(GL_DITHER);
}

} // namespace spotlab::grader
