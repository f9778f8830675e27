#include "cpu/probe.h"
#include "support/with_driver.h"

namespace spotlab::test {
namespace {

class LoneModel : public WithDriver {
protected:
    /// A tall pyramid, far from its origin, with each corner put through `transform`.
    static void writePyramid(const std::string& path, const glm::mat4& transform) {
        std::string text;
        for (const glm::vec3 corner : {glm::vec3(-1, 0, 1), {1, 0, 1}, {1, 0, -1}, {-1, 0, -1}, {0, 3, 0}}) {
            const glm::vec3 at = transformed(transform, corner + glm::vec3(50, 20, 0));
            text += fmt::format("v {} {} {}\n", at.x, at.y, at.z);
        }
        writeFile(path, text + "f 1 2 5\nf 2 3 5\nf 3 4 5\nf 4 1 5\nf 4 3 2 1\n");
    }
};

TEST_F(LoneModel, StandsOnAFloorWithTheRimCrossingBoth) {
    writePyramid("a.obj", glm::mat4(1));
    for (const char* rotation : {"0,0,0", "-90,0,0", "20,130,75"}) {
        SCOPED_TRACE(rotation);
        const Frame frame =
            frameOf(opened("a.obj", {std::string("object.0.rotation=") + rotation}), {64, 48});
        std::array<std::array<int, 2>, 2> pixels{}; // by object, and by whether they are in the cone
        for (int i = 0; i < 64 * 48; ++i) {
            if (const cpu::Probe probe = cpu::probe(frame, {i % 64, i / 64}, cpuRenderer.cpuShadows());
                probe.hit)
                ++pixels.at(probe.object)[probe.lights.at(0).inCone ? 1 : 0];
        }
        EXPECT_GT(std::min({pixels[0][0], pixels[0][1], pixels[1][0], pixels[1][1]}), 3);
    }
}

TEST_F(LoneModel, TurnedBySetLooksAsIfItWasSavedTurned) {
    writePyramid("plain.obj", rotationBy({0, 0, 90}));
    writePyramid("odd.obj", glm::mat4(1));
    EXPECT_TRUE(alike(draw(opened("plain.obj"), Shading::pixel, {160, 120}),
                      draw(opened("odd.obj", {"object.0.rotation=0,0,90"}), Shading::pixel, {160, 120}), 2,
                      0.001, 0.1));
    EXPECT_EQ(opened("odd.obj", {"light.0.cutoff=33", "object.0.rotation=0,0,90"}).lights.at(0).cutoff, 33);
}

} // namespace
} // namespace spotlab::test
