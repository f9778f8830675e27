#pragma once

#include "grader/trials/setup.h"

// Finds out from a solution's own pictures what its terms are made of, and so which inputs isolate each.

namespace spotlab::grader {

/// One product of colours in the sum that a shader draws.
struct Product {
    Topic term; ///< ambient, diffuse or specular
    Color light;
    Color material;
    glm::vec3 gain{1};
};

/// What a solution uses.
struct Terms {
    std::vector<Product> products;
    float gamma = 1; ///< the sum is raised to 1 / gamma
    bool exponent = false;
    glm::bvec3 attenuation{false};

    /// The colours of a term's products.
    [[nodiscard]] std::vector<Color> colorsOf(Topic term) const;

    /// Whether any of a term shows when all other colours are black.
    [[nodiscard]] bool shows(Topic term, const std::vector<Color>& colors) const;
};

Terms termsOf(Shader& solution);

/// The ambient, diffuse and specular light that a shader draws with these values at their full strength: on
/// the cone's axis, at `distance`.
std::array<glm::vec3, 3> measureTerms(Shader& shader, const Values& values, float gamma = 1,
                                      float distance = 1);

/// `setup` with no diffuse or specular light, and with its ambient light as it was.
Setup withoutDirectLight(Setup setup, const Terms& terms);

/// As "emission" or "scene-ambient".
std::string nameOf(const Product& product);

} // namespace spotlab::grader
