#include "import/draft.h"

#include "base/files.h"
#include "geometry/polygon.h"
#include "scene/keys.h"

#include <fmt/format.h>

namespace spotlab {
namespace {

/// With a normal of unit length or zero, and nothing that is not a number.
Corner cleaned(Corner corner) {
    glm::vec3& normal = corner.vertex.normal;
    const float length = glm::length(normal);
    normal = length > 1e-18F && length < 1e18F ? normal / length : glm::vec3(0);
    if (!std::isfinite(corner.vertex.uv.x + corner.vertex.uv.y))
        corner.vertex.uv = glm::vec2(0);
    corner.color = glm::min(glm::max(glm::vec3(0), corner.color), 1.0F); // in this order, NaN becomes 0
    return corner;
}

} // namespace

ModelDraft::ModelDraft(std::string path, ImageStore& textures, Warnings& warnings, Progress& progress)
    : path_(std::move(path)), textures_(textures), warnings_(warnings), progress_(progress), files_{path_} {}

void ModelDraft::requireRoomFor(double triangles) const {
    if (double(triangles_) + triangles > double(maxTriangles))
        throw InputError(path_, fmt::format("this model is over {}", triangleLimit));
}

std::uint32_t ModelDraft::addCorner(Surface& surface, const Corner& corner) {
    if (!(glm::length(corner.vertex.position) < anyCoordinate.max))
        throw InputError(path_, "a vertex is NaN, infinite or too far out; export the model again");
    return surface.corners.indexOf(cleaned(corner));
}

void ModelDraft::add(Surface& surface, const Triangle& triangle) {
    requireRoomFor(1);
    surface.triangles.push_back(triangle);
    ++triangles_;
}

void ModelDraft::addFace(Surface& surface, const std::vector<std::uint32_t>& corners) {
    if (corners.size() == 3) {
        add(surface, {corners[0], corners[1], corners[2]});
        return;
    }
    requireRoomFor(double(corners.size()) - 2);
    std::vector<glm::vec3> at;
    at.reserve(corners.size());
    for (const std::uint32_t corner : corners)
        at.push_back(surface.corners.items()[corner].vertex.position);
    for (const auto& [a, b, c] : triangulated(at)) {
        const bool repeatsCorner = at[a] == at[b] || at[b] == at[c] || at[c] == at[a];
        if (!repeatsCorner || corners.size() == 4) // a quad stays two triangles, as at a sphere's pole
            add(surface, {corners[a], corners[b], corners[c]});
    }
}

void ModelDraft::addTriangle(Surface& surface, const Corner& a, const Corner& b, const Corner& c) {
    add(surface, {addCorner(surface, a), addCorner(surface, b), addCorner(surface, c)});
}

void ModelDraft::addPolygon(Surface& surface, const std::vector<Corner>& corners) {
    if (corners.size() < 3)
        return;
    std::vector<std::uint32_t> indices;
    indices.reserve(corners.size());
    for (const Corner& corner : corners)
        indices.push_back(addCorner(surface, corner));
    addFace(surface, indices);
}

std::string ModelDraft::locate(std::string_view written, const std::string& folder) {
    std::string path = resolvePath(folder, written);
    if (!fileExists(path)) {
        // Exporters write paths on their author's disk; the file usually travels beside the model.
        const std::string name = fileNameOf(path);
        for (const std::string& place : {resolvePath(folderOf(path_), written), resolvePath(folder, name),
                                         resolvePath(folderOf(path_), name)}) {
            if (fileExists(place))
                return *files_.insert(place).first;
        }
    }
    files_.insert(path);
    return path;
}

std::optional<ImageId> ModelDraft::addImage(const ImageId& id, Use use,
                                            const std::function<std::string()>& read) {
    if (badImages_.count(id.name) != 0)
        return std::nullopt;
    ImageStore& store = use == Use::texture ? textures_ : bakedMaps_;
    try {
        if (read)
            store.add(id, read);
        else
            store.addFile(id);
        return id;
    } catch (const ImageLimitError&) {
        throw;
    } catch (const InputError& error) {
        badImages_.insert(id.name);
        warnGoingOnWithout("the texture", error);
        return std::nullopt;
    }
}

std::shared_ptr<const Image> ModelDraft::decoded(const ImageId& id, ImageStore& store) {
    try {
        return badImages_.count(id.name) == 0 ? store.decoded(id) : nullptr;
    } catch (const InputError& error) {
        badImages_.insert(id.name);
        warnGoingOnWithout("the texture", error);
        return nullptr;
    }
}

void ModelDraft::warn(const std::string& where, const std::string& what) {
    constexpr std::size_t maxWarnings = 20;
    if (warned_.size() < maxWarnings && warned_.insert(what).second)
        warnings_.push_back(fmt::format("{}: warning: {}", where, what));
}

void ModelDraft::warnGoingOnWithout(std::string_view what, const InputError& error) {
    warn(fileNameOf(path_), fmt::format("going on without {} {}", what, error.what()));
}

} // namespace spotlab
