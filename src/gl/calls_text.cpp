#include "gl/calls.h"

#include "base/text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <glm/gtx/component_wise.hpp>

#include <algorithm>

namespace spotlab::gl {
namespace {

constexpr std::array<const char*, 12> functionNames{
    "glEnable",      "glDisable",      "glShadeModel", "glMatrixMode", "glLoadIdentity", "glLoadMatrixf",
    "glLightModeli", "glLightModelfv", "glLightf",     "glLightfv",    "glMaterialf",    "glMaterialfv"};

/// With as few decimals as give the same number but for rounding error: -3.35, and not -3.3500001.
std::string digitsOf(float number) {
    const double size = std::abs(number);
    const double tolerance = std::max(std::min(1e-5 * size, 5e-6), 2.5e-7 * size);
    for (int decimals = 0; decimals < 30; ++decimals) {
        const double scale = std::pow(10.0, decimals);
        if (const double rounded = std::round(number * scale) / scale;
            std::abs(rounded - number) <= tolerance)
            return fmt::format("{}", float(rounded) + 0.0F);
    }
    return "0";
}

std::string constantOf(float number) {
    const std::string digits = digitsOf(number);
    return digits.find_first_of(".e") == std::string::npos ? digits : digits + "f";
}

/// Zero in place of what is left when a sum that should be zero is rounded.
float withoutNoise(float number, float largest) {
    return std::abs(number) < 1e-6F * std::min(largest, 1.0F) ? 0 : number;
}

/// Four numbers to a line, one under the other. OpenGL stores a matrix column by column.
std::string matrixLines(const std::vector<std::string>& numbers, std::string_view indent) {
    std::string lines;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        if (i % 4 == 0)
            lines += fmt::format("\n{}", indent);
        lines += fmt::format(" {:>10}{}", numbers[i], i + 1 < numbers.size() ? "," : "");
    }
    return lines;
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
    CallText text{fmt::format("{}({}", functionNames[std::size_t(call.function)], fmt::join(arguments, ", ")),
                  {},
                  call.count > 1 ? "));" : ");"};
    const auto [min, max] = std::minmax_element(call.numbers.begin(), call.numbers.end());
    for (std::size_t i = 0; i < std::size_t(call.count); ++i)
        text.numbers.push_back(constantOf(withoutNoise(call.numbers[i], std::max(-*min, *max))));
    return text;
}

std::string lookAtText(const Pose& pose) {
    const auto three = [](glm::vec3 vector) {
        const auto digits = [&](int i) {
            return digitsOf(withoutNoise(vector[i], glm::compMax(glm::abs(vector))));
        };
        return fmt::format("{}, {}, {}", digits(0), digits(1), digits(2));
    };
    return fmt::format("gluLookAt({},  {},  {})", three(pose.position), three(pose.target), three(pose.up));
}

std::string linesOf(const Call& call, std::string_view indent) {
    const CallText text = textOf(call);
    const std::string comment =
        call.comment.empty()
            ? ""
            : fmt::format("\n{}/* {} */\n", indent,
                          fmt::join(split(call.comment, '\n'), fmt::format("\n{}   ", indent)));
    const std::string numbers = call.function == Function::loadMatrixf
                                    ? " /* a column on each line */" + matrixLines(text.numbers, indent)
                                    : fmt::format("{}", fmt::join(text.numbers, ", "));
    return fmt::format("{}{}{}{}{}\n", comment, indent, text.opening, numbers, text.closing);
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
