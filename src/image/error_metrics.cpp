#include "image/error_metrics.h"

#include <glm/gtx/component_wise.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace spotlab {

int levelsBetween(Pixel a, Pixel b) {
    return glm::compMax(glm::abs(glm::ivec3(a) - glm::ivec3(b)));
}

ErrorMetrics errorMetrics(const Image& a, const Image& b) {
    ErrorMetrics metrics;
    metrics.pixels = a.pixels().size();
    std::int64_t sum = 0;
    std::int64_t sumOfSquares = 0;
    for (std::size_t i = 0; i < metrics.pixels; ++i) {
        const glm::ivec3 error = glm::abs(glm::ivec3(a.pixels()[i]) - glm::ivec3(b.pixels()[i]));
        const int largest = glm::compMax(error);
        sum += glm::compAdd(error);
        sumOfSquares += glm::compAdd(error * error);
        metrics.maxError = std::max(metrics.maxError, largest);
        metrics.pixelsDiffering += largest > sameLevels ? 1 : 0;
    }
    const double samples = 3 * double(metrics.pixels);
    metrics.meanError = double(sum) / samples;
    if (sumOfSquares > 0)
        metrics.psnr = 10 * std::log10(255 * 255 * samples / double(sumOfSquares));
    return metrics;
}

double fractionDifferingOffEdges(const Image& expected, const Image& actual, int levels) {
    constexpr int jump = 16;
    const glm::ivec2 size = expected.size();
    const auto besideJump = [&](glm::ivec2 at) {
        for (int i = 0; i < 9; ++i) {
            const glm::ivec2 next =
                glm::clamp(at + glm::ivec2(i % 3 - 1, i / 3 - 1), glm::ivec2(0), size - 1);
            if (levelsBetween(expected.at(at.x, at.y), expected.at(next.x, next.y)) > jump)
                return true;
        }
        return false;
    };
    std::size_t differing = 0;
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x)
            differing +=
                levelsBetween(expected.at(x, y), actual.at(x, y)) > levels && !besideJump({x, y}) ? 1U : 0U;
    }
    return double(differing) / double(expected.pixels().size());
}

} // namespace spotlab
