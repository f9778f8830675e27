#pragma once

#include <string>
#include <vector>

namespace spotlab::gl {

/// What the current context offers. All code asks this, and nothing else, before it uses more than
/// OpenGL 1.1.
struct Capabilities {
    std::string vendor;
    std::string renderer;
    std::string version;
    std::string glslVersion; ///< empty without shaders
    bool software = false;   ///< it draws on the processor, where multisampling is costly

    bool glsl = false;      ///< GLSL 1.20
    bool singlePass = true; ///< it is worth trying all the lights in one shader
    bool buffers = false;
    bool framebuffers = false;
    bool multisampling = false;
    bool anySizeTextures = false;
    bool separateSpecular = false;
    bool wrapModes = false; ///< GL_CLAMP_TO_EDGE and GL_MIRRORED_REPEAT

    int maxTextureSide = 64;
    int maxViewportSide = 64;
    int textureUnits = 1; ///< that a fragment shader can read
};

/// Loads OpenGL's functions for the current context and asks what it offers, leaving out the features
/// that the environment variable SPOTLAB_DISABLE names. Throws DriverError if there is no context.
Capabilities detectCapabilities();

/// A sentence of advice if the environment keeps the driver from offering what it has; otherwise empty.
std::string environmentAdvice();

/// Something a driver may lack, and what spotlab does without it.
struct Feature {
    const char* name; ///< for SPOTLAB_DISABLE and JSON
    const char* description;
    const char* fallback;
    bool Capabilities::*present;
};

const std::vector<Feature>& allFeatures();

} // namespace spotlab::gl
