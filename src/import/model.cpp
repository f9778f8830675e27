#include "import/model.h"

#include "base/files.h"
#include "base/parallel.h"
#include "base/text.h"
#include "geometry/vertex_welder.h"
#include "import/model_files.h"
#include "import/model_materials.h"
#include "scene/keys.h"

#include <assimp/Importer.hpp>
#include <assimp/ProgressHandler.hpp>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <fmt/format.h>
#include <glm/gtc/type_ptr.hpp>

#include <algorithm>

namespace spotlab {
namespace {

constexpr float assimpShare = 0.8F; // of the time that loading takes

class ProgressRelay : public Assimp::ProgressHandler {
public:
    explicit ProgressRelay(Progress& progress) : progress_(progress) {}
    bool Update(float /*done*/) override { return true; }
    void UpdateFileRead(int step, int steps) override {
        progress_.done = assimpShare * float(step) / float(std::max(steps, 1));
    }

private:
    Progress& progress_;
};

struct Instance {
    const aiMesh* mesh;
    glm::mat4 modelFromMesh;
};

std::vector<Instance> instancesIn(const aiScene& scene) {
    std::vector<Instance> instances;
    std::vector<std::pair<const aiNode*, glm::mat4>> waiting{{scene.mRootNode, glm::mat4(1)}};
    while (!waiting.empty()) {
        const auto [node, modelFromParent] = waiting.back();
        waiting.pop_back();
        const aiMatrix4x4& m = node->mTransformation;
        const glm::mat4 modelFromNode =
            modelFromParent * glm::mat4(m.a1, m.b1, m.c1, m.d1, m.a2, m.b2, m.c2, m.d2, m.a3, m.b3, m.c3,
                                        m.d3, m.a4, m.b4, m.c4, m.d4);
        for (unsigned i = 0; i < node->mNumMeshes; ++i)
            instances.push_back({scene.mMeshes[node->mMeshes[i]], modelFromNode});
        for (unsigned i = 0; i < node->mNumChildren; ++i)
            waiting.emplace_back(node->mChildren[i], modelFromNode);
    }
    return instances;
}

/// Counts polygons as they will be cut. Assimp's own steps trust the indices, so they are checked here.
std::size_t countTriangles(const aiMesh& mesh, const std::string& path) {
    std::size_t triangles = 0;
    for (unsigned i = 0; i < mesh.mNumFaces; ++i) {
        const aiFace& face = mesh.mFaces[i];
        if (std::any_of(face.mIndices, face.mIndices + face.mNumIndices,
                        [&](unsigned index) { return index >= mesh.mNumVertices; }))
            throw InputError(path, "a face uses a vertex that is not in the file; export the model again");
        triangles += std::max(face.mNumIndices, 2U) - 2;
    }
    return triangles;
}

void checkTriangles(const aiScene& scene, const std::string& path) {
    std::size_t triangles = 0;
    for (const Instance& instance : instancesIn(scene)) {
        triangles += countTriangles(*instance.mesh, path);
        if (triangles > maxTriangles)
            throw InputError(path, fmt::format("this model is over {}", triangleLimit));
    }
    if (triangles == 0)
        throw InputError(
            path, "this model has no triangles, at most points or lines, so there is no surface to light");
}

glm::vec3 toGlm(const aiVector3D& vector) {
    return {vector.x, vector.y, vector.z};
}

bool hasUsableNormals(const Instance& instance, const std::string& path) {
    const aiMesh& source = *instance.mesh;
    const glm::mat3 normalTransform = normalMatrix(instance.modelFromMesh);
    const auto usable = [&](const aiVector3D& normal) {
        return std::abs(glm::length(glm::normalize(normalTransform * toGlm(normal))) - 1) < 0.01F;
    };
    // STL has only a normal for each facet, and often not the right one.
    return source.HasNormals() && extensionOf(path) != ".stl" &&
           std::all_of(source.mNormals, source.mNormals + source.mNumVertices, usable);
}

/// Assimp repeats a vertex for each face that uses it, and `mesh` gets it once. Returns where each went.
std::vector<std::uint32_t> copyVertices(Mesh& mesh, const Instance& instance, bool withNormals,
                                        const std::string& path) {
    struct Colored {
        Vertex vertex;
        glm::vec3 color{0};
    };
    const aiMesh& source = *instance.mesh;
    const glm::mat3 normalTransform = normalMatrix(instance.modelFromMesh);
    VertexWelder<Colored> welder;
    std::vector<std::uint32_t> indices(source.mNumVertices);
    for (unsigned i = 0; i < source.mNumVertices; ++i) {
        Colored own;
        own.vertex.position = transformed(instance.modelFromMesh, toGlm(source.mVertices[i]));
        if (!(glm::length(own.vertex.position) < anyCoordinate.max))
            throw InputError(path, "a vertex is NaN, infinite or too far out; export the model again");
        if (withNormals)
            own.vertex.normal = glm::normalize(normalTransform * toGlm(source.mNormals[i]));
        if (source.HasTextureCoords(0))
            own.vertex.uv = {source.mTextureCoords[0][i].x, 1 - source.mTextureCoords[0][i].y};
        if (source.HasVertexColors(0))
            own.color = {source.mColors[0][i].r, source.mColors[0][i].g, source.mColors[0][i].b};
        indices[i] = welder.indexOf(own);
    }
    mesh.vertices.reserve(welder.items().size());
    for (const Colored& item : welder.items()) {
        mesh.vertices.push_back(item.vertex);
        if (source.HasVertexColors(0))
            mesh.colors.push_back(glm::clamp(item.color, 0.0F, 1.0F));
    }
    return indices;
}

struct Copy {
    Mesh mesh;
    bool hasNormals;
};

Copy copyOf(const Instance& instance, const std::string& path) {
    Mesh mesh;
    const bool hasNormals = hasUsableNormals(instance, path);
    const std::vector<std::uint32_t> indices = copyVertices(mesh, instance, hasNormals, path);
    const bool mirrored = mirrors(instance.modelFromMesh);
    mesh.triangles.reserve(instance.mesh->mNumFaces);
    for (unsigned i = 0; i < instance.mesh->mNumFaces; ++i) {
        const aiFace& face = instance.mesh->mFaces[i];
        if (face.mNumIndices != 3)
            continue;
        Triangle triangle{indices[face.mIndices[0]], indices[face.mIndices[1]], indices[face.mIndices[2]]};
        const Vertex& a = mesh.vertices[triangle[0]];
        const Vertex& b = mesh.vertices[triangle[1]];
        const Vertex& c = mesh.vertices[triangle[2]];
        // The front is where the normals point, whatever the file's winding: two_side depends on it.
        const glm::vec3 front = glm::cross(b.position - a.position, c.position - a.position);
        if (hasNormals ? glm::dot(front, a.normal + b.normal + c.normal) < 0 : mirrored)
            std::swap(triangle[0], triangle[1]);
        mesh.triangles.push_back(triangle);
    }
    fitBounds(mesh);
    return {std::move(mesh), hasNormals};
}

} // namespace

bool isModelFile(const std::string& path) {
    const std::string extension = extensionOf(path);
    return extension == ".obj" || extension == ".ply" || extension == ".stl" || extension == ".gltf" ||
           extension == ".glb";
}

Model loadModel(const std::string& path, Warnings& warnings, Progress& progress) {
    if (!isModelFile(path))
        throw InputError(path, "a model must be an .obj, .ply, .stl, .gltf or .glb file");
    Warnings fileWarnings;
    auto files = std::make_unique<ModelFiles>(path, fileWarnings);
    const std::string name = files->mainName();
    Assimp::Importer importer; // it owns both handlers
    importer.SetIOHandler(files.release());
    importer.SetProgressHandler(std::make_unique<ProgressRelay>(progress).release());

    // Assimp's validation is left off: it rejects harmless things, such as an empty solid in an STL file.
    const aiScene* scene = importer.ReadFile(name, 0);
    if (scene != nullptr && scene->mRootNode != nullptr) {
        checkTriangles(*scene, path);
        scene = importer.ApplyPostProcessing(aiProcess_Triangulate);
    }
    if (scene == nullptr || scene->mRootNode == nullptr)
        throw InputError(path, fmt::format("no triangles could be read from this model. Assimp says: {}",
                                           trimmed(importer.GetErrorString())));
    warnings.insert(warnings.end(), fileWarnings.begin(), fileWarnings.end());

    Model model;
    ModelMaterials materials(*scene, path, warnings);
    std::vector<Copy> copies;
    for (const Instance& instance : instancesIn(*scene)) {
        Copy copy = copyOf(instance, path);
        if (copy.mesh.triangles.empty())
            continue;
        model.triangles += copy.mesh.triangles.size();
        model.parts.push_back(materials.partWith(instance.mesh->mMaterialIndex));
        copies.push_back(std::move(copy));
    }
    // Assimp frees each face singly, which takes about as long as making the normals.
    parallelFor(copies.size() + 1, [&](std::size_t i) {
        if (i == copies.size()) {
            importer.FreeScene();
            return;
        }
        if (!copies[i].hasNormals)
            makeNormals(copies[i].mesh);
        model.parts[i].mesh = std::make_shared<const Mesh>(std::move(copies[i].mesh));
    });
    progress.done = 1;
    return model;
}

} // namespace spotlab
