#include "reference/figures.h"

#include <glm/gtx/component_wise.hpp>

#include <cmath>

namespace spotlab::reference {

Figures compare(const Image& a, const Image& b) {
    Figures figures;
    figures.pixels = a.pixels().size();
    std::int64_t sum = 0;
    std::int64_t sumOfSquares = 0;
    for (std::size_t i = 0; i < figures.pixels; ++i) {
        const glm::ivec3 error = glm::abs(glm::ivec3(a.pixels()[i]) - glm::ivec3(b.pixels()[i]));
        const int largest = glm::compMax(error);
        sum += glm::compAdd(error);
        sumOfSquares += glm::compAdd(error * error);
        figures.maxError = std::max(figures.maxError, largest);
        figures.pixelsDiffering += largest > sameLevels ? 1 : 0;
    }
    const double samples = 3 * double(figures.pixels);
    figures.meanError = double(sum) / samples;
    if (sumOfSquares > 0)
        figures.psnr = 10 * std::log10(255 * 255 * samples / double(sumOfSquares));
    return figures;
}

} // namespace spotlab::reference
