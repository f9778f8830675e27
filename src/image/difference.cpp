#include "image/error_metrics.h"

#include <glm/gtx/component_wise.hpp>

#include <algorithm>
#include <array>

namespace spotlab {

glm::vec3 differenceColor(float amount) {
    const glm::vec3 strong = amount < 0 ? glm::vec3(0.1F, 0.45F, 0.95F) : glm::vec3(0.95F, 0.45F, 0.05F);
    const glm::vec3 pale = amount < 0 ? glm::vec3(0.55F, 0.82F, 1) : glm::vec3(1, 0.8F, 0.45F);
    const float size = std::min(std::abs(amount), 1.0F);
    constexpr float turn = 0.6F;
    return size < turn ? strong * (size / turn) : glm::mix(strong, pale, (size - turn) / (1 - turn));
}

Image difference(const Image& first, const Image& second, float gain) {
    std::array<Pixel, 511> colors{};
    for (std::size_t i = 0; i < colors.size(); ++i)
        colors[i] = toPixel(differenceColor((float(i) - 255) * gain / 255));
    Image result(first.size());
    std::transform(first.pixels().begin(), first.pixels().end(), second.pixels().begin(), result.data(),
                   [&](Pixel a, Pixel b) {
                       const glm::ivec3 gap = glm::ivec3(a) - glm::ivec3(b);
                       const int index = 255 + (glm::compMax(gap) >= -glm::compMin(gap) ? glm::compMax(gap)
                                                                                        : glm::compMin(gap));
                       return colors[std::size_t(index)];
                   });
    return result;
}

} // namespace spotlab
