#include "import/gltf/primitive.h"

#include "import/gltf/draco.h"

#include <fmt/format.h>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/quaternion.hpp>

namespace spotlab::gltf {
namespace {

// The modes that have triangles, by OpenGL's numbers.
constexpr std::size_t triangleList = 4;
constexpr std::size_t triangleStrip = 5;
constexpr std::size_t triangleFan = 6;

struct Transform {
    explicit Transform(const glm::dmat4& matrix)
        : points(matrix), normals(glm::transpose(glm::inverse(glm::dmat3(matrix)))),
          mirrored(glm::determinant(glm::dmat3(matrix)) < 0) {}

    glm::dmat4 points;
    glm::dmat3 normals;
    bool mirrored;
};

struct Uvs {
    Accessor values;
    glm::dmat3 transform{1};

    [[nodiscard]] glm::vec2 at(std::size_t vertex) const {
        return transform * glm::dvec3(glm::dvec2(values.at(vertex)), 1);
    }
};

void giveFlatNormals(std::array<Corner, 3>& corners) {
    const auto at = [&](std::size_t i) { return glm::dvec3(corners[i].vertex.position); };
    const glm::vec3 normal = glm::normalize(glm::cross(at(1) - at(0), at(2) - at(0)));
    for (Corner& corner : corners)
        corner.vertex.normal = normal;
}

class PrimitiveReader {
public:
    PrimitiveReader(Asset& asset, const Json& primitive, const Look& look, const Placement& placement)
        : asset_(asset), primitive_(primitive), look_(look), placement_(placement),
          compressed_(decompress(asset, primitive)),
          mode_(compressed_.empty() ? primitive["mode"].whole(triangleList) : triangleList),
          indices_(compressed_.empty() ? Accessor(asset, primitive["indices"]) : compressed_["indices"]) {
        positions_ = attribute("POSITION");
        normals_ = attribute("NORMAL");
        colors_ = attribute(primitive["attributes"]["COLOR"] ? "COLOR" : "COLOR_0");
        colors_.normalize();
        textureUvs_ = uvsFrom(look.textureUv);
        if (look.surface.emissionMap)
            emissionUvs_ = uvsFrom(look.emissionUv);
        if (look.surface.glossMap)
            glossUvs_ = uvsFrom(look.glossUv);
        for (std::size_t set = 0; !placement.joints.empty(); ++set) {
            Influences next{attribute(fmt::format("JOINTS_{}", set)),
                            attribute(fmt::format("WEIGHTS_{}", set))};
            if (!next.joints || !next.weights)
                break;
            influences_.push_back(std::move(next));
        }
        const std::vector<Json> targets = primitive["targets"].items();
        for (std::size_t i = 0; i < std::min(targets.size(), placement.morphWeights.size()); ++i) {
            if (placement.morphWeights[i] != 0)
                targets_.push_back({placement.morphWeights[i],
                                    {asset, targets[i]["POSITION"]},
                                    {asset, targets[i]["NORMAL"]}});
        }
    }

    void addTriangles() {
        const std::size_t corners = indices_ ? indices_.count() : positions_.count();
        if (corners < 3 || !positions_)
            return;
        const std::size_t triangles = mode_ == triangleList ? corners / 3 : corners - 2;
        const std::size_t copies = std::max({placement_.translations.count(), placement_.rotations.count(),
                                             placement_.scales.count(), std::size_t{1}});
        asset_.draft().requireRoomFor(double(triangles) * double(copies));
        Surface& surface = asset_.draft().addSurface() = look_.surface;
        surface.colored = bool(colors_);
        for (std::size_t copy = 0; copy < copies; ++copy) {
            const Transform transform(
                placement_.modelFromNode *
                transformOf(placement_.translations.at(copy), placement_.rotations.at(copy),
                            placement_.scales ? placement_.scales.at(copy) : glm::dvec4(1)));
            for (std::size_t i = 0; i < triangles; ++i)
                addTriangle(surface, cornersOf(i), transform);
        }
    }

private:
    struct Influences {
        Accessor joints;
        Accessor weights;
    };
    struct MorphTarget {
        double weight;
        Accessor positions;
        Accessor normals;
    };

    Accessor attribute(const std::string& name) {
        const Json reference = primitive_["attributes"][name];
        Accessor values = compressed_.count(name) != 0 ? compressed_[name] : Accessor(asset_, reference);
        if (!values || values.count() >= positions_.count())
            return values;
        reference.warn("has fewer values than there are vertices, and is left out");
        return {};
    }

    Uvs uvsFrom(const UvSource& source) {
        Accessor values = attribute(fmt::format("TEXCOORD_{}", source.set));
        return {values ? std::move(values) : attribute("TEXCOORD_0"), source.transform};
    }

