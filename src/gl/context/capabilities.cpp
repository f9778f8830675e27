#include "gl/context/capabilities.h"

#include "base/error.h"
#include "base/text.h"

#include <GL/glew.h>

#include <algorithm>
#include <array>
#include <cstdlib>

namespace spotlab::gl {
namespace {

std::string stringOf(GLenum name) {
    const GLubyte* text = glGetString(name);
    return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

int integerOf(GLenum name) {
    std::array<GLint, 2> values{}; // GL_MAX_VIEWPORT_DIMS gives two
    glGetIntegerv(name, values.data());
    return name == GL_MAX_VIEWPORT_DIMS ? std::min(values[0], values[1]) : values[0];
}

void disableAsAsked(Capabilities& capabilities) {
    const char* list = std::getenv("SPOTLAB_DISABLE");
    for (const std::string_view name : split(list == nullptr ? "" : list, ',')) {
        if (!name.empty())
            capabilities.*
                allFeatures()[indexOfName(name, namesIn(allFeatures()), "SPOTLAB_DISABLE")].present = false;
    }
}

} // namespace

const std::vector<Feature>& allFeatures() {
    static const std::vector<Feature> features{
        {"glsl", "GLSL 1.20", "the CPU draws the per-pixel view", &Capabilities::glsl},
        {"single_pass", "all lights in one shader", "the per-pixel view takes one pass for each light",
         &Capabilities::singlePass},
        {"buffers", "buffer objects", "meshes are drawn from main memory", &Capabilities::buffers},
        {"framebuffers", "framebuffer objects", "pictures are read back in tiles, and the CPU draws shadows",
         &Capabilities::framebuffers},
        {"multisampling", "multisampling", "the window cannot smooth jagged edges",
         &Capabilities::multisampling},
        {"any_size_textures", "textures of any size", "images are resized to powers of two",
         &Capabilities::anySizeTextures},
        {"separate_specular", "separate specular colour", "a second fixed-function pass adds it",
         &Capabilities::separateSpecular},
        {"wrap_modes", "clamped and mirrored textures", "the CPU draws a model that has one",
         &Capabilities::wrapModes},
    };
    return features;
}

std::string environmentAdvice() {
    const char* indirect = std::getenv("LIBGL_ALWAYS_INDIRECT");
    if (indirect == nullptr || lowercase(indirect).find_first_of("1ty") != 0)
        return {};
    return "LIBGL_ALWAYS_INDIRECT is set. It asks for indirect rendering, which has no shaders, and which "
           "most X servers refuse. Run: unset LIBGL_ALWAYS_INDIRECT";
}

Capabilities detectCapabilities() {
    // Under EGL, GLEW loads all of OpenGL and then fails to find GLX, which is not needed.
    const GLenum loaded = glewInit();
    Capabilities found;
    found.version = stringOf(GL_VERSION);
    if (found.version.empty())
        throw DriverError("the OpenGL driver does not answer. Install or update the graphics driver, or draw "
                          "without one: spotlab render --renderer cpu");
    found.vendor = stringOf(GL_VENDOR);
    found.renderer = stringOf(GL_RENDERER);
    for (const char* name : {"llvmpipe", "softpipe", "swrast", "software", "gdi generic", "basic render"})
        found.software = found.software || contains(lowercase(found.renderer), name);
    found.maxTextureSide = std::max(64, integerOf(GL_MAX_TEXTURE_SIZE));
    found.maxViewportSide = std::max(64, integerOf(GL_MAX_VIEWPORT_DIMS));
    if (loaded != GLEW_OK && loaded != GLEW_ERROR_NO_GLX_DISPLAY)
        return found;

    // GLEW sets each of these only if it found all of the functions. GL_SHADING_LANGUAGE_VERSION is no
    // guide: Mesa answers it with 4.50 on a context that has no shaders at all.
    found.glsl = GLEW_VERSION_2_0 != 0 && GLEW_VERSION_2_1 != 0 && GLEW_VERSION_1_3 != 0;
    found.buffers = GLEW_VERSION_1_5 != 0;
    found.framebuffers = GLEW_EXT_framebuffer_object != 0;
    found.multisampling = GLEW_EXT_framebuffer_multisample != 0 && GLEW_EXT_framebuffer_blit != 0;
    // Some cards of 2004 claim 2.0 and leave such textures to software; those lack the extension.
    found.anySizeTextures = GLEW_ARB_texture_non_power_of_two != 0;
    found.separateSpecular = GLEW_VERSION_1_2 != 0;
    found.wrapModes = GLEW_VERSION_1_4 != 0;
    disableAsAsked(found);

    found.multisampling = found.multisampling && found.framebuffers && integerOf(GL_MAX_SAMPLES_EXT) >= 4;
    if (found.framebuffers)
        found.maxViewportSide =
            std::min(found.maxViewportSide, std::max(64, integerOf(GL_MAX_RENDERBUFFER_SIZE_EXT)));
    if (found.glsl) {
        found.glslVersion = stringOf(GL_SHADING_LANGUAGE_VERSION);
        found.textureUnits = integerOf(GL_MAX_TEXTURE_IMAGE_UNITS);
    }
    return found;
}

} // namespace spotlab::gl
