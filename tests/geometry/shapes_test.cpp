#include "geometry/shapes.h"
#include "support/scenes.h"
#include "views/camera_motion.h"

#include <algorithm>

namespace spotlab::test {
namespace {

TEST(Shapes, HaveTheirDocumentedSizesAndTriangleCounts) {
    struct Expected {
        Shape shape;
        glm::vec3 size;
        std::size_t triangles; ///< at detail 8
    };
    // The sphere's two polar rings are single triangles; the cylinder's caps are rings too.
    for (const auto& [shape, size, triangles] : {Expected{Shape::plane, {1, 0, 1}, 128},
                                                 {Shape::box, {1, 1, 1}, 768},
                                                 {Shape::sphere, {1, 1, 1}, 224},
                                                 {Shape::torus, {1, 0.3F, 1}, 256}}) {
        Mesh mesh = buildShape(shape, 8);
        fitBounds(mesh);
        EXPECT_TRUE(near(mesh.bounds.size(), size, 1e-5F));
        EXPECT_TRUE(near(mesh.bounds.centre(), glm::vec3(0), 1e-5F));
        EXPECT_EQ(mesh.triangles.size(), triangles);
    }
    Mesh teapot = buildShape(Shape::teapot, 64);
    fitBounds(teapot);
    EXPECT_NEAR(teapot.bounds.size().x, 1, 0.002);
    EXPECT_NEAR(teapot.bounds.min.y, 0, 1e-5);
}

TEST(Shapes, FaceTheWayTheirNormalsPointAndAreCountedInAdvance) {
    for (int kind = 0; kind < 6; ++kind) {
        const auto shape = Shape(kind);
        for (const int detail : {minDetail(shape), 7, 12})
            EXPECT_EQ(double(buildShape(shape, detail).triangles.size()), triangleCount(shape, detail));
        const Mesh mesh = buildShape(shape, 12);
        for (const Triangle& triangle : mesh.triangles) {
            const auto corner = [&](std::size_t i) { return mesh.vertices[triangle[i]]; };
            const glm::vec3 face =
                glm::cross(corner(1).position - corner(0).position, corner(2).position - corner(0).position);
            ASSERT_GT(glm::dot(face, corner(0).normal + corner(1).normal + corner(2).normal), 0) << kind;
            ASSERT_NEAR(glm::length(corner(0).normal), 1, 1e-4) << kind;
        }
    }
}

TEST(Shapes, APlaneIsSplitAlongItsRisingDiagonal) {
    const Mesh plane = buildShape(Shape::plane, 1);
    for (const Triangle& triangle : plane.triangles) {
        const auto onDiagonal = [&](std::uint32_t i) {
            return plane.vertices[i].position.x == plane.vertices[i].position.z;
        };
        EXPECT_EQ(std::count_if(triangle.begin(), triangle.end(), onDiagonal), 2);
    }
}

TEST(Shapes, AreScaledThenTurnedAboutXYZThenMoved) {
    const Frame frame = frameOf(floorScene(
        {"object.0.scale=[1, 2, 3]", "object.0.rotation=[90, 90, 90]", "object.0.position=[10, 0, 0]"}));
    // (0, 2, 0) goes to (0, 0, 2), then (2, 0, 0), then (0, 2, 0); (0, 0, 3) to (0, -3, 0), and last (3, 0,
    // 0).
    EXPECT_TRUE(near(transformed(frame.parts[0].worldFromMesh, {0, 1, 1}), {13, 2, 0}, 1e-5F));
}

} // namespace
} // namespace spotlab::test
