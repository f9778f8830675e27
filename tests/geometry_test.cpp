#include "reference/power.h"
#include "scene/motion.h"
#include "scene/ray.h"
#include "scene/shapes.h"
#include "support/scenes.h"

#include <algorithm>

namespace spotlab::test {
namespace {

TEST(Shapes, HaveTheContractsSizesAndCounts) {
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
    EXPECT_NEAR(teapot.bounds.least.y, 0, 1e-5);
}

TEST(Shapes, FaceTheWayTheirNormalsPointAndAreCountedInAdvance) {
    for (int kind = 0; kind < 6; ++kind) {
        const auto shape = Shape(kind);
        for (const int detail : {leastDetail(shape), 7, 12})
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
    const Shot shot = shotOf(floorScene(
        {"object.0.scale=[1, 2, 3]", "object.0.rotation=[90, 90, 90]", "object.0.position=[10, 0, 0]"}));
    // (0, 2, 0) goes to (0, 0, 2), then (2, 0, 0), then (0, 2, 0); (0, 0, 3) to (0, -3, 0), and last (3, 0,
    // 0).
    EXPECT_TRUE(near(transformed(shot.parts[0].worldFromMesh, {0, 1, 1}), {13, 2, 0}, 1e-5F));
}

TEST(Power, IsWithinItsStatedErrorOfPow) {
    for (const float exponent : {0.0F, 0.01F, 1.0F, 7.5F, 128.0F}) {
        for (int i = 1; i <= 1000; ++i)
            ASSERT_NEAR(reference::power(float(i) / 1000, exponent), std::pow(float(i) / 1000, exponent),
                        1e-5);
    }
    EXPECT_EQ(reference::power(0, 0), 1);
}

class Tower : public testing::Test {
protected:
    /// Faces a point and holds W for a tenth of a second.
    void stepToward(glm::vec2 goal) {
        pose.target = {goal.x, pose.position.y, goal.y};
        pose = walked(pose, {0, 1}, 0.1F, scene.camera.eyeHeight, shot.parts);
    }

    void walkTo(glm::vec2 goal) {
        for (int i = 0; i < 60 && glm::distance(goal, glm::vec2(pose.position.x, pose.position.z)) > 3; ++i)
            stepToward(goal);
    }

    /// Degrees round the tower from its door, the way the stair winds.
    static glm::vec2 around(float degrees, float radius) {
        return radius * glm::vec2(-std::sin(glm::radians(degrees)), std::cos(glm::radians(degrees)));
    }

    Scene scene = opened("tower");
    Shot shot = shotOf(scene);
    Pose pose = shot.pose;
};

TEST_F(Tower, CanBeClimbedFromTheFootToTheOwl) {
    for (int degrees = 20; degrees <= 520; degrees += 10)
        walkTo(around(float(degrees), 45));
    walkTo(around(520, 15));
    EXPECT_NEAR(pose.position.y, 96.6 + 16, 0.1); // the platform, and the eye above it
    EXPECT_LT(glm::length(glm::vec2(pose.position.x, pose.position.z)), 19);
    EXPECT_LT(castRay(shot.parts, {0, pose.position.y, 20}, {0, 0, -1}, 100).value(), 20)
        << "the owl is at eye level";
}

TEST_F(Tower, HasWallsThatStopYouAndADoorThatDoesNot) {
    const Pose start = pose;
    for (int degrees = 45; degrees <= 315; degrees += 15) {
        pose = start;
        walkTo({0, 0});
        walkTo(around(float(degrees), 150));
        EXPECT_LT(glm::length(glm::vec2(pose.position.x, pose.position.z)), 58) << degrees;
    }
    pose = start;
    walkTo({0, 150});
    EXPECT_GT(pose.position.z, 140);
    EXPECT_NEAR(pose.position.y, 16, 0.01);
}

TEST_F(Tower, HasTheFlashlightInTheRightHand) {
    const Light& light = scene.lights.at(0);
    EXPECT_EQ(light.attach, Attach::camera);
    EXPECT_EQ(light.position, glm::vec4(0.2F, -0.2F, 0, 1));
    EXPECT_EQ(light.target, glm::vec3(0, 0, -75));
    EXPECT_EQ(light.edge, Edge::linear);
    EXPECT_EQ(glm::vec4(light.attenuation, light.cutoff), glm::vec4(0, 0.017F, 0, 15));
}

} // namespace
} // namespace spotlab::test
