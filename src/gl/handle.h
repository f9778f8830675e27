#pragma once

#include <GL/glew.h>

#include <utility>

namespace spotlab::gl {

/// Owns one OpenGL object, which `destroy` deletes. It must not outlive its context.
template <void (*destroy)(GLuint)>
class Handle {
public:
    Handle() = default;
    explicit Handle(GLuint name) : name_(name) {}
    Handle(const Handle&) = delete;
    Handle(Handle&& other) noexcept : name_(std::exchange(other.name_, 0)) {}
    Handle& operator=(const Handle&) = delete;
    Handle& operator=(Handle&& other) noexcept {
        std::swap(name_, other.name_);
        return *this;
    }
    ~Handle() {
        if (name_ != 0)
            destroy(name_);
    }

    /// Takes the one name that a glGen function gives.
    template <typename Generate>
    static Handle from(Generate generate) {
        Handle handle;
        generate(1, &handle.name_);
        return handle;
    }

    [[nodiscard]] GLuint name() const { return name_; }

private:
    GLuint name_ = 0;
};

// clang-format off
inline void deleteBuffer(GLuint name) { glDeleteBuffers(1, &name); }
inline void deleteFramebuffer(GLuint name) { glDeleteFramebuffersEXT(1, &name); }
inline void deleteProgram(GLuint name) { glDeleteProgram(name); }
inline void deleteRenderbuffer(GLuint name) { glDeleteRenderbuffersEXT(1, &name); }
inline void deleteShader(GLuint name) { glDeleteShader(name); }
inline void deleteTexture(GLuint name) { glDeleteTextures(1, &name); }
// clang-format on

using Buffer = Handle<deleteBuffer>;
using Framebuffer = Handle<deleteFramebuffer>;
using Program = Handle<deleteProgram>;
using Renderbuffer = Handle<deleteRenderbuffer>;
using Shader = Handle<deleteShader>;
using Texture = Handle<deleteTexture>;

/// Puts back, when it goes out of scope, the state that glPushAttrib's `groups` cover.
class SavedState {
public:
    explicit SavedState(GLbitfield groups) { glPushAttrib(groups); }
    SavedState(const SavedState&) = delete;
    SavedState& operator=(const SavedState&) = delete;
    ~SavedState() { glPopAttrib(); }
};

} // namespace spotlab::gl
