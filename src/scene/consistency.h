#pragma once

#include "base/error.h"
#include "scene/scene.h"

// What must hold between the keys of a scene, each of which is good by itself.

namespace spotlab {

/// Throws InputError if two keys contradict each other: at `blame` if given, or else at the key's origin.
void requireConsistent(const Scene& scene, const std::string& blame = {});

/// Values that are allowed but probably a mistake.
Warnings doubtsAbout(const Scene& scene);

} // namespace spotlab
