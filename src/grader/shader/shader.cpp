#include "grader/shader/shader.h"

#include "gl/draw_scene.h"
#include "gl/uploads.h"
#include "grader/shader/glsl_text.h"

#include <algorithm>
#include <cstddef>

namespace spotlab::grader {
namespace {

using Kind = Meaning::Kind;

/// The list's own entry, or for an element of an array its share of a constant given to the whole.
std::optional<Input> lookUp(const Inputs& inputs, const std::string& name, std::size_t size) {
    if (const auto found = inputs.find(name); found != inputs.end())
        return found->second;
    const std::size_t bracket = name.rfind('[');
    const auto array = name.back() == ']' ? inputs.find(name.substr(0, bracket)) : inputs.end();
    if (array == inputs.end())
        return std::nullopt;
    Input input = array->second;
    const std::size_t first = std::stoul(name.substr(bracket + 1)) * size;
    if (first > 0 && first >= input.constant.size())
        return std::nullopt;
    input.constant.erase(input.constant.begin(), input.constant.begin() + std::ptrdiff_t(first));
    input.constant.resize(std::min(size, input.constant.size()));
    return input;
}

void setFixedFunction(const Values& values) {
    Frame frame;
    frame.lighting.ambient = values[Color::sceneAmbient];
    Lamp lamp;
    lamp.attach = Attach::camera;
    lamp.position = {values.lamp, 1};
    lamp.direction = values.axis;
    lamp.cutoff = values.cosCutoff <= -1 ? noCone : std::min(float(degreesOfCosine(values.cosCutoff)), 90.0F);
    lamp.exponent = std::min(values.exponent, 128.0F);
    lamp.attenuation = values.attenuation;
    lamp.ambient = values[Color::lightAmbient];
    lamp.diffuse = values[Color::lightDiffuse];
    lamp.specular = values[Color::lightSpecular];
    frame.lamps = {lamp, lamp};
    frame.lamps.back().index = values.secondLight;
    gl::issue(gl::lightingCalls(frame));
    gl::issue(gl::materialCalls({values[Color::materialAmbient], values[Color::materialDiffuse],
                                 values[Color::materialSpecular], values[Color::emission],
                                 std::min(values.shininess, 128.0F)},
                                0));
    gl::loadMatrix(GL_PROJECTION, values.clipFromEye);
    gl::loadMatrix(GL_MODELVIEW, values.eyeFromMesh());
}

Values valuesOf(const Frame& frame, const Part& part) {
    Values values{part.worldFromMesh, frame.view.eyeFromWorld, frame.view.clipFromEye};
    values[Color::sceneAmbient] = frame.lighting.ambient;
    values[Color::materialAmbient] = part.material.ambient;
    values[Color::materialDiffuse] = part.material.diffuse;
    values[Color::materialSpecular] = part.material.specular;
    values[Color::emission] = part.material.emission;
    values.shininess = std::max(part.material.shininess, 1e-4F);
    if (frame.lamps.empty())
        return values;
    const Lamp& lamp = frame.lamps.front();
    values.lamp = glm::vec3(lamp.eyePosition) * (lamp.positional() ? 1.0F : 1e4F);
    values.axis = lamp.eyeAxis;
    const bool soft = lamp.edge != Edge::hard && lamp.cosInner > lamp.cosCutoff;
    values.setCone(lamp.cutoff, soft ? degreesOfCosine(lamp.cosInner) : 0.75 * lamp.cutoff);
    values.exponent = lamp.exponent;
    values.attenuation = lamp.positional() ? lamp.attenuation : glm::vec3(1, 0, 0);
    values[Color::lightAmbient] = lamp.ambient;
    values[Color::lightDiffuse] = lamp.diffuse;
    values[Color::lightSpecular] = lamp.specular;
    return values;
}

const void* offsetInBuffer(std::size_t bytes) {
    return reinterpret_cast<const void*>(bytes); // NOLINT(performance-no-int-to-ptr)
}

} // namespace

bool isCoreProfile() {
    GLint mask = 0;
    if (GLEW_VERSION_3_2 != 0)
        glGetIntegerv(GL_CONTEXT_PROFILE_MASK, &mask);
    return (mask & GL_CONTEXT_CORE_PROFILE_BIT) != 0;
}

bool fits(const Variable& variable, const Input& input) {
    const bool texture = variable.base == Variable::Base::sampler2D;
    if (variable.base == Variable::Base::other || (variable.attribute && variable.columns > 1))
        return false;
    if (input.meaning == nullptr) {
        const std::size_t count = input.constant.size();
        const std::size_t size = texture ? 4 : variable.size();
        return count == 1 || count == size || (count == 3 && size == 4);
    }
    switch (input.meaning->kind) {
    case Kind::vertex: return variable.attribute;
    case Kind::matrix: return variable.columns >= 3;
    case Kind::vector: return variable.columns == 1 && variable.rows >= 3;
    case Kind::color:
    case Kind::number: break;
    }
    return variable.columns == 1;
}

Shader::Shader(gl::Program program, const Sources& sources, const Assignment& assignment,
               const Source& solution)
    : program_(std::move(program)), sources_(sources), variables_(activeVariables(program_.name())),
      fixedFunction_(!isCoreProfile()) {
    const std::vector<Declaration> solutions = declarationsIn(withoutComments(solution.text));
    for (const Declaration& own : declarationsIn(withoutComments(sources.vertex.text))) {
        for (const Declaration& theirs : solutions) {
            if (own.storage == "in" && theirs.storage == "in" && own.location >= 0 &&
                own.location == theirs.location)
                solutionsNames_[own.name] = theirs.name;
        }
    }
    setInputs(assignment.inputs, assignment.space);
}

void Shader::setInputs(const Inputs& inputs, Space space) {
    space_ = space;
    inputs_.clear();
    for (const Variable& variable : variables_) {
        std::optional<Input> input = lookUp(inputs, variable.name, variable.sampler ? 3 : variable.size());
        if (!input && variable.attribute && solutionsNames_.count(variable.name) > 0)
            input = lookUp(inputs, solutionsNames_[variable.name], variable.size());
        inputs_.push_back(input && fits(variable, *input) ? input : std::nullopt);
    }
}

std::vector<float> Shader::numbersOf(std::size_t index, const Values& values) const {
    const Variable& variable = variables_[index];
    const std::optional<Input>& input = inputs_[index];
    const std::size_t rows = variable.sampler || variable.attribute ? 4 : std::size_t(variable.rows);
    std::vector<float> numbers(rows * std::size_t(variable.columns));
    if (!input)
        return variable.initial.empty() ? numbers : variable.initial;
    if (input->meaning == nullptr) {
        const std::vector<float>& constant = input->constant;
        for (std::size_t i = 0; i < numbers.size(); ++i) {
            if (constant.size() > 1)
                numbers[i] = i < constant.size() ? constant[i] : 1;
            else if (variable.columns == 1 || i % rows == i / rows)
                numbers[i] = constant.front();
        }
        return numbers;
    }
    const glm::mat4 value = input->meaning->value(
        values, space_ == Space::eye ? glm::mat4(1) : glm::inverse(values.eyeFromWorld));
    for (std::size_t i = 0; i < numbers.size(); ++i)
        numbers[i] = value[int(i / rows)][int(i % rows)];
    return numbers;
}

void Shader::setUniforms(const Values& values) {
    std::map<GLint, std::vector<char>> bytes;
    GLint units = 0;
    glGetIntegerv(GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS, &units);
    GLint unit = 0;
    for (std::size_t i = 0; i < variables_.size(); ++i) {
        const Variable& variable = variables_[i];
        if (variable.attribute)
            continue;
        const std::vector<float> numbers = numbersOf(i, values);
        if (variable.block >= 0) {
            GLint size = 0;
            glGetActiveUniformBlockiv(program(), GLuint(variable.block), GL_UNIFORM_BLOCK_DATA_SIZE, &size);
            bytes[variable.block].resize(std::size_t(size));
            setMember(variable, numbers, bytes[variable.block]);
        } else if (variable.sampler && unit < units) {
            // A unit for each: samplers of two kinds may not share one. One that is not listed reads black.
            glActiveTexture(GLenum(GL_TEXTURE0 + unit));
            glUniform1i(variable.location, unit++);
            const Pixel color = toPixel({numbers[0], numbers[1], numbers[2]});
            textures_[i] = gl::makeTexture(Image({1, 1}, color), GL_NEAREST);
        } else {
            setUniform(variable, numbers);
        }
    }
    glActiveTexture(GL_TEXTURE0);
    for (const auto& [block, data] : bytes) {
        if (blocks_.count(block) == 0)
            blocks_[block] = gl::Buffer::from(glGenBuffers);
        glUniformBlockBinding(program(), GLuint(block), GLuint(block));
        glBindBufferBase(GL_UNIFORM_BUFFER, GLuint(block), blocks_[block].name());
        glBufferData(GL_UNIFORM_BUFFER, GLsizeiptr(data.size()), data.data(), GL_STREAM_DRAW);
    }
}

void Shader::drawMesh(const Mesh& mesh, const Values& values) {
    glBindBuffer(GL_ARRAY_BUFFER, vertices_.name());
    glBufferData(GL_ARRAY_BUFFER, GLsizeiptr(mesh.vertices.size() * sizeof(Vertex)), mesh.vertices.data(),
                 GL_STREAM_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, triangles_.name());
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, GLsizeiptr(mesh.triangles.size() * sizeof(Triangle)),
                 mesh.triangles.data(), GL_STREAM_DRAW);
    const void* position = offsetInBuffer(offsetof(Vertex, position));
    const void* normal = offsetInBuffer(offsetof(Vertex, normal));
    const void* uv = offsetInBuffer(offsetof(Vertex, uv));
    if (fixedFunction_) {
        glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
        glVertexPointer(3, GL_FLOAT, sizeof(Vertex), position);
        glNormalPointer(GL_FLOAT, sizeof(Vertex), normal);
        glTexCoordPointer(2, GL_FLOAT, sizeof(Vertex), uv);
        for (const int array : {GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_TEXTURE_COORD_ARRAY})
            glEnableClientState(GLenum(array));
    }
    std::vector<GLuint> arrays;
    for (std::size_t i = 0; i < variables_.size(); ++i) {
        if (!variables_[i].attribute || variables_[i].location < 0)
            continue;
        const auto location = GLuint(variables_[i].location);
        const Meaning* meaning = inputs_[i] ? inputs_[i]->meaning : nullptr;
        if (meaning == nullptr || meaning->kind != Kind::vertex) {
            glVertexAttrib4fv(location, numbersOf(i, values).data());
            continue;
        }
        const std::string_view name = meaning->name;
        glVertexAttribPointer(location, name == "vertex.uv" ? 2 : 3, GL_FLOAT, GL_FALSE, sizeof(Vertex),
                              name == "vertex.uv"       ? uv
                              : name == "vertex.normal" ? normal
                                                        : position);
        glEnableVertexAttribArray(arrays.emplace_back(location));
    }

    glDrawElements(GL_TRIANGLES, GLsizei(3 * mesh.triangles.size()), GL_UNSIGNED_INT, nullptr);

    std::for_each(arrays.begin(), arrays.end(), glDisableVertexAttribArray);
    if (fixedFunction_)
        glPopClientAttrib();
    glBindBuffer(GL_ARRAY_BUFFER, 0);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 0);
}

void Shader::draw(const Mesh& mesh, const Values& values) {
    std::optional<gl::SavedState> saved;
    if (fixedFunction_) {
        saved.emplace(GL_LIGHTING_BIT | GL_CURRENT_BIT);
        setFixedFunction(values);
    }
    glEnable(GL_DEPTH_TEST);
    glUseProgram(program());
    setUniforms(values);
    drawMesh(mesh, values);
    glUseProgram(0);
    glDisable(GL_DEPTH_TEST);
}

void Shader::draw(const Frame& frame) {
    for (const Part& part : frame.parts) {
        glFrontFace(mirrors(part.worldFromMesh) ? GL_CW : GL_CCW);
        draw(*part.mesh, valuesOf(frame, part));
    }
}

} // namespace spotlab::grader
