#pragma once

#include "image/image.h"

#include <optional>

namespace spotlab {

/// Two colours count as the same if no channel differs by more than this: drivers round differently.
constexpr int sameLevels = 2;

/// The difference in the channel that differs most.
int levelsBetween(Pixel a, Pixel b);

/// How far apart two pictures are, in levels of 255, over all pixels and channels.
struct ErrorMetrics {
    double meanError = 0;
    int maxError = 0;
    std::optional<double> psnr;      ///< in decibels; nothing if the pictures are identical
    std::size_t pixelsDiffering = 0; ///< by more than `sameLevels` in any channel
    std::size_t pixels = 0;

    [[nodiscard]] double percentDiffering() const { return 100 * double(pixelsDiffering) / double(pixels); }
};

/// The pictures have the same size.
ErrorMetrics errorMetrics(const Image& a, const Image& b);

/// The fraction of pixels in which `actual` is more than `levels` from `expected`. Pixels beside a jump in
/// `expected` are passed over: which side of an edge they fall on is up to the rasteriser.
double fractionDifferingOffEdges(const Image& expected, const Image& actual, int levels);

/// The colour for a signed difference from -1 to 1: blue for too dark, black for none and orange for too
/// bright. The pair is told apart with every common kind of colour blindness.
glm::vec3 differenceColor(float amount);

/// Where `first` is darker or brighter than `second`, by the channel that differs most, times `gain`.
Image difference(const Image& first, const Image& second, float gain);

} // namespace spotlab
