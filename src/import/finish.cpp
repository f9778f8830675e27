#include "import/baking.h"
#include "import/draft.h"

#include "base/parallel.h"

#include <algorithm>
#include <numeric>

namespace spotlab {
namespace {

/// Makes the normals that the file left out. The triangles keep their order.
void completeNormals(Mesh& mesh) {
    std::vector<std::uint32_t> lacking;
    for (std::uint32_t i = 0; i < mesh.triangles.size(); ++i) {
        Triangle& triangle = mesh.triangles[i];
        const glm::mat3 normals(mesh.vertices[triangle[0]].normal, mesh.vertices[triangle[1]].normal,
                                mesh.vertices[triangle[2]].normal);
        if (normals[0] == glm::vec3(0) || normals[1] == glm::vec3(0) || normals[2] == glm::vec3(0))
            lacking.push_back(i);
        else if (glm::dot(areaVector(mesh, triangle), glm::dvec3(normals[0] + normals[1] + normals[2])) < 0)
            std::swap(triangle[0], triangle[1]); // two_side needs the front to be where the normals point
    }
    if (lacking.size() == mesh.triangles.size()) {
        makeNormals(mesh);
    } else if (!lacking.empty()) {
        Mesh patch = submesh(mesh, lacking);
        makeNormals(patch);
        const auto first = std::uint32_t(mesh.vertices.size());
        mesh.vertices.insert(mesh.vertices.end(), patch.vertices.begin(), patch.vertices.end());
        mesh.colors.insert(mesh.colors.end(), patch.colors.begin(), patch.colors.end());
        for (std::size_t i = 0; i < lacking.size(); ++i) {
            const auto& [a, b, c] = patch.triangles[i];
            mesh.triangles[lacking[i]] = {first + a, first + b, first + c};
        }
    }
    const auto isLeftOver = [](const Vertex& vertex) { return vertex.normal == glm::vec3(0); };
    if (std::any_of(mesh.vertices.begin(), mesh.vertices.end(), isLeftOver)) {
        std::vector<std::uint32_t> all(mesh.triangles.size());
        std::iota(all.begin(), all.end(), 0);
        mesh = submesh(mesh, all);
    }
}

/// Takes the faces out of `surface`.
Mesh takeMesh(Surface& surface) {
    Mesh mesh;
    mesh.vertices.reserve(surface.corners.items().size());
    for (const Corner& corner : surface.corners.items()) {
        mesh.vertices.push_back(corner.vertex);
        if (surface.colored)
            mesh.colors.push_back(corner.color);
    }
    surface.corners = {};
    mesh.triangles = std::move(surface.triangles);
    fitBounds(mesh);
    completeNormals(mesh);
    return mesh;
}

bool hasArea(const Mesh& mesh) {
    return std::any_of(mesh.triangles.begin(), mesh.triangles.end(),
                       [&](const Triangle& triangle) { return areaVector(mesh, triangle) != glm::dvec3(0); });
}

} // namespace

void ModelDraft::addParts(Model& model, const Surface& surface, Mesh mesh) {
    ModelPart part{nullptr, surface.material,
                   surface.texture ? decoded(*surface.texture, textures_) : nullptr};
    if (const auto gloss = surface.glossMap ? decoded(surface.glossMap->image, bakedMaps_) : nullptr)
        surface.applyGloss(part.material.value(), meanTexel(mesh, *gloss, *surface.glossMap));
    const auto emission = surface.emissionMap ? decoded(surface.emissionMap->image, bakedMaps_) : nullptr;
    if (surface.emissionMap && !emission)
        part.material.value().emission = glm::vec3(0);
    part.mesh = std::make_shared<const Mesh>(std::move(mesh));
    for (const ModelPart& piece :
         emission ? splitByEmission(part, *emission, *surface.emissionMap) : std::vector{part})
        model.parts.push_back(piece);
}

Model ModelDraft::finish() {
    if (triangles_ == 0)
        throw InputError(path_, "this model has no triangles to show, at most points, lines, curves or "
                                "hidden parts, so there is no surface to light; export it as a mesh");
    std::vector<Mesh> meshes(surfaces_.size());
    parallelFor(meshes.size(), [&](std::size_t i) { meshes[i] = takeMesh(surfaces_[i]); });
    if (std::none_of(meshes.begin(), meshes.end(), hasArea))
        throw InputError(path_,
                         "none of this model's triangles has any area, so there is no surface to light");
    progress_.done = 0.9F;

    Model model{{}, triangles_, {files_.begin(), files_.end()}};
    for (std::size_t i = 0; i < meshes.size(); ++i) {
        if (!meshes[i].triangles.empty())
            addParts(model, surfaces_[i], std::move(meshes[i]));
    }
    progress_.done = 1;
    return model;
}

} // namespace spotlab
