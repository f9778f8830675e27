#pragma once

#include "grader/shader/shader.h"
#include "grader/trials/surfaces.h"

#include <functional>

// One picture's worth of geometry and values: how it is drawn, and when two pictures of it are the same.

namespace spotlab::grader {

constexpr int tolerance = 3; ///< levels

struct Setup {
    SurfacePointer surface;
    Values values;

    /// Puts the lamp at `offset` from the centre, and aims it there.
    void placeLamp(glm::vec3 offset);

    /// Turns the cone's axis to one side.
    void turnLamp(float degrees);

    /// Blackens all other colours.
    void keepOnly(const std::vector<Color>& colors);
};

/// A wide cone with no exponent, no attenuation, and the identity for the model and view matrices. No two
/// colours are alike, so that none can be taken for another.
Setup neutralSetup(const SurfacePointer& surface);

double degreesOffAxis(const Values& values, const Sample& sample);

/// Leaves the picture on the canvas, `side` pixels wide.
void paint(Shader& shader, const Setup& setup, int side);

Image pictureOf(Shader& shader, const Setup& setup);

/// Which pixels the shader draws at all, whatever their colour, in rows from the bottom.
std::vector<bool> coverageOf(Shader& shader, const Setup& setup, int side);

/// The colour that something has at each sample.
using Coloring = std::function<Pixel(const Sample&)>;

/// The picture must outlive the result.
Coloring coloringOf(const Image& picture);

/// Whether `color` is more than `levels` from a picture. Beside a jump in it, anything between the two sides
/// will do: which side a pixel falls on is up to rounding.
bool differs(const Image& picture, glm::ivec2 at, Pixel color, int levels = tolerance);

/// Whether at most `share` of the samples differ.
bool agree(const Image& picture, const Coloring& coloring, const Surface& surface, double share = 0.002);

/// The brightest level in any channel, and how far the darkest sample is below the brightest.
int peakOf(const Coloring& coloring, const Surface& surface);
int contrastOf(const Image& picture, const Surface& surface);

} // namespace spotlab::grader
