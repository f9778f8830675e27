#include "frame/parts.h"
#include "support/scenes.h"
#include "views/camera_motion.h"

namespace spotlab::test {
namespace {

class Tower : public testing::Test {
protected:
    /// Faces a point and holds W for a tenth of a second.
    void stepToward(glm::vec2 goal) {
        pose.target = {goal.x, pose.position.y, goal.y};
        pose = walked(pose, {0, 1}, 0.1F, scene.camera.eyeHeight, frame.parts);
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
    Frame frame = frameOf(scene);
    Pose pose = frame.pose;
};

TEST_F(Tower, CanBeClimbedFromTheFootToTheOwl) {
    for (int degrees = 20; degrees <= 520; degrees += 10)
        walkTo(around(float(degrees), 45));
    walkTo(around(520, 15));
    EXPECT_NEAR(pose.position.y, 96.6 + 16, 0.1); // the platform, and the eye above it
    EXPECT_LT(glm::length(glm::vec2(pose.position.x, pose.position.z)), 19);
    EXPECT_LT(castRay(frame.parts, {0, pose.position.y, 20}, {0, 0, -1}, 100).value(), 20)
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
