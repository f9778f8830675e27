#include "geometry/shapes.h"

#include "base/text.h"
#include "geometry/surface.h"

#include <glm/gtc/constants.hpp>

#include <cmath>

namespace spotlab {
namespace {

ParametricSurface square(int detail, glm::vec3 centre, glm::vec3 right, glm::vec3 down) {
    return {
        detail, detail, [=](glm::vec2 uv) {
            return Vertex{centre + (uv.x - 0.5F) * right + (uv.y - 0.5F) * down, glm::cross(down, right), uv};
        }};
}

std::vector<ParametricSurface> box(int detail) {
    const glm::vec3 x(1, 0, 0);
    const glm::vec3 y(0, 1, 0);
    const glm::vec3 z(0, 0, 1);
    return {square(detail, y / 2.0F, x, z),   square(detail, -y / 2.0F, x, -z),
            square(detail, z / 2.0F, x, -y),  square(detail, -z / 2.0F, -x, -y),
            square(detail, x / 2.0F, -z, -y), square(detail, -x / 2.0F, z, -y)};
}

/// Part of a circle, from its top and clockwise.
auto arc(glm::vec2 centre, float radius, float turns) {
    return [=](float t) {
        const glm::vec2 c = onCircle(t * turns);
        return OutlinePoint{centre + radius * glm::vec2(c.y, c.x), {c.x, -c.y}};
    };
}

auto line(glm::vec2 from, glm::vec2 to) {
    return [=](float t) { return OutlinePoint{glm::mix(from, to, t), to - from}; };
}

std::vector<ParametricSurface> plane(int detail) {
    return {square(detail, glm::vec3(0), {1, 0, 0}, {0, 0, 1})};
}

std::vector<ParametricSurface> sphere(int detail) {
    return {lathe(2 * detail, detail, arc({0, 0}, 0.5F, 0.5F))};
}

std::vector<ParametricSurface> torus(int detail) {
    return {lathe(2 * detail, detail, arc({0.35F, 0}, 0.15F, 1))};
}

/// The caps are cut into rings. Otherwise no amount of detail would put a vertex in a spotlight on one.
std::vector<ParametricSurface> cylinder(int detail) {
    return {lathe(2 * detail, detail / 2, line({0, 0.5F}, {0.5F, 0.5F})),
            lathe(2 * detail, detail, line({0.5F, 0.5F}, {0.5F, -0.5F})),
            lathe(2 * detail, detail / 2, line({0.5F, -0.5F}, {0, -0.5F}))};
}

struct ShapeInfo {
    std::string_view name;
    std::vector<ParametricSurface> (*surfaces)(int detail);
    int minDetail;
    Bounds bounds;
};

constexpr Bounds unitCube{glm::vec3(-0.5F), glm::vec3(0.5F)};
constexpr std::array shapes{
    ShapeInfo{"plane", plane, 1, {{-0.5F, 0, -0.5F}, {0.5F, 0, 0.5F}}},
    ShapeInfo{"sphere", sphere, 2, unitCube},
    ShapeInfo{"box", box, 1, unitCube},
    ShapeInfo{"cylinder", cylinder, 2, unitCube},
    ShapeInfo{"torus", torus, 3, {{-0.5F, -0.15F, -0.5F}, {0.5F, 0.15F, 0.5F}}},
    ShapeInfo{"teapot", teapotSurfaces, 3, {{-0.5F, 0, -0.35F}, {0.5F, 0.63F, 0.35F}}}};

void addSurface(Mesh& mesh, const ParametricSurface& surface) {
    const auto stride = static_cast<std::uint32_t>(surface.columns + 1);
    for (int row = 0; row <= surface.rows; ++row) {
        for (int column = 0; column <= surface.columns; ++column) {
            const auto here = static_cast<std::uint32_t>(mesh.vertices.size());
            mesh.vertices.push_back(
                surface.at(glm::vec2(column, row) / glm::vec2(surface.columns, surface.rows)));
            if (row == 0 || column == 0)
                continue;
            // The square above and to the left, split from its top left corner to this one.
            const std::uint32_t topLeft = here - stride - 1;
            if (!(surface.pointedBottom && row == surface.rows))
                mesh.triangles.push_back({topLeft, here - 1, here});
            if (!(surface.pointedTop && row == 1))
                mesh.triangles.push_back({topLeft + 1, topLeft, here});
        }
    }
}

/// Makes a mesh exactly 1 long in x, about the origin.
void fitLength(Mesh& mesh) {
    fitBounds(mesh);
    for (Vertex& vertex : mesh.vertices)
        vertex.position = (vertex.position - glm::vec3(mesh.bounds.centre().x, 0, 0)) / mesh.bounds.size().x;
}

} // namespace

glm::vec2 onCircle(float turns) {
    const double angle = glm::two_pi<double>() * double(glm::fract(turns));
    const glm::dvec2 point(std::cos(angle), std::sin(angle));
    return glm::mix(point, glm::dvec2(0), glm::lessThan(glm::abs(point), glm::dvec2(1e-12)));
}

ParametricSurface lathe(int around, int along, const std::function<OutlinePoint(float)>& outline) {
    const auto at = [=](glm::vec2 uv) {
        const OutlinePoint point = outline(uv.y);
        const glm::vec2 normal = glm::normalize(glm::vec2(-point.tangent.y, point.tangent.x));
        const glm::vec2 c = onCircle(uv.x);
        return Vertex{{c.x * point.position.x, point.position.y, -c.y * point.position.x},
                      {c.x * normal.x, normal.y, -c.y * normal.x},
                      uv};
    };
    return {around, along, at, outline(0).position.x == 0, outline(1).position.x == 0};
}

std::vector<std::string_view> shapeNames() {
    return namesIn(shapes);
}

int minDetail(Shape shape) {
    return shapes[std::size_t(shape)].minDetail;
}

double triangleCount(Shape shape, int detail) {
    double count = 0;
    for (const ParametricSurface& surface : shapes[std::size_t(shape)].surfaces(detail))
        count +=
            surface.columns * (2.0 * surface.rows - int(surface.pointedTop) - int(surface.pointedBottom));
    return count;
}

Mesh buildShape(Shape shape, int detail) {
    const std::vector<ParametricSurface> surfaces = shapes[std::size_t(shape)].surfaces(detail);
    std::size_t vertices = 0;
    for (const ParametricSurface& surface : surfaces)
        vertices += std::size_t(surface.columns + 1) * std::size_t(surface.rows + 1);
    Mesh mesh;
    mesh.vertices.reserve(vertices);
    mesh.triangles.reserve(static_cast<std::size_t>(triangleCount(shape, detail)));
    for (const ParametricSurface& surface : surfaces)
        addSurface(mesh, surface);
    if (shape == Shape::teapot)
        fitLength(mesh);
    mesh.bounds = shapes[std::size_t(shape)].bounds;
    return mesh;
}

} // namespace spotlab
