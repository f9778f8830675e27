#pragma once

#include "scene/scene.h"

#include <functional>
#include <string>
#include <vector>

// The grader's questions. Each trial is a small scene in which one thing matters and all else is neutral,
// so that a wrong picture points at one mistake.

namespace spotlab {

/// A well-known mistake, as the change to a scene that makes the right equation draw the same wrong picture.
struct Mistake {
    std::function<void(Scene&)> change;
    std::string finding;
};

struct Trial {
    std::string name;
    std::vector<std::string> needs; ///< trials that must pass first, or a failure here would say nothing new
    Scene scene;
    std::string finding; ///< if it fails and no mistake explains how
    std::vector<Mistake> mistakes;
    std::string ifFinerPasses; ///< the finding if it fails only on a coarse mesh
};

/// In an order in which each comes after those it needs.
std::vector<Trial> trialsFor(SpecularModel model);

} // namespace spotlab
