#pragma once

#include "base/error.h"
#include "geometry/mesh.h"
#include "image/image.h"
#include "scene/scene.h"

#include <atomic>
#include <memory>

namespace spotlab {

/// Shared between a thread that loads and one that shows how far it is.
struct Progress {
    std::atomic<float> done{0}; ///< 0 to 1
};

/// The triangles of a model that have one material, with the file's transforms applied.
struct ModelPart {
    std::shared_ptr<const Mesh> mesh;
    std::optional<Material> material;
    std::shared_ptr<const Image> texture;
};

struct Model {
    std::vector<ModelPart> parts;
    std::size_t triangles = 0;
    std::vector<std::string> files; ///< its own, and those that it names
};

/// For messages.
constexpr const char* modelFormatNames = "OBJ, PLY, STL, OFF, glTF and GLB";

/// Goes by the extension, in any letter case. A well-known format that is not read counts too, so that
/// loading it can say what to do.
bool isModelFile(const std::string& path);

/// Throws InputError if it cannot be read or has nothing to draw. A missing material or texture is a warning.
Model loadModel(const std::string& path, Warnings& warnings, Progress& progress);

} // namespace spotlab
