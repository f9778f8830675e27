#pragma once

#include "gl/handle.h"

#include <string>
#include <vector>

// A linked program's uniforms and attributes, as the driver reports them.

namespace spotlab::grader {

struct Variable {
    enum class Base { real, integer, unsignedInteger, boolean, sampler2D, other };

    std::string name; ///< each element of an array is a variable of its own
    bool attribute = false;
    Base base = Base::other;
    bool sampler = false; ///< of any kind
    int rows = 1;
    int columns = 1;
    GLint location = -1;
    std::vector<float> initial; ///< of a uniform whose declaration gives it a value other than zero

    // For a member of a uniform block.
    GLint block = -1;
    std::size_t offset = 0;
    std::size_t matrixStride = 0;
    bool rowMajor = false;

    [[nodiscard]] std::size_t size() const { return std::size_t(rows) * std::size_t(columns); }
};

/// Those that the program reads, without OpenGL's own.
std::vector<Variable> activeVariables(GLuint program);

/// Sets a uniform of the program in use. `numbers` has size() of them, column after column.
void setUniform(const Variable& variable, const std::vector<float>& numbers);

/// The same for a member of a block, in that block's bytes.
void setMember(const Variable& variable, const std::vector<float>& numbers, std::vector<char>& block);

} // namespace spotlab::grader
