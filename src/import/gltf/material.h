#pragma once

#include "import/gltf/asset.h"

namespace spotlab::gltf {

/// Which texture coordinates a texture uses, and how KHR_texture_transform moves them.
struct UvSource {
    std::size_t set = 0;
    glm::dmat3 transform{1};
};

/// A material in OpenGL's terms.
struct Look {
    Surface surface;        ///< without faces
    glm::vec3 baseColor{1}; ///< linear, to multiply the vertices' colours
    bool visible = true;
    UvSource textureUv;
    UvSource emissionUv;
    UvSource glossUv;
};

/// `reference` is a primitive's "material", and may be missing.
Look lookOf(Asset& asset, const Json& reference);

/// glTF's factors and vertex colours are linear, and spotlab's colours are display values.
glm::vec3 srgbFromLinear(glm::vec3 linear);

} // namespace spotlab::gltf
