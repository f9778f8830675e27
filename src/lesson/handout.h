#pragma once

#include "lesson/lesson.h"
#include "views/renderer.h"

namespace spotlab {

struct HandoutOptions {
    glm::ivec2 size{960, 540};
    std::optional<std::size_t> step{}; ///< the only one, counted from 0

    // These win over what the steps say.
    std::optional<double> seconds{};
    std::vector<Setting> settings{};
};

/// A lesson as one HTML page that needs no other file.
std::string handoutOf(const Document& lesson, Assets& assets, const HandoutOptions& options,
                      Renderer& renderer);

} // namespace spotlab
