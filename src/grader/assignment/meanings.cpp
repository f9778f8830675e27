#include "grader/assignment/meanings.h"

#include "geometry/mesh.h"

#include <algorithm>
#include <cmath>

namespace spotlab::grader {
namespace {

using Kind = Meaning::Kind;
using V = const Values&;
using M = const glm::mat4&;

glm::mat4 column(glm::vec4 vector) {
    return {vector, glm::vec4(0), glm::vec4(0), glm::vec4(0)};
}

glm::mat4 number(double value) {
    return column(glm::vec4(float(value)));
}

template <Color first, Color second = Color::white>
glm::mat4 color(V v, M /*spaceFromEye*/) {
    return column({v[first] * v[second], 1});
}

} // namespace

void Values::setCone(double cutoff, double inner) {
    cosCutoff = std::cos(glm::radians(cutoff));
    cosInner = std::cos(glm::radians(inner));
}

double degreesOfCosine(double cosine) {
    return glm::degrees(std::acos(std::clamp(cosine, -1.0, 1.0)));
}

const std::vector<Meaning>& allMeanings() {
    // clang-format off
    static const std::vector<Meaning> meanings{
        {"vertex.position", Kind::vertex, nullptr},
        {"vertex.normal", Kind::vertex, nullptr},
        {"vertex.uv", Kind::vertex, nullptr},
        {"matrix.model", Kind::matrix, [](V v, M) { return v.worldFromMesh; }},
        {"matrix.view", Kind::matrix, [](V v, M) { return v.eyeFromWorld; }},
        {"matrix.projection", Kind::matrix, [](V v, M) { return v.clipFromEye; }},
        {"matrix.model_view", Kind::matrix, [](V v, M) { return v.eyeFromMesh(); }},
        {"matrix.view_projection", Kind::matrix, [](V v, M) { return v.clipFromEye * v.eyeFromWorld; }},
        {"matrix.model_view_projection", Kind::matrix, [](V v, M) { return v.clipFromEye * v.eyeFromMesh(); }},
        {"matrix.normal", Kind::matrix, [](V v, M) { return glm::mat4(normalMatrix(v.eyeFromMesh())); }},
        {"matrix.world_normal", Kind::matrix, [](V v, M) { return glm::mat4(normalMatrix(v.worldFromMesh)); }},
        {"camera.position", Kind::vector, [](V, M space) { return column(space[3]); }},
        {"light.position", Kind::vector, [](V v, M space) { return column(space * glm::vec4(v.lamp, 1)); }},
        {"light.direction", Kind::vector, [](V v, M space) { return column(space * glm::vec4(v.axis, 0)); }},
        {"light.toward", Kind::vector, [](V v, M space) { return column(space * glm::vec4(-v.axis, 0)); }},
        {"light.ambient", Kind::color, color<Color::lightAmbient>},
        {"light.diffuse", Kind::color, color<Color::lightDiffuse>},
        {"light.specular", Kind::color, color<Color::lightSpecular>},
        {"light.color", Kind::color, color<Color::lightDiffuse>},
        {"light.exponent", Kind::number, [](V v, M) { return number(v.exponent); }},
        {"light.constant", Kind::number, [](V v, M) { return number(v.attenuation[0]); }},
        {"light.linear", Kind::number, [](V v, M) { return number(v.attenuation[1]); }},
        {"light.quadratic", Kind::number, [](V v, M) { return number(v.attenuation[2]); }},
        {"light.attenuation", Kind::vector, [](V v, M) { return column({v.attenuation, 0}); }},
        {"light.cutoff_degrees", Kind::number, [](V v, M) { return number(degreesOfCosine(v.cosCutoff)); }},
        {"light.cutoff_radians", Kind::number, [](V v, M) { return number(glm::radians(degreesOfCosine(v.cosCutoff))); }},
        {"light.cos_cutoff", Kind::number, [](V v, M) { return number(v.cosCutoff); }},
        {"light.inner_cutoff_degrees", Kind::number, [](V v, M) { return number(degreesOfCosine(v.cosInner)); }},
        {"light.inner_cutoff_radians", Kind::number, [](V v, M) { return number(glm::radians(degreesOfCosine(v.cosInner))); }},
        {"light.cos_inner_cutoff", Kind::number, [](V v, M) { return number(v.cosInner); }},
        {"material.ambient", Kind::color, color<Color::materialAmbient>},
        {"material.diffuse", Kind::color, color<Color::materialDiffuse>},
        {"material.specular", Kind::color, color<Color::materialSpecular>},
        {"material.color", Kind::color, color<Color::materialDiffuse>},
        {"material.emission", Kind::color, color<Color::emission>},
        {"material.shininess", Kind::number, [](V v, M) { return number(v.shininess); }},
        {"product.ambient", Kind::color, color<Color::lightAmbient, Color::materialAmbient>},
        {"product.diffuse", Kind::color, color<Color::lightDiffuse, Color::materialDiffuse>},
        {"product.specular", Kind::color, color<Color::lightSpecular, Color::materialSpecular>},
        {"scene.ambient", Kind::color, color<Color::sceneAmbient>},
    };
    // clang-format on
    return meanings;
}

const Meaning* findMeaning(std::string_view name) {
    for (const Meaning& meaning : allMeanings()) {
        if (name == meaning.name)
            return &meaning;
    }
    return nullptr;
}

} // namespace spotlab::grader
