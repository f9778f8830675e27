#include "gl/calls.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace spotlab::gl {
namespace {

/// The shortest C constant that is exactly this float.
std::string constantOf(float number) {
    const std::string digits = fmt::format("{}", number + 0.0F);
    return digits.find_first_of(".e") == std::string::npos ? digits : digits + "f";
}

std::string functionAsC(const std::string& name, const std::vector<Call>& calls) {
    std::string body;
    for (const Call& call : calls)
        body += linesOf(call, "    ");
    return fmt::format("void {}(void)\n{{\n{}}}\n", name, body);
}

} // namespace

CallText textOf(const Call& call) {
    std::vector<std::string_view> arguments;
    for (const Constant& constant : {call.first, call.second}) {
        if (constant.name != nullptr)
            arguments.emplace_back(constant.name);
    }
    if (call.count > 0)
        arguments.emplace_back(call.count > 1 ? "V(" : "");
    CallText text{fmt::format("{}({}", call.function.name, fmt::join(arguments, ", ")),
                  {},
                  call.count > 1 ? "));" : ");"};
    for (std::size_t i = 0; i < std::size_t(call.count); ++i)
        text.numbers.push_back(constantOf(call.numbers[i]));
    return text;
}

std::string linesOf(const Call& call, std::string_view indent) {
    const CallText text = textOf(call);
    const std::string comment =
        call.comment == nullptr ? "" : fmt::format("\n{}/* {} */\n", indent, call.comment);
    return fmt::format("{}{}{}{}{}\n", comment, indent, text.opening, fmt::join(text.numbers, ", "),
                       text.closing);
}

std::string callsAsC(const Frame& frame) {
    // Nothing that a user wrote is printed, not even a name in a comment, so none of it can become code.
    std::string file =
        R"(/* A scene's lighting set-up, as spotlab gives it to OpenGL. C99 or later, or C++. */
#if defined(_WIN32)
#include <windows.h>
#endif
#if defined(__APPLE__)
#include <OpenGL/gl.h>
#else
#include <GL/gl.h>
#endif

#ifndef GL_LIGHT_MODEL_COLOR_CONTROL /* OpenGL 1.2, which Windows' header lacks */
#define GL_LIGHT_MODEL_COLOR_CONTROL 0x81F8
#define GL_SINGLE_COLOR 0x81F9
#define GL_SEPARATE_SPECULAR_COLOR 0x81FA
#endif

/* V(1, 2, 3) is an array of floats. */
#ifdef __cplusplus
#include <initializer_list>
#define V(...) std::initializer_list<GLfloat>{__VA_ARGS__}.begin()
#else
#define V(...) (const GLfloat[]){__VA_ARGS__}
#endif

/* Call this every frame, before drawing. It leaves the camera in the modelview matrix. */
)";
    file += functionAsC("set_lighting", lightingCalls(frame));
    for (std::size_t i = 0; i < frame.parts.size(); ++i) {
        const Part& part = frame.parts[i];
        file += fmt::format("\n/* Call this before drawing object {}. */\n", part.object);
        file += functionAsC(fmt::format("set_material_{}", i), materialCalls(part.material, part.object));
    }
    return file;
}

} // namespace spotlab::gl
