#include "gl/offscreen.h"

namespace spotlab::gl {
namespace {

Renderbuffer attachStorage(GLenum attachment, GLenum format, glm::ivec2 size, int samples) {
    Renderbuffer storage = Renderbuffer::from(glGenRenderbuffersEXT);
    glBindRenderbufferEXT(GL_RENDERBUFFER_EXT, storage.name());
    if (samples > 0)
        glRenderbufferStorageMultisampleEXT(GL_RENDERBUFFER_EXT, samples, format, size.x, size.y);
    else
        glRenderbufferStorageEXT(GL_RENDERBUFFER_EXT, format, size.x, size.y);
    glFramebufferRenderbufferEXT(GL_FRAMEBUFFER_EXT, attachment, GL_RENDERBUFFER_EXT, storage.name());
    return storage;
}

} // namespace

BoundFramebuffer::BoundFramebuffer(GLuint name) {
    glGetIntegerv(GL_FRAMEBUFFER_BINDING_EXT, &earlier_);
    glBindFramebufferEXT(GL_FRAMEBUFFER_EXT, name);
}

BoundFramebuffer::~BoundFramebuffer() {
    glBindFramebufferEXT(GL_FRAMEBUFFER_EXT, GLuint(earlier_));
}

bool BoundFramebuffer::complete() {
    return glCheckFramebufferStatusEXT(GL_FRAMEBUFFER_EXT) == GL_FRAMEBUFFER_COMPLETE_EXT;
}

bool Offscreen::reserve(glm::ivec2 size, int samples) {
    if (glm::any(glm::greaterThan(size, size_))) {
        size_ = glm::max(size, size_);
        framebuffer_ = Framebuffer::from(glGenFramebuffersEXT);
        const BoundFramebuffer bound(framebuffer_.name());
        color_ = attachStorage(GL_COLOR_ATTACHMENT0_EXT, GL_RGBA8, size_, samples);
        const bool stencil = GLEW_EXT_packed_depth_stencil != 0;
        depth_ = attachStorage(GL_DEPTH_ATTACHMENT_EXT,
                               stencil ? GL_DEPTH24_STENCIL8_EXT : GL_DEPTH_COMPONENT24, size_, samples);
        if (stencil)
            glFramebufferRenderbufferEXT(GL_FRAMEBUFFER_EXT, GL_STENCIL_ATTACHMENT_EXT, GL_RENDERBUFFER_EXT,
                                         depth_.name());
        usable_ = BoundFramebuffer::complete();
    }
    return usable_;
}

} // namespace spotlab::gl
