#pragma once

#include "format/document.h"
#include "views/renderer.h"

namespace spotlab {

/// A lesson as one HTML page that needs no other file.
std::string handoutOf(const Document& lesson, Assets& assets, const FrameOptions& options,
                      Renderer& renderer);

} // namespace spotlab
