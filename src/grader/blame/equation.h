#pragma once

#include "grader/trials/terms.h"

// The lighting equation with a switch for each way in which courses write it, and for each way in which
// students get it wrong. With every switch at its default it is OpenGL's.

namespace spotlab::grader {

/// The factor that a term takes from n·l.
enum class Facing { ignored, gated, clamped, unclamped, absolute, reversed, squared, halfLambert };
/// The factor that a term takes from the cone.
enum class Confinement { none, spot, twice, rimOnly, outsideOnly };
/// What stands for the unit vector to the lamp.
enum class LampVector { right, reversed, unnormalised, position, toEye, axis };
enum class Rim {
    hard,
    inverted,
    linear,
    smoothstep,
    linearInAngle,
    smoothstepInAngle,
    fromAxis,
    notAbove,
    notBelow,
    unclamped
};
enum class Falloff { divided, multiplied, capped, termByTerm, inverse, inverseSquare, onePlusSquare };
enum class Distance { toLamp, toEye, lampToEye, one, squared, root, depth, lampToOrigin, toOrigin };
enum class Highlight {
    blinn,
    phong,
    halved,
    unnormalised,
    perLamp,
    reflectedAgainstNormal,
    halfAgainstView,
    nDotL,
    nDotV
};
enum class Viewer { local, infinite, reversed, infiniteReversed, unnormalised, cameraPosition };
enum class Normalising { perPixel, perVertex, never };
enum class PerVertex { nothing, vectors, everything };

struct Summand {
    Product product;
    Color again = Color::white; ///< a third colour
    Facing facing = Facing::ignored;
    Confinement cone = Confinement::spot;
    int attenuated = 1; ///< how many times
};

struct Equation {
    std::vector<Summand> summands;
    float gamma = 1;
    PerVertex perVertex = PerVertex::nothing;
    bool blackOutsideCone = false;

    // Matrices that are the identity unless a vector is in the wrong space.
    glm::mat4 pointError{1};
    glm::mat4 normalError{1}; ///< applies to the mesh's own unit normal, if `wrongNormals`
    bool wrongNormals = false;
    glm::vec3 eye{0};
    Normalising normalising = Normalising::perPixel;

    LampVector forDiffuse = LampVector::right;
    LampVector forHighlight = LampVector::right;
    LampVector forCone = LampVector::right;

    bool normalisesAxis = true;
    bool doubleCone = false;
    Rim rim = Rim::hard;
    bool exponentMultiplies = false;

    Falloff falloff = Falloff::divided;
    bool addedToSpot = false;
    Distance distance = Distance::toLamp;
    glm::vec3 powers{0, 1, 2}; ///< of the distance, for the three coefficients

    Highlight highlight = Highlight::blinn;
    Viewer viewer = Viewer::local;
    bool absoluteHighlight = false;
    bool shininessMultiplies = false;
};

/// OpenGL's equation, with a solution's products in place of its own.
Equation equationOf(const Terms& terms);

/// What the equation draws.
Coloring coloringOf(Equation equation, const Setup& setup);

} // namespace spotlab::grader
