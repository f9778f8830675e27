#pragma once

#include "frame/frame.h"
#include "grader/shader/sources.h"
#include "grader/shader/variables.h"

namespace spotlab::grader {

/// A linked program that draws with the inputs of an assignment. Its context must outlive it.
class Shader {
public:
    /// `solution` is the solution's vertex shader, whose explicit locations say what an attribute is if
    /// its name is not listed.
    Shader(gl::Program program, const Sources& sources, const Assignment& assignment, const Source& solution);

    void setInputs(const Inputs& inputs, Space space);

    /// Draws into the current viewport, and leaves no program, buffer or array in use.
    void draw(const Mesh& mesh, const Values& values);

    /// The same for each part of a frame, lit by its first lamp.
    void draw(const Frame& frame);

    [[nodiscard]] GLuint program() const { return program_.name(); }
    [[nodiscard]] const Sources& sources() const { return sources_; }
    [[nodiscard]] const std::vector<Variable>& variables() const { return variables_; }

    /// What variables()[index] is given. Nothing if it is not listed, or if its type cannot hold that.
    [[nodiscard]] const std::optional<Input>& inputOf(std::size_t index) const { return inputs_[index]; }

private:
    void setUniforms(const Values& values);
    void drawMesh(const Mesh& mesh, const Values& values);
    [[nodiscard]] std::vector<float> numbersOf(std::size_t index, const Values& values) const;

    gl::Program program_;
    Sources sources_;
    std::vector<Variable> variables_;
    std::map<std::string, std::string> solutionsNames_; ///< of attributes at the same explicit locations
    std::vector<std::optional<Input>> inputs_;
    Space space_ = Space::eye;
    bool fixedFunction_; ///< the context has that state

    gl::Buffer vertices_ = gl::Buffer::from(glGenBuffers);
    gl::Buffer triangles_ = gl::Buffer::from(glGenBuffers);
    std::map<GLint, gl::Buffer> blocks_;
    std::map<std::size_t, gl::Texture> textures_;
};

/// Whether a variable's type can hold an input.
bool fits(const Variable& variable, const Input& input);

/// Whether the current context is of the core profile, which has no fixed-function state.
bool isCoreProfile();

} // namespace spotlab::grader
