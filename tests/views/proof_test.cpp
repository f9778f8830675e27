#include "support/process.h"
#include "support/shaders.h"
#include "support/with_driver.h"

#include <nlohmann/json.hpp>

#include <filesystem>

namespace spotlab::test {
namespace {

/// Mesa can write out each shader that it is given, and read a replacement back. So it can lie as an old card
/// does: a shader links, and another one draws.
class LyingDriver : public testing::Test {
protected:
    LyingDriver() {
        Scene scene = floorScene({"light.0.diffuse=0.2"});
        scene.lights.push_back(scene.lights[0]);
        writeFile("two.toml", sceneText(scene, "."));
        makeFolder("given");
        makeFolder("drawn");
    }

    /// Runs a command on a driver that draws `color` for each fragment shader that has `marker` in it.
    static Outcome runLying(const Words& arguments, const std::string& marker,
                            const char* color = "0, 0, 0") {
        const Words mesa{"MESA_SHADER_CACHE_DISABLE=true", "MESA_SHADER_DUMP_PATH=given",
                         "MESA_SHADER_READ_PATH=drawn"};
        for (;;) { // until the program has tried all that it would
            Outcome outcome = runSpotlab(arguments, mesa);
            bool foundMore = false;
            for (const auto& entry : std::filesystem::directory_iterator("given")) {
                const std::string name = entry.path().filename().string();
                if (startsWith(name, "FS_") && contains(readText("given/" + name), marker) &&
                    !fileExists("drawn/" + name)) {
                    writeFile(
                        "drawn/" + name,
                        fmt::format("#version 120\nvoid main() {{ gl_FragColor = vec4({}, 1); }}", color));
                    foundMore = true;
                }
            }
            if (!foundMore)
                return outcome;
            std::filesystem::remove("out.png");
        }
    }
    static Words render(const char* renderer) {
        return {"render", "two.toml", "--size",  "101x101",    "--view",
                "pixel",  "-o",       "out.png", "--renderer", renderer};
    }

    const std::string twoLights = "PLAIN\n#define LIGHT1 ";
    const std::string anyShader = "gl_FragColor";
    Sandbox sandbox;
};

TEST_F(LyingDriver, GetsOnePassForEachLightIfOnlyTheLongShaderIsWrong) {
    const Outcome outcome = runLying(render("gl"), twoLights);
    ASSERT_EQ(outcome.status, 0);
    EXPECT_TRUE(mentions(outcome.err, "one pass for each light"));
    EXPECT_TRUE(near(loadImage("out.png").at(50, 50), glm::vec3(102), 1));

    const auto info = nlohmann::json::parse(runLying({"info", "--json"}, twoLights).out);
    EXPECT_EQ(info["per_pixel"], "gl");
    EXPECT_EQ(info["features"]["single_pass"], false);
}

TEST_F(LyingDriver, LeavesThePictureToTheCpuOrFails) {
    EXPECT_TRUE(
        mentions(runLying(render("auto"), anyShader, "1, 0, 0").err, "The CPU draws the per-pixel view"));
    EXPECT_TRUE(near(loadImage("out.png").at(50, 50), glm::vec3(102), 1));
    std::filesystem::remove("out.png");
    EXPECT_EQ(runLying(render("gl"), anyShader).status, 3);
    EXPECT_FALSE(fileExists("out.png"));

    const auto info = nlohmann::json::parse(runLying({"info", "--json"}, anyShader).out);
    EXPECT_EQ(info["per_pixel"], "cpu");
    EXPECT_EQ(info["self_test"]["pixel"], false);
}

TEST_F(LyingDriver, DoesNotGetAStudentBlamed) {
    writeFile("right.frag", rightShader);
    writeFile("black.frag", "void main() { gl_FragColor = vec4(0.0); }");
    const Outcome onlyTheirs = runLying({"check", "right.frag", "--timeout", "300"}, "float shine");
    EXPECT_EQ(onlyTheirs.status, 3);
    EXPECT_TRUE(mentions(onlyTheirs.err, "too long for this card"));
    EXPECT_EQ(runLying({"check", "black.frag", "--timeout", "300"}, "float shine").status, 1);
    const Outcome all = runLying({"check", "black.frag", "--timeout", "300"}, anyShader);
    EXPECT_EQ(all.status, 3);
    EXPECT_TRUE(mentions(all.err, "even the right answer"));
}

using Proof = WithDriver;

// A clip plane that hides everything imitates a card that skips the drawing.
TEST_F(Proof, LeavesFixedFunctionThatDrawsNothingToTheCpu) {
    const std::array<GLdouble, 4> nowhere{0, 0, 0, -1};
    glClipPlane(GL_CLIP_PLANE0, nowhere.data());
    glEnable(GL_CLIP_PLANE0);
    const Scene scene = floorScene({"light.0.position=[0, 1, 0, 0]"});
    EXPECT_EQ(draw(scene, Shading::vertex).at(50, 50), Pixel(255));
    EXPECT_TRUE(mentions(noticeOf(renderer.worstRoute(Shading::vertex), Shading::vertex),
                         "The CPU draws the per-vertex view"));
    EXPECT_THROW(Renderer(&driver, true).picture({frameOf(scene), Shading::vertex}), DriverError);
}

TEST_F(Proof, IsNotRepeatedWhenANumberIsDragged) {
    const auto samplesDrawnToPrepare = [&](const std::vector<std::string>& settings) {
        GLuint query = 0;
        GLuint samples = 0;
        glGenQueries(1, &query);
        glBeginQuery(GL_SAMPLES_PASSED, query);
        for (const Shading shading : {Shading::vertex, Shading::pixel})
            renderer.prepare({frameOf(floorScene(settings)), shading});
        glEndQuery(GL_SAMPLES_PASSED);
        glGetQueryObjectuiv(query, GL_QUERY_RESULT, &samples);
        return samples;
    };
    // The window proves the lights attenuated as it warms up.
    EXPECT_GT(samplesDrawnToPrepare({"light.0.cutoff=30", "light.0.attenuation=[1, 1, 1]"}), 0U);
    EXPECT_EQ(samplesDrawnToPrepare({"light.0.cutoff=40"}), 0U);
    EXPECT_EQ(samplesDrawnToPrepare(
                  {"light.0.cutoff=50", "light.0.exponent=9", "light.0.attenuation=[1, 1, 0]", "refine=2"}),
              0U);
    EXPECT_GT(samplesDrawnToPrepare({"light.0.cutoff=180"}), 0U);
}

} // namespace
} // namespace spotlab::test
