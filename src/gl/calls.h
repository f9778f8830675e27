#pragma once

#include "frame/frame.h"
#include "scene/keys.h"

#include <GL/glew.h>

#include <string>
#include <vector>

// The lighting state as a list of OpenGL calls. The same list goes to the driver, appears in the panel and
// is printed by `spotlab calls`, so what a student reads is what runs.

namespace spotlab::gl {

/// An OpenGL constant with its name.
struct Constant {
    GLenum value = 0;
    const char* name = nullptr;
};

enum class Function {
    enable,
    disable,
    shadeModel,
    matrixMode,
    loadIdentity,
    loadMatrixf,
    lightModeli,
    lightModelfv,
    lightf,
    lightfv,
    materialf,
    materialfv
};

struct Call {
    Function function;
    Constant first{};  ///< the light, the face, or the only constant
    Constant second{}; ///< the parameter, or for glLightModeli its value
    std::array<float, 16> numbers{};
    int count = 0;             ///< of the numbers
    const char* key = nullptr; ///< the scene key that the numbers come from
    std::size_t index = 0;     ///< which light or object that key belongs to
    int component = 0;         ///< which of the key's numbers comes first here
    std::string comment{};
};

/// The table of the scene that a call's numbers come from.
Table tableOf(const Call& call);

/// Sets up every light, and leaves the camera's matrix as the modelview matrix.
/// `hasColorControl` is whether the driver knows GL_LIGHT_MODEL_COLOR_CONTROL.
std::vector<Call> lightingCalls(const Frame& frame, bool hasColorControl = true);

std::vector<Call> materialCalls(const Material& material, std::size_t object);

/// A call as C, in the three pieces before, of and after its numbers.
struct CallText {
    std::string opening;
    std::vector<std::string> numbers;
    std::string closing;
};

CallText textOf(const Call& call);

/// The camera as one call, to read in place of its matrix.
std::string lookAtText(const Pose& pose);

/// A call as C, under its comment if it has one.
std::string linesOf(const Call& call, std::string_view indent);

/// A C99 file with a function for the lighting and one for each part's material.
std::string callsAsC(const Frame& frame);

} // namespace spotlab::gl
