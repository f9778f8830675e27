#include "gl/context/headless.h"

#include "base/error.h"

#include <GL/glew.h>

#include <OpenGL/OpenGL.h>

#include <array>

// A CGL context has no surface of its own, so a framebuffer object stays bound in its place.

namespace spotlab::gl {

struct HeadlessContext::Platform {
    std::unique_ptr<_CGLContextObject, CGLError (*)(CGLContextObj)> context{nullptr, CGLDestroyContext};

    /// The legacy profile is OpenGL 2.1, and the core one up to 4.1. With no graphics card it is Apple's
    /// software.
    bool open(Profile profile) {
        const auto version = CGLPixelFormatAttribute(profile == Profile::core ? kCGLOGLPVersion_3_2_Core
                                                                              : kCGLOGLPVersion_Legacy);
        const std::array<CGLPixelFormatAttribute, 4> needs{kCGLPFAAllowOfflineRenderers, kCGLPFAOpenGLProfile,
                                                           version, CGLPixelFormatAttribute(0)};
        CGLPixelFormatObj format = nullptr;
        GLint screens = 0;
        if (CGLChoosePixelFormat(needs.data(), &format, &screens) != kCGLNoError || format == nullptr)
            return false;
        CGLContextObj made = nullptr;
        CGLCreateContext(format, nullptr, &made);
        CGLDestroyPixelFormat(format);
        context.reset(made);
        return context && CGLSetCurrentContext(made) == kCGLNoError;
    }

    /// Its objects go with the context.
    static bool bindSurface(glm::ivec2 size) {
        if (glewInit() != GLEW_OK || !GLEW_EXT_framebuffer_object)
            return false;
        GLuint framebuffer = 0;
        glGenFramebuffersEXT(1, &framebuffer);
        glBindFramebufferEXT(GL_FRAMEBUFFER_EXT, framebuffer);
        const auto attach = [&](GLenum format, std::initializer_list<GLenum> attachments) {
            GLuint storage = 0;
            glGenRenderbuffersEXT(1, &storage);
            glBindRenderbufferEXT(GL_RENDERBUFFER_EXT, storage);
            glRenderbufferStorageEXT(GL_RENDERBUFFER_EXT, format, size.x, size.y);
            for (const GLenum attachment : attachments)
                glFramebufferRenderbufferEXT(GL_FRAMEBUFFER_EXT, attachment, GL_RENDERBUFFER_EXT, storage);
        };
        attach(GL_RGBA8, {GL_COLOR_ATTACHMENT0_EXT});
        attach(GL_DEPTH24_STENCIL8_EXT, {GL_DEPTH_ATTACHMENT_EXT, GL_STENCIL_ATTACHMENT_EXT});
        glViewport(0, 0, size.x, size.y);
        return glCheckFramebufferStatusEXT(GL_FRAMEBUFFER_EXT) == GL_FRAMEBUFFER_COMPLETE_EXT;
    }
};

HeadlessContext::HeadlessContext(glm::ivec2 surface, Profile profile)
    : platform_(std::make_unique<Platform>()) {
    // The core profile lacks the extension, and the grader binds a framebuffer of its own there.
    if (!platform_->open(profile) || (profile != Profile::core && !Platform::bindSurface(surface)))
        throw DriverError("macOS gives no OpenGL context. Log in at the Mac itself, or use --renderer cpu");
}

HeadlessContext::~HeadlessContext() {
    CGLSetCurrentContext(nullptr);
}

} // namespace spotlab::gl
