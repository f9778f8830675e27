#include "grader/shader/variables.h"

#include "base/text.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace spotlab::grader {
namespace {

using Base = Variable::Base;
using NameBuffer = std::array<char, 1100>; // GLSL allows 1,024 letters

void setType(Variable& variable, GLenum type) {
    const std::array<std::pair<Base, std::array<GLenum, 4>>, 4> vectors{{
        {Base::real, {GL_FLOAT, GL_FLOAT_VEC2, GL_FLOAT_VEC3, GL_FLOAT_VEC4}},
        {Base::integer, {GL_INT, GL_INT_VEC2, GL_INT_VEC3, GL_INT_VEC4}},
        {Base::unsignedInteger,
         {GL_UNSIGNED_INT, GL_UNSIGNED_INT_VEC2, GL_UNSIGNED_INT_VEC3, GL_UNSIGNED_INT_VEC4}},
        {Base::boolean, {GL_BOOL, GL_BOOL_VEC2, GL_BOOL_VEC3, GL_BOOL_VEC4}},
    }};
    for (const auto& [base, types] : vectors) {
        if (const auto found = std::find(types.begin(), types.end(), type); found != types.end()) {
            variable.base = base;
            variable.rows = int(found - types.begin()) + 1;
        }
    }
    if (type >= GL_FLOAT_MAT2 && type <= GL_FLOAT_MAT4) {
        variable.base = Base::real;
        variable.rows = variable.columns = int(type - GL_FLOAT_MAT2) + 2;
    }
    if (type == GL_SAMPLER_2D)
        variable.base = Base::sampler2D;
    variable.sampler = (type >= GL_SAMPLER_1D && type <= GL_SAMPLER_2D_RECT_SHADOW) ||
                       (type >= GL_SAMPLER_1D_ARRAY && type <= GL_SAMPLER_CUBE_SHADOW);
}

GLint integerOf(GLuint program, GLenum name) {
    GLint value = 0;
    glGetProgramiv(program, name, &value);
    return value;
}

/// Returns the bytes from one element of an array to the next.
std::size_t findInBlock(Variable& variable, GLuint program, GLuint index) {
    const auto ask = [&](GLenum name) {
        GLint value = 0;
        glGetActiveUniformsiv(program, 1, &index, name, &value);
        return value;
    };
    if (GLEW_VERSION_3_1 == 0 && GLEW_ARB_uniform_buffer_object == 0)
        return 0;
    variable.block = ask(GL_UNIFORM_BLOCK_INDEX);
    if (variable.block < 0)
        return 0;
    variable.offset = std::size_t(ask(GL_UNIFORM_OFFSET));
    variable.matrixStride = std::size_t(ask(GL_UNIFORM_MATRIX_STRIDE));
    variable.rowMajor = ask(GL_UNIFORM_IS_ROW_MAJOR) != 0;
    return std::size_t(ask(GL_UNIFORM_ARRAY_STRIDE));
}

std::vector<float> initialValueOf(const Variable& variable, GLuint program) {
    if (variable.location < 0 || variable.sampler || variable.base == Base::other)
        return {};
    std::vector<float> numbers(variable.size());
    glGetUniformfv(program, variable.location, numbers.data());
    if (std::all_of(numbers.begin(), numbers.end(), [](float number) { return number == 0; }))
        return {};
    return numbers;
}

GLint wholeOf(float number) {
    return GLint(std::clamp(number, -2e9F, 2e9F));
}

} // namespace

std::vector<Variable> activeVariables(GLuint program) {
    std::vector<Variable> variables;
    NameBuffer name{};
    GLint count = 0;
    GLenum type = 0;
    for (GLuint i = 0; i < GLuint(integerOf(program, GL_ACTIVE_ATTRIBUTES)); ++i) {
        glGetActiveAttrib(program, i, GLsizei(name.size()), nullptr, &count, &type, name.data());
        if (startsWith(name.data(), "gl_"))
            continue;
        Variable& variable = variables.emplace_back();
        variable.name = name.data();
        variable.attribute = true;
        variable.location = glGetAttribLocation(program, name.data());
        setType(variable, type);
    }
    for (GLuint i = 0; i < GLuint(integerOf(program, GL_ACTIVE_UNIFORMS)); ++i) {
        glGetActiveUniform(program, i, GLsizei(name.size()), nullptr, &count, &type, name.data());
        if (startsWith(name.data(), "gl_"))
            continue;
        Variable variable;
        variable.name = name.data();
        setType(variable, type);
        const std::size_t stride = findInBlock(variable, program, i);
        const std::string array = variable.name.substr(
            0, variable.name.back() == ']' ? variable.name.rfind('[') : std::string::npos);
        for (GLint element = 0; element < count; ++element, variable.offset += stride) {
            if (count > 1)
                variable.name = array + "[" + std::to_string(element) + "]";
            variable.location = glGetUniformLocation(program, variable.name.c_str());
            variable.initial = initialValueOf(variable, program);
            variables.push_back(variable);
        }
    }
    return variables;
}

void setUniform(const Variable& variable, const std::vector<float>& numbers) {
    const auto index = std::size_t(variable.rows - 1);
    std::array<GLint, 16> whole{};
    std::transform(numbers.begin(), numbers.end(), whole.begin(), wholeOf);
    if (variable.columns > 1)
        std::array{glUniformMatrix2fv, glUniformMatrix3fv,
                   glUniformMatrix4fv}[index - 1](variable.location, 1, GL_FALSE, numbers.data());
    else if (variable.base == Base::real || variable.base == Base::boolean)
        std::array{glUniform1fv, glUniform2fv, glUniform3fv, glUniform4fv}[index](variable.location, 1,
                                                                                  numbers.data());
    else if (variable.base == Base::integer)
        std::array{glUniform1iv, glUniform2iv, glUniform3iv, glUniform4iv}[index](variable.location, 1,
                                                                                  whole.data());
    else if (variable.base == Base::unsignedInteger)
        std::array{glUniform1uiv, glUniform2uiv, glUniform3uiv,
                   glUniform4uiv}[index](variable.location, 1, reinterpret_cast<const GLuint*>(whole.data()));
}

void setMember(const Variable& variable, const std::vector<float>& numbers, std::vector<char>& block) {
    const auto rows = std::size_t(variable.rows);
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        const std::size_t row = i % rows;
        const std::size_t column = i / rows;
        const bool byRows = variable.rowMajor && variable.columns > 1;
        const std::size_t at = variable.offset + (byRows ? row : column) * variable.matrixStride +
                               (byRows ? column : row) * sizeof(float);
        const GLint whole = wholeOf(numbers[i]);
        if (at + sizeof(float) > block.size())
            continue;
        if (variable.base == Base::real)
            std::memcpy(&block[at], &numbers[i], sizeof(float));
        else
            std::memcpy(&block[at], &whole, sizeof whole);
    }
}

} // namespace spotlab::grader
