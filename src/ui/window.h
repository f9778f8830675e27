#pragma once

#include "ui/app.h"

namespace spotlab::ui {

/// Opens the window and runs until it is closed. Throws what App throws.
void runWindow(const AppOptions& options, const Loader& loader, std::optional<glm::ivec2> size);

} // namespace spotlab::ui
