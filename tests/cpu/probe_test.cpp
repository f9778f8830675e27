#include "cpu/probe.h"
#include "support/scenes.h"

namespace spotlab::test {
namespace {

class Probe : public testing::Test {
protected:
    std::string why(const Scene& scene, glm::ivec2 at) { return cpu::probe(frameOf(scene), at, shadows).why; }

    cpu::ShadowMaps shadows;
};

TEST_F(Probe, GivesEachTermAsOnPaper) {
    const Scene scene =
        floorScene({"light.0.cutoff=40", "light.0.exponent=2", "light.0.attenuation=[1, 0.4, 0]"});
    const cpu::Probe probe = cpu::probe(frameOf(scene), {65, 50}, shadows);
    const cpu::ProbedLight& light = probe.lights.at(0);
    EXPECT_TRUE(near(probe.position, {1.5F, 0, 0}, 1e-4F));
    EXPECT_NEAR(light.terms.d, 2.5, 1e-4);
    EXPECT_NEAR(light.degreesOffAxis(), 36.87, 0.01);
    EXPECT_TRUE(
        near({light.terms.spot, light.terms.attenuation, light.terms.nDotL}, {0.64F, 0.5F, 0.8F}, 1e-4F));
    EXPECT_TRUE(near(probe.pixelColor, glm::vec3(0.256F), 1e-4F));
    // (1.5, 0) is 1/8 of (6, -6), 3/8 of (-6, -6) and 1/2 of (6, 6).
    for (const cpu::ProbedCorner& corner : probe.corners)
        EXPECT_NEAR(corner.weight, corner.position.z > 0 ? 0.5 : corner.position.x > 0 ? 0.125 : 0.375, 1e-4);
}

// The normals lean toward the lamp where the colour is white, and away from it where it is black.
TEST_F(Probe, NamesVertexColoursWhenTheyAreTheCause) {
    const Sandbox sandbox;
    writeFile("a.obj",
              "v -3 0 3 1 1 1\nv 3 0 3 0 0 0\nv 0 0 -6 0 0 0\nvn 0.2 1 0\nvn -0.2 1 0\nf 1//1 2//2 3//2\n");
    const Scene scene = sceneOf(R"(
camera = { position = [0, 5.05, 0], target = [0, 0, 0], fov = 90 }
light = [{ position = [1, 1, 0, 0], diffuse = 0.9 }]
object = [{ model = "a.obj" }])");
    EXPECT_TRUE(mentions(why(scene, {50, 50}), "vertex colours"));
}

TEST_F(Probe, NamesTheMainCause) {
    EXPECT_TRUE(
        mentions(why(floorScene({"light.0.cutoff=30"}), {52, 50}), "none of the triangle's three vertices"));
    EXPECT_TRUE(mentions(why(floorScene({"light.0.cutoff=30", "refine=2"}), {70, 55}), "leaks past the rim"));
    EXPECT_TRUE(mentions(why(floorScene({"light.0.diffuse=2", "refine=2"}), {60, 55}), "clamped"));
    EXPECT_TRUE(mentions(why(floorScene({"light.0.diffuse=0", "object.0.material.specular=1",
                                         "object.0.material.shininess=50"}),
                             {52, 50}),
                         "highlight"));
    EXPECT_TRUE(mentions(why(floorScene({"light.0.position=[0, 1, 0, 0]"}), {52, 50}), "agree"));
    EXPECT_TRUE(mentions(why(floorScene({"light.0.cutoff=60", "light.0.edge=linear", "refine=64"}), {65, 50}),
                         "soft edge"));
}

} // namespace
} // namespace spotlab::test
