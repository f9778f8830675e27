#include "gl/programs/program.h"

#include <array>

namespace spotlab::gl {
namespace {

template <typename GetLog>
std::string logOf(GLuint object, GetLog getLog) {
    std::array<char, 8192> log{};
    getLog(object, GLsizei(log.size() - 1), nullptr, log.data());
    return log[0] == '\0' ? "the driver gave no reason" : log.data();
}

/// Returns the log if it does not compile.
std::string attach(GLuint program, GLenum stage, const std::string& source) {
    const Shader shader(glCreateShader(stage));
    const char* text = source.c_str();
    glShaderSource(shader.name(), 1, &text, nullptr);
    glCompileShader(shader.name());
    GLint compiled = GL_FALSE;
    glGetShaderiv(shader.name(), GL_COMPILE_STATUS, &compiled);
    if (compiled == GL_FALSE)
        return logOf(shader.name(), glGetShaderInfoLog);
    glAttachShader(program, shader.name());
    return {};
}

} // namespace

BuiltProgram buildProgram(const std::string& vertexSource, const std::string& fragmentSource) {
    Program program(glCreateProgram());
    if (std::string log = attach(program.name(), GL_VERTEX_SHADER, vertexSource); !log.empty())
        return {{}, BuiltProgram::Stage::vertex, std::move(log)};
    if (std::string log = attach(program.name(), GL_FRAGMENT_SHADER, fragmentSource); !log.empty())
        return {{}, BuiltProgram::Stage::fragment, std::move(log)};
    glLinkProgram(program.name());
    GLint linked = GL_FALSE;
    glGetProgramiv(program.name(), GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE)
        return {{}, BuiltProgram::Stage::link, logOf(program.name(), glGetProgramInfoLog)};
    return {std::move(program), {}, {}};
}

} // namespace spotlab::gl