    /// The places of a triangle's corners in the list of indices.
    [[nodiscard]] std::array<std::size_t, 3> cornersOf(std::size_t i) const {
        if (mode_ == triangleStrip)
            return {i + i % 2, i + 1 - i % 2, i + 2};
        if (mode_ == triangleFan)
            return {0, i + 1, i + 2};
        return {3 * i, 3 * i + 1, 3 * i + 2};
    }

    void addTriangle(Surface& surface, std::array<std::size_t, 3> vertices, const Transform& ofNode) {
        for (std::size_t& vertex : vertices) {
            const double index = indices_ ? indices_.at(vertex).x : double(vertex);
            if (!isIndex(index, positions_.count())) {
                if (!std::exchange(warned_, true))
                    primitive_.warn("uses vertices that are not in the file; those triangles are left out");
                return;
            }
            vertex = std::size_t(index);
        }
        const auto transformAt = [&](std::size_t vertex) {
            return influences_.empty() ? ofNode : skinAt(vertex);
        };
        if (transformAt(vertices[0]).mirrored)
            std::swap(vertices[0], vertices[1]);
        const auto [a, b, c] = vertices;
        std::array<Corner, 3> corners{cornerAt(a, transformAt(a)), cornerAt(b, transformAt(b)),
                                      cornerAt(c, transformAt(c))};
        if (!normals_)
            giveFlatNormals(corners); // as the specification asks
        asset_.draft().addTriangle(surface, corners[0], corners[1], corners[2]);
        if (surface.emissionMap)
            surface.emissionMap->uvs.push_back({emissionUvs_.at(a), emissionUvs_.at(b), emissionUvs_.at(c)});
        if (surface.glossMap)
            surface.glossMap->uvs.push_back({glossUvs_.at(a), glossUvs_.at(b), glossUvs_.at(c)});
    }

    /// Linear blend skinning. The transform of the mesh's own node has no part in it.
    [[nodiscard]] Transform skinAt(std::size_t vertex) const {
        glm::dmat4 sum(0);
        double total = 0;
        for (const Influences& set : influences_) {
            const glm::dvec4 joints = set.joints.at(vertex);
            const glm::dvec4 weights = set.weights.at(vertex);
            for (int i = 0; i < 4; ++i) {
                if (weights[i] > 0 && isIndex(joints[i], placement_.joints.size())) {
                    sum += weights[i] * placement_.joints[std::size_t(joints[i])];
                    total += weights[i];
                }
            }
        }
        return Transform(total > 0 ? sum / total : placement_.modelFromNode);
    }

    [[nodiscard]] Corner cornerAt(std::size_t vertex, const Transform& transform) const {
        glm::dvec3 position = positions_.at(vertex);
        glm::dvec3 normal = normals_.at(vertex);
        for (const MorphTarget& target : targets_) {
            position += target.weight * glm::dvec3(target.positions.at(vertex));
            normal += (normals_ ? target.weight : 0) * glm::dvec3(target.normals.at(vertex));
        }
        Corner corner{
            {transform.points * glm::dvec4(position, 1), transform.normals * normal, textureUvs_.at(vertex)}};
        if (colors_) {
            const glm::vec3 color = colors_.at(vertex);
            corner.color = asset_.isVersion1() ? color : srgbFromLinear(look_.baseColor * color);
        }
        return corner;
    }

    Asset& asset_;
    const Json& primitive_;
    const Look& look_;
    const Placement& placement_;
    std::map<std::string, Accessor> compressed_;
    std::size_t mode_;
    Accessor indices_;
    Accessor positions_;
    Accessor normals_;
    Accessor colors_;
    Uvs textureUvs_;
    Uvs emissionUvs_;
    Uvs glossUvs_;
    std::vector<Influences> influences_;
    std::vector<MorphTarget> targets_;
    bool warned_ = false;
};

} // namespace

glm::dmat4 transformOf(glm::dvec3 translation, glm::dvec4 rotation, glm::dvec3 scale) {
    // glm::normalize() takes a quaternion of zeros as no rotation.
    const glm::dquat unit = glm::normalize(glm::dquat(rotation.w, glm::dvec3(rotation)));
    return glm::scale(glm::translate(glm::dmat4(1), translation) * glm::mat4_cast(unit), scale);
}

void addPrimitive(Asset& asset, const Json& primitive, const Look& look, const Placement& placement) {
    const std::size_t mode = primitive["mode"].whole(triangleList);
    if (look.visible && mode >= triangleList && mode <= triangleFan)
        PrimitiveReader(asset, primitive, look, placement).addTriangles();
}

} // namespace spotlab::gltf
