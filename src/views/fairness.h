#pragma once

#include "scene/scene.h"

// Sentences on what else, besides where the equation is evaluated, differs between a scene's two views.
// Each is empty if it does not apply.

namespace spotlab {

std::string beyondGlNote(const Scene& scene);
std::string flatShadingNote(const Scene& scene);

} // namespace spotlab
