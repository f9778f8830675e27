#include "gl/passes.h"
#include "support/with_driver.h"

namespace spotlab::test {
namespace {

/// A driver that is given one light at a time, as SPOTLAB_DISABLE=single_pass asks.
class Passes : public WithDriver {
protected:
    static gl::Capabilities withoutSinglePass() {
        gl::Capabilities capabilities = gl::detectCapabilities();
        capabilities.singlePass = false;
        return capabilities;
    }
    Image drawInPasses(const Frame& frame) {
        EXPECT_EQ(multipass.prepare({frame, Shading::pixel}).kind, Route::Kind::passPerLight);
        return multipass.picture({frame, Shading::pixel});
    }

    gl::Driver oldCard{withoutSinglePass(), surface};
    Renderer multipass{&oldCard};
};

TEST_F(Passes, StayWithinTwoLevelsAndAHalfForEachPass) {
    for (unsigned switches = 0; switches < 4; ++switches) {
        Scene scene = randomScene(7 + 8 * switches, true);
        scene.lighting.separateSpecular = (switches & 1U) != 0;
        scene.lighting.twoSide = (switches & 2U) != 0;
        scene.objects[0].texture = "builtin:planks";
        const Frame frame = frameOf(scene, {160, 120});
        ASSERT_EQ(frame.lamps.size(), 8U);
        const int passes = scene.lighting.separateSpecular ? 17 : 9;
        EXPECT_EQ(gl::passesOf(frame, true).size(), std::size_t(passes));
        EXPECT_LE(errorMetrics(renderer.picture({frame, Shading::pixel}), drawInPasses(frame)).maxError,
                  2 + passes / 2);
    }
}

TEST_F(Passes, MultiplyTheClampedSumByTheTextureAndThenAddTheHighlight) {
    writeFile("half.png", encodePng(Image({2, 2}, Pixel(128))));
    Scene scene =
        floorScene({"light.0.position=[0, 1, 0, 0]", "light.0.diffuse=0.8", "object.0.material.specular=0.2",
                    "object.0.material.shininess=5", "object.0.texture=half.png"});
    scene.lights.push_back(scene.lights[0]);
    EXPECT_TRUE(near(drawInPasses(frameOf(scene)).at(30, 40), glm::vec3(128), 1));
    scene.lighting.separateSpecular = true;
    EXPECT_TRUE(near(drawInPasses(frameOf(scene)).at(30, 40), glm::vec3(128 + 0.4F * 255), 1));
}

TEST_F(Passes, LightTwoSurfacesInOnePlaneOnlyOnce) {
    Scene scene = floorScene({"light.0.position=[0, 1, 0, 0]", "light.0.diffuse=0.2"});
    scene.lights.push_back(scene.lights[0]);
    scene.objects.push_back(scene.objects[0]);
    EXPECT_TRUE(near(drawInPasses(frameOf(scene)).at(30, 40), glm::vec3(102), 1));
}

} // namespace
} // namespace spotlab::test
