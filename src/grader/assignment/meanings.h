#pragma once

#include <glm/glm.hpp>

#include <array>
#include <string_view>
#include <vector>

// What a shader can be given, and the words by which an assignment asks for each thing.

namespace spotlab::grader {

/// `white` is no input: it stands where a term has no colour.
enum class Color {
    white,
    lightAmbient,
    lightDiffuse,
    lightSpecular,
    sceneAmbient,
    materialAmbient,
    materialDiffuse,
    materialSpecular,
    emission
};
constexpr std::array<Color, 4> lightColors{Color::lightAmbient, Color::lightDiffuse, Color::lightSpecular,
                                           Color::sceneAmbient};
constexpr std::array<Color, 4> materialColors{Color::materialAmbient, Color::materialDiffuse,
                                              Color::materialSpecular, Color::emission};

/// All that one draw call gives a shader. The lamp is in eye space, whichever space the shader gets it in.
struct Values {
    glm::mat4 worldFromMesh{1};
    glm::mat4 eyeFromWorld{1};
    glm::mat4 clipFromEye{1};

    glm::vec3 lamp{0};
    glm::vec3 axis{0, 0, -1};
    double cosCutoff = -1;
    double cosInner = 1;
    float exponent = 0;
    glm::vec3 attenuation{1, 0, 0};
    float shininess = 1;
    std::array<glm::vec3, 9> colors{glm::vec3(1)}; ///< all but `white` start black
    std::size_t secondLight = 0;                   ///< a GL_LIGHTn that is set up as GL_LIGHT0 is

    glm::vec3& operator[](Color color) { return colors[std::size_t(color)]; }
    const glm::vec3& operator[](Color color) const { return colors[std::size_t(color)]; }
    [[nodiscard]] glm::mat4 eyeFromMesh() const { return eyeFromWorld * worldFromMesh; }

    /// In degrees.
    void setCone(double cutoff, double inner);
};

double degreesOfCosine(double cosine);

/// The space in which a shader gets the lamp and the camera.
enum class Space { eye, world };

struct Meaning {
    enum class Kind { vertex, matrix, vector, color, number };

    const char* name;
    Kind kind;
    /// A matrix; or in the first column a vector or colour, or a number four times. Null for `vertex`.
    glm::mat4 (*value)(const Values& values, const glm::mat4& spaceFromEye);
};

const std::vector<Meaning>& allMeanings();

/// Null if there is none.
const Meaning* findMeaning(std::string_view name);

} // namespace spotlab::grader
