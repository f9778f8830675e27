// Each flag does what it says.
#include "support/process.h"
#include "support/scenes.h"

#include <nlohmann/json.hpp>

namespace spotlab::test {
namespace {

class Flags : public testing::Test {
protected:
    Flags() {
        const Scene scene =
            floorScene({"light.0.cutoff=30", "light.0.travel=[1, 0, 0]", "light.0.period=4",
                        "light.0.ambient=0.1", "object.0.material.ambient=1", "object.0.detail=4"});
        writeFile("lesson.toml", sceneText(scene, ".") +
                                     "[[step]]\nview = 'pixel'\n[[step]]\nset = ['light.0.cutoff=50']\n");
    }

    /// What it prints and writes.
    static std::string resultOf(Words command, const Words& flags) {
        command.insert(command.begin() + 1, {"lesson.toml", "--size", "101x101"});
        command.insert(command.end(), flags.begin(), flags.end());
        writeFile("out", "");
        const Outcome outcome = runSpotlab(command);
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return outcome.out + readFile("out", assetLimit);
    }

    static Image picture(const Words& flags) {
        resultOf({"render", "-o", "out", "--renderer", "cpu"}, flags);
        return loadImage("out");
    }

    Sandbox sandbox;
};

TEST_F(Flags, OfAnySceneChangeWhatEachCommandGives) {
    for (const Words& command : {Words{"render", "-o", "out", "--renderer", "cpu"},
                                 {"handout", "-o", "out", "--renderer", "cpu"},
                                 {"compare", "--renderer", "cpu"},
                                 {"probe", "--at", "55,50"},
                                 {"calls"}}) {
        const std::string plain = resultOf(command, {});
        for (const Words& flags : {Words{"--time", "1"},
                                   {"--set", "light.0.diffuse=0.5", "--set", "lighting.ambient=0.3"},
                                   {"--step", "2"}})
            EXPECT_NE(resultOf(command, flags), plain) << command[0] << " " << flags[0];
        Words wrong = command;
        wrong.insert(wrong.end(), {"lesson.toml", "--renderer", "vulkan"});
        EXPECT_EQ(runSpotlab(wrong).status, 2) << command[0];
    }
}

TEST_F(Flags, OfRenderChangeThePicture) {
    const auto changes = [&](const char* view, Words flags) {
        flags.insert(flags.end(), {"--view", view});
        return picture(flags).pixels() != picture({"--view", view}).pixels();
    };
    for (const Words& flags : {Words{"--term", "ambient"},
                               {"--wipe", "0.4"},
                               {"--supersample", "2"},
                               {"--labels"},
                               {"--overlay", "mesh"},
                               {"--overlay", "vertices"},
                               {"--overlay", "normals"},
                               {"--overlay", "lamp"},
                               {"--overlay", "vectors", "--at", "55,50"}})
        EXPECT_TRUE(changes("wipe", flags)) << flags.back();
    EXPECT_TRUE(changes("diff", {"--gain", "1"}));
}

TEST_F(Flags, SupersamplingKeepsTheOverlaysSize) {
    const auto ink = [&](const char* samples) {
        const Image drawn =
            picture({"--set", "light.0.enabled=false", "--overlay", "mesh", "--supersample", samples});
        double sum = 0;
        for (const Pixel pixel : drawn.pixels())
            sum += pixel.b;
        return sum;
    };
    EXPECT_NEAR(ink("4") / ink("1"), 1, 0.2);
}

TEST_F(Flags, VectorsNeedAPoint) {
    const Outcome outcome = runSpotlab({"render", "lesson.toml", "-o", "out", "--overlay", "vectors"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_TRUE(mentions(outcome.err, "--at"));
}

// At (1, 0, 0), under a lamp at (0, 2, 0) and a camera that looks straight down.
TEST_F(Flags, ProbeGivesTheVectorsInTheWorld) {
    const auto json = nlohmann::json::parse(resultOf({"probe", "--at", "60,50", "--json"}, {}));
    const auto vector = [](const nlohmann::json& three) {
        return glm::vec3(three[0].get<float>(), three[1].get<float>(), three[2].get<float>());
    };
    EXPECT_TRUE(near(vector(json["to_viewer"]), {0, 1, 0}, 1e-4F));
    EXPECT_TRUE(near(vector(json["lights"][0]["to_light"]), {-0.4472F, 0.8944F, 0}, 1e-4F));
    EXPECT_TRUE(near(vector(json["lights"][0]["half"]), {-0.2298F, 0.9732F, 0}, 1e-4F));
}

// Under the lamp: 0.1 + 2 is clamped to 1, times a texel of 0.4, plus 0.25.
TEST_F(Flags, ProbesTermsAddUpToItsResult) {
    writeFile("grey.png", encodePng(Image({1, 1}, Pixel(102))));
    const std::string text =
        resultOf({"probe", "--at", "50,50"},
                 {"--set", "light.0.diffuse=2", "--set", "light.0.specular=1", "--set",
                  "object.0.material.specular=0.25", "--set", "lighting.separate_specular=true", "--set",
                  "object.0.texture=grey.png"});
    EXPECT_TRUE(mentions(text,
                         "  sum            (2.100, 2.100, 2.100)\n  clamped        (1.000, 1.000, 1.000)\n"
                         "  × texel        (0.400, 0.400, 0.400)\n  + specular     (0.250, 0.250, 0.250)\n"
                         "  =              (0.650, 0.650, 0.650)\n"));
    EXPECT_TRUE(mentions(text, "Per pixel: (0.650, 0.650, 0.650)"));
}

} // namespace
} // namespace spotlab::test
