#pragma once

#include "import/draft.h"

// OpenGL's lighting has one material for a whole draw call, so a texture that varies the material is
// turned into plain materials.

namespace spotlab {

/// The mean of `image` over the area of a mesh.
glm::vec3 meanTexel(const Mesh& mesh, const Image& image, const BakedMap& map);

/// The part's triangles in groups that glow alike, each with the emission that `image` gives it on average.
std::vector<ModelPart> splitByEmission(const ModelPart& part, const Image& image, const BakedMap& map);

/// Gives `surface`, whose material and texture are set, a map that multiplies its emission. `add` adds the
/// image to the model, and `sharesUvs` is whether it has the texture's coordinates. Returns whether the map
/// became the surface's texture, which gives the exact picture where the surface does nothing but glow.
bool setEmissionMap(Surface& surface, bool sharesUvs,
                    const std::function<std::optional<ImageId>(ModelDraft::Use)>& add);

} // namespace spotlab
