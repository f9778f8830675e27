#include "geometry/mesh.h"
#include "geometry/vertex_welder.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace spotlab {
namespace {

constexpr float cosCrease = 0.766F; // faces that meet at over 40° keep a hard edge
constexpr float cosHalfCrease = 0.94F;

/// The corners of all triangles (3 × triangle + 0, 1 or 2), grouped by the place they are at.
struct Fans {
    std::vector<std::uint32_t> start;
    std::vector<std::uint32_t> corners;
};

Fans fansOf(const Mesh& mesh) {
    VertexWelder<glm::vec3> places;
    std::vector<std::uint32_t> place;
    place.reserve(mesh.vertices.size());
    for (const Vertex& vertex : mesh.vertices)
        place.push_back(places.indexOf(vertex.position));
    Fans fans{std::vector<std::uint32_t>(places.items().size() + 1),
              std::vector<std::uint32_t>(3 * mesh.triangles.size())};
    const auto placeOf = [&](std::uint32_t corner) { return place[mesh.triangles[corner / 3][corner % 3]]; };
    for (std::uint32_t corner = 0; corner < fans.corners.size(); ++corner)
        ++fans.start[placeOf(corner)];
    std::partial_sum(fans.start.begin(), fans.start.end(), fans.start.begin());
    for (std::uint32_t corner = 0; corner < fans.corners.size(); ++corner)
        fans.corners[--fans.start[placeOf(corner)]] = corner;
    return fans;
}

struct Face {
    glm::vec3 normal{0}; ///< zero if it has no area
    float angle = 0;     ///< at the corner in question; as a weight, it makes the triangulation not matter
};

Face faceAt(const Mesh& mesh, std::uint32_t corner) {
    const auto point = [&](std::uint32_t turn) {
        return glm::dvec3(mesh.vertices[mesh.triangles[corner / 3][(corner + turn) % 3]].position);
    };
    const glm::dvec3 a = point(1) - point(0);
    const glm::dvec3 b = point(2) - point(0);
    const glm::dvec3 across = glm::cross(a, b);
    const double area = glm::length(across);
    if (area == 0)
        return {};
    const double cosine = glm::dot(a, b) / std::sqrt(glm::dot(a, a) * glm::dot(b, b));
    return {across / area, std::acos(std::clamp(float(cosine), -1.0F, 1.0F)) + 1e-6F};
}

glm::vec3 smoothNormal(const Face& own, const std::vector<Face>& fan) {
    glm::vec3 sum(0);
    for (const Face& other : fan) {
        if (glm::dot(own.normal, other.normal) >= cosCrease)
            sum += other.angle * other.normal;
    }
    return sum == glm::vec3(0) ? glm::vec3(0, 1, 0) : glm::normalize(sum);
}

} // namespace

void makeNormals(Mesh& mesh) {
    // Past this, as at a cone's tip, comparing all pairs would take too long.
    constexpr std::size_t largestFan = 256;
    const Fans fans = fansOf(mesh);
    Mesh made;
    made.triangles.resize(mesh.triangles.size());
    made.vertices.reserve(mesh.vertices.size());
    std::vector<Face> fan;
    for (std::size_t place = 0; place + 1 < fans.start.size(); ++place) {
        const std::uint32_t* corners = fans.corners.data() + fans.start[place];
        fan.resize(fans.start[place + 1] - fans.start[place]);
        for (std::size_t i = 0; i < fan.size(); ++i)
            fan[i] = faceAt(mesh, corners[i]);

        const auto nearFirst = [&](const Face& face) {
            return glm::dot(face.normal, fan[0].normal) >= cosHalfCrease;
        };
        const bool allSmooth =
            std::all_of(fan.begin(), fan.end(), nearFirst); // so one normal serves them all
        const std::size_t firstHere = made.vertices.size();
        glm::vec3 normal(0);
        for (std::size_t i = 0; i < fan.size(); ++i) {
            const std::uint32_t source = mesh.triangles[corners[i] / 3][corners[i] % 3];
            Vertex vertex = mesh.vertices[source];
            if (i == 0 || !allSmooth)
                normal = allSmooth || fan.size() <= largestFan ? smoothNormal(fan[i], fan)
                                                               : smoothNormal(fan[i], {fan[i]});
            vertex.normal = normal;
            const auto isSame = [&](std::size_t k) {
                return made.vertices[k].normal == vertex.normal && made.vertices[k].uv == vertex.uv &&
                       (mesh.colors.empty() || made.colors[k] == mesh.colors[source]);
            };
            std::size_t index = fan.size() <= largestFan ? firstHere : made.vertices.size();
            while (index < made.vertices.size() && !isSame(index))
                ++index;
            if (index == made.vertices.size()) {
                made.vertices.push_back(vertex);
                if (!mesh.colors.empty())
                    made.colors.push_back(mesh.colors[source]);
            }
            made.triangles[corners[i] / 3][corners[i] % 3] = static_cast<std::uint32_t>(index);
        }
    }
    made.bounds = mesh.bounds;
    mesh = std::move(made);
}

} // namespace spotlab
