#include "gl/context/headless.h"

#include "base/error.h"
#include "gl/pixel_transfer.h"

#include <algorithm>

namespace spotlab::gl {
namespace {

bool keepsWhatIsDrawn(glm::ivec2 surface) {
    const Pixel magenta(255, 0, 255);
    fill({{0, 0}, surface}, glm::vec3(magenta) / 255.0F, surface);
    const Image kept = readPixels(surface);
    return std::all_of(kept.pixels().begin(), kept.pixels().end(),
                       [&](Pixel pixel) { return pixel == magenta; });
}

} // namespace

Capabilities headlessCapabilities(glm::ivec2 surface) {
    Capabilities capabilities = detectCapabilities();
    if (!capabilities.framebuffers && !keepsWhatIsDrawn(surface))
        throw DriverError(
            "this driver, " + capabilities.renderer +
            ", can draw only in a window that is seen. For pictures, update it or use --renderer cpu");
    return capabilities;
}

} // namespace spotlab::gl
