#pragma once

#include "import/gltf/accessor.h"

namespace spotlab::gltf {

constexpr const char* dracoExtension = "KHR_draco_mesh_compression";

/// Whether this build has the Draco library.
bool readsDraco();

/// The arrays of a compressed primitive by their attributes' names, and its triangles as "indices". Empty if
/// it is not compressed, or has plain arrays as well and this build needs them. Throws InputError.
std::map<std::string, Accessor> decompress(Asset& asset, const Json& primitive);

} // namespace spotlab::gltf
