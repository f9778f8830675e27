#include "import/baking.h"

#include <algorithm>

namespace spotlab {
namespace {

/// A mean weighted by area.
class Mean {
public:
    void add(glm::vec3 value, const Mesh& mesh, std::size_t triangle) {
        const double area = glm::length(areaVector(mesh, mesh.triangles[triangle])) + 1e-100;
        sum_ += glm::dvec4(glm::dvec3(value), 1) * area;
    }
    [[nodiscard]] glm::vec3 value() const { return sum_ / sum_.w; }

private:
    glm::dvec4 sum_{0};
};

/// The mean of an image over one triangle. The fewer triangles there are, the more points each one gets.
glm::vec3 meanOver(const Mesh& mesh, std::size_t triangle, const Image& image, const BakedMap& map) {
    const auto uv = [&](std::size_t corner) {
        return map.uvs.empty() ? mesh.vertices[mesh.triangles[triangle][corner]].uv
                               : map.uvs[triangle][corner];
    };
    const int points = std::clamp(int(4096 / mesh.triangles.size()), 4, 256);
    glm::vec3 sum(0);
    for (int i = 0; i < points; ++i) {
        // A Fibonacci lattice on the unit square, which is then folded along its diagonal.
        glm::vec2 at((float(i) + 0.5F) / float(points), glm::fract(0.25F + float(i) * 0.618034F));
        at = at.x + at.y > 1 ? 1.0F - at : at;
        sum += sampleBilinear(image, uv(0) + at.x * (uv(1) - uv(0)) + at.y * (uv(2) - uv(0)));
    }
    return sum / float(points);
}

} // namespace

glm::vec3 meanTexel(const Mesh& mesh, const Image& image, const BakedMap& map) {
    Mean mean;
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i)
        mean.add(meanOver(mesh, i, image, map), mesh, i);
    return mean.value();
}

std::vector<ModelPart> splitByEmission(const ModelPart& part, const Image& image, const BakedMap& map) {
    constexpr float steps = 15; // in each channel
    struct Group {
        std::vector<std::uint32_t> triangles;
        Mean emission;
    };
    const Mesh& mesh = *part.mesh;
    std::map<std::array<int, 3>, Group> groups;
    for (std::uint32_t i = 0; i < mesh.triangles.size(); ++i) {
        glm::vec3 emission = part.material.value().emission * meanOver(mesh, i, image, map);
        if (part.texture) // OpenGL multiplies the emission by the texture, which the file does not mean
            emission /= glm::max(meanOver(mesh, i, *part.texture, {}), 1 / 255.0F);
        emission = glm::min(emission, 1.0F);
        const glm::ivec3 step = emission * steps + 0.5F;
        Group& group = groups[{step.r, step.g, step.b}];
        group.triangles.push_back(i);
        group.emission.add(emission, mesh, i);
    }
    std::vector<ModelPart> parts;
    for (const auto& [step, group] : groups) {
        ModelPart& piece = parts.emplace_back(part);
        piece.material.value().emission = group.emission.value();
        if (groups.size() > 1)
            piece.mesh = std::make_shared<const Mesh>(submesh(mesh, group.triangles));
    }
    return parts;
}

bool setEmissionMap(Surface& surface, bool sharesUvs,
                    const std::function<std::optional<ImageId>(ModelDraft::Use)>& add) {
    Material& material = surface.material.value();
    if (material.emission == glm::vec3(0))
        return false;
    const bool onlyGlows = !surface.texture && material.diffuse == glm::vec3(0);
    const std::optional<ImageId> image = add(onlyGlows ? ModelDraft::Use::texture : ModelDraft::Use::baking);
    if (!image)
        material.emission = glm::vec3(0);
    else if (onlyGlows)
        surface.texture = image;
    else if (!(sharesUvs && image == surface.texture)) // or else the texture multiplies the emission already
        surface.emissionMap = BakedMap{*image, {}};
    return image && onlyGlows;
}

} // namespace spotlab
