#include "support/process.h"
#include "support/shaders.h"

#include <nlohmann/json.hpp>

#include <filesystem>

namespace spotlab::test {
namespace {

using nlohmann::json;

class Commands : public testing::Test {
protected:
    Commands() { writeFile("floor.toml", sceneText(floorScene({"light.0.cutoff=30"}), ".")); }

    static json jsonFrom(Words arguments, int status = 0, const Words& environment = {}) {
        arguments.emplace_back("--json");
        const Outcome outcome = runSpotlab(arguments, environment);
        EXPECT_EQ(outcome.status, status) << outcome.err;
        return json::parse(outcome.out);
    }

    static Outcome render(Words arguments, const Words& environment = {}) {
        arguments.insert(arguments.begin(),
                         {"render", "--size", "101x101", "--view", "pixel", "-o", "out.png"});
        return runSpotlab(arguments, environment);
    }

    static void expectRefusal(const Outcome& outcome, int status, const std::string& cause) {
        EXPECT_EQ(outcome.status, status);
        EXPECT_TRUE(mentions(outcome.err, cause));
        EXPECT_EQ(outcome.out, "");
    }

    Sandbox sandbox;
};

TEST_F(Commands, HelpVersionAndListsNeedNoDisplayOrDriver) {
    EXPECT_TRUE(mentions(runSpotlab({"--help"}, noDriverAtAll).out, "render"));
    EXPECT_TRUE(mentions(runSpotlab({"check", "--help"}, noDriverAtAll).out, "--specular"));
    EXPECT_EQ(runSpotlab({"--version"}, noDriverAtAll).out, "spotlab " SPOTLAB_VERSION "\n");
    const std::string list = runSpotlab({"lessons"}, noDriverAtAll).out;
    for (const char* name : {"vanishing", "beyond", "tower", "stage", "mixed", "edges", "materials"})
        EXPECT_TRUE(mentions(list, name));
    EXPECT_EQ(jsonFrom({"lessons"}, 0, noDriverAtAll)["lessons"].at(0)["name"], "vanishing");
}

TEST_F(Commands, BadInputIsStatus2EvenWithNoDisplay) {
    writeFile("bad.toml", "[[light]]\ncutof = 1\n");
    expectRefusal(runSpotlab({"bad.toml"}), 2, "bad.toml:2: ");
    expectRefusal(runSpotlab({"towr"}), 2, "\"tower\"");
    expectRefusal(runSpotlab({"rendr", "teapot"}), 2, "\"render\"");
    expectRefusal(runSpotlab({"teapot", "--ful"}), 2, "--ful");
    expectRefusal(runSpotlab({"spot.frag"}), 2, "spotlab lab");
    expectRefusal(runSpotlab({"teapot", "--set", "camera=1"}), 2, "as a whole");
    expectRefusal(runSpotlab({"render", "teapot", "-o", "a.JPG"}), 2, ".png");
    expectRefusal(runSpotlab({"render", "teapot", "-o", "."}), 2, "folder");
    expectRefusal(runSpotlab({"--view", "both"}), 2, "--view");
    expectRefusal(runSpotlab({"vanishing", "--step", "6"}), 2, "1 to 5");
    expectRefusal(runSpotlab({"render", "floor.toml"}), 2, "--output");
    expectRefusal(runSpotlab({"probe", "floor.toml", "--at", "1280,0", "--json"}), 2, "1279,719");
    expectRefusal(runSpotlab({"handout", "floor.toml", "-o", "a.html"}), 2, "not a lesson");
    expectRefusal(render({"floor.toml", "--size", "8193x1"}), 2, "8,192");
    expectRefusal(render({"floor.toml", "--size", "0x10"}), 2, "1280x720");
    expectRefusal(render({"floor.toml", "--time", "1,5"}), 2, "decimal comma");
    expectRefusal(render({"floor.toml", "--set", "refine=1e9"}), 2, "10 million");
    expectRefusal(render({"floor.toml", "-o", "floor.toml"}), 2, "scene itself");
    EXPECT_FALSE(fileExists("out.png"));
}

TEST_F(Commands, NoDisplayOrDriverIsStatus3WithAdvice) {
    expectRefusal(runSpotlab({}), 3, "spotlab render");
    expectRefusal(render({"floor.toml", "--renderer", "gl"}, noDriverAtAll), 3, "Install");
    expectRefusal(render({"floor.toml", "--renderer", "gl"}, openGl11), 3, "--renderer cpu");
    writeFile("a.frag", rightShader);
    expectRefusal(runSpotlab({"check", "a.frag"}, openGl11), 3, "GLSL 1.20");
}

TEST_F(Commands, RenderFallsBackOnTheCpuAndSaysSo) {
    for (const Words& environment : {Words(), openGl11, noDriverAtAll}) {
        std::filesystem::remove("out.png");
        const Outcome outcome = render({"floor.toml", "--set", "light.0.diffuse=0.4"}, environment);
        EXPECT_EQ(contains(outcome.err, "CPU"), !environment.empty());
        EXPECT_TRUE(near(loadImage("out.png").at(50, 50), glm::vec3(102), 1));
    }
    EXPECT_EQ(render({"floor.toml", "--renderer", "cpu"}, noDriverAtAll).err, "");
}

TEST_F(Commands, RenderTakesAnySizeAndAddsLabelsOnlyIfAsked) {
    for (const char* view : {"vertex", "pixel", "split", "wipe", "diff"}) {
        EXPECT_EQ(render({"floor.toml", "--view", view, "--size", "1x1", "--labels"}).status, 0);
        ASSERT_EQ(render({"floor.toml", "--view", view, "--size", "640x360"}).status, 0);
        const Image plain = loadImage("out.png");
        ASSERT_EQ(render({"floor.toml", "--view", view, "--size", "640x360", "--labels"}).status, 0);
        EXPECT_EQ(plain.at(20, 20), Pixel(0));
        EXPECT_NE(loadImage("out.png").at(20, 20), Pixel(0));
    }
    ASSERT_EQ(render({"floor.toml", "--size", "8192x3"}).status, 0);
    EXPECT_EQ(loadImage("out.png").size(), glm::ivec2(8192, 3));
}

TEST_F(Commands, RenderDrawsALessonsStepAndTheCommandLineWins) {
    writeFile("lesson.toml",
              readText("floor.toml") +
                  "[[step]]\nset = ['light.0.diffuse=0.2']\n[[step]]\nquestion = '?'\nview = 'pixel'");
    ASSERT_EQ(
        runSpotlab({"render", "lesson.toml", "--step", "2", "--size", "101x101", "-o", "out.png"}).status, 0);
    EXPECT_NEAR(loadImage("out.png").at(50, 50).r, 51, 1);
    ASSERT_EQ(render({"lesson.toml", "--step", "2", "--set", "light.0.diffuse=0.4"}).status, 0);
    EXPECT_NEAR(loadImage("out.png").at(50, 50).r, 102, 1);
}

TEST_F(Commands, AFailedWriteIsReportedAndLeavesTheEarlierFileWhole) {
    expectRefusal(render({"floor.toml", "-o", "nowhere/out.png"}), 2, "nowhere/out.png");
    writeFile("out.png", "earlier");
    // A quota of one block stands in for a full disk.
    expectRefusal(runCommand({"sh", "-c", R"(ulimit -f 1; exec "$0" render teapot --renderer cpu -o out.png)",
                              paths::spotlab}),
                  2, "out.png");
    EXPECT_EQ(readText("out.png"), "earlier");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator("."), {}), 2);
    EXPECT_EQ(runCommand({"sh", "-c", R"(exec "$0" lessons >/dev/full)", paths::spotlab}).status, 2);
}

#ifndef __SANITIZE_ADDRESS__ // which reserves terabytes
TEST_F(Commands, LimitsRefuseBeforeTheMemoryIsTaken) {
    writeFile("huge.obj", "");
    std::filesystem::resize_file("huge.obj", (std::uintmax_t{1} << 30U) + 1);
    std::string png = encodePng(Image({1, 1}));
    writeFile("huge.png", png.replace(16, 8, std::string("\0\0\x40\x01\0\0\x40\x01", 8)));
    for (const auto& [setting, limit] : {std::pair{"object.0.detail=999999", "10 million"},
                                         {"object.0.model=huge.obj", "1 GiB"},
                                         {"object.0.texture=huge.png", "16,384"}})
        expectRefusal(
            runCommand({"sh", "-c", R"(ulimit -v 1000000; exec "$0" render floor.toml -o out.png --set "$1")",
                        paths::spotlab, setting}),
            2, limit);
}
#endif

TEST_F(Commands, ProbePrintsThePointItsColoursAndItsCornersAsJson) {
    const json hit =
        jsonFrom({"probe", "floor.toml", "--size", "101x101", "--at", "60,50"}, 0, noDriverAtAll);
    EXPECT_EQ(hit["hit"], true);
    EXPECT_EQ(hit["object"], 0);
    EXPECT_NEAR(hit["position"][0].get<double>(), 1, 1e-4);
    EXPECT_NEAR(hit["pixel_color"][2].get<double>(), 0.8944, 1e-4);
    EXPECT_EQ(hit["vertex_color"], json({0, 0, 0}));
    EXPECT_NEAR(hit["lights"][0]["distance"].get<double>(), 2.2361, 1e-4);
    for (const char* key : {"position", "color", "weight"})
        EXPECT_TRUE(hit["corners"].at(2).contains(key));
    EXPECT_EQ(jsonFrom({"probe", "floor.toml", "--at", "0,0"})["hit"], false);
    EXPECT_TRUE(mentions(runSpotlab({"probe", "floor.toml", "--at", "640,360"}).out,
                         "none of the triangle's three vertices"));
}

TEST_F(Commands, CompareBenchAndInfoPrintTheirResultsAsJson) {
    EXPECT_EQ(
        jsonFrom({"compare", "floor.toml", "--set", "light.0.enabled=false"}),
        json::parse(
            R"({"refine": 1, "triangles": 2, "vertices": 4, "mean_error": 0, "max_error": 0, "psnr": null, "pixels_differing": 0})"));
    const json sweep = jsonFrom({"compare", "floor.toml", "--sweep", "--size", "10x10"});
    ASSERT_EQ(sweep.size(), 4U);
    EXPECT_EQ(sweep[3]["refine"], 8);
    const json bench = jsonFrom({"bench", "floor.toml", "--size", "32x32"});
    for (const char* key : {"vertex_ms", "pixel_ms", "cpu_ms"})
        EXPECT_TRUE(bench.at(key).is_number());
    EXPECT_EQ(jsonFrom({"info"})["self_test"], json::parse(R"({"vertex": true, "pixel": true})"));
    EXPECT_EQ(jsonFrom({"info"}, 0, openGl11)["per_pixel"], "cpu");
    EXPECT_EQ(jsonFrom({"info"}, 0, noDriverAtAll)["driver"], false);
}

TEST_F(Commands, CheckMarksAClassAndOneBadFileStopsNothing) {
    writeFile("right.frag", rightShader);
    writeFile("wrong.frag", replaced(rightShader, "normalize(eyeNormal)", "eyeNormal"));
    const json right = jsonFrom({"check", "right.frag", "--timeout", "300"});
    EXPECT_EQ(json({right["file"], right["passed"], right["findings"]}),
              json::parse(R"(["right.frag", true, []])"));
    EXPECT_EQ(
        runSpotlab({"check", "wrong.frag", "right.frag", "--timeout", "300", "--pictures", "why"}).status, 1);
    for (const char* kind : {"expected", "actual", "difference"})
        EXPECT_TRUE(fileExists(fmt::format("why/wrong-normal-{}.png", kind)));
    const json all = jsonFrom({"check", "missing.frag", "wrong.frag", "right.frag", "--timeout", "300"}, 2);
    EXPECT_EQ(json({all[0]["passed"], all[1]["passed"], all[2]["passed"]}), json({false, false, true}));
    expectRefusal(runSpotlab({"check", "missing.frag", "--json"}), 2, "missing.frag");
}

TEST_F(Commands, CheckGivesUpOnAShaderThatNeverFinishes) {
    writeFile("endless.frag",
              replaced(rightShader, "float shine",
                       "while (d > 0.0) { att = sin(att + d); d += abs(att); }\nfloat shine"));
    EXPECT_TRUE(mentions(jsonFrom({"check", "endless.frag", "--timeout", "2"}, 1)["findings"].at(0),
                         "did not finish"));
}

TEST_F(Commands, LabWritesAStarterButNeverOverAStudentsWork) {
    runSpotlab({"lab", "new.frag"});
    EXPECT_EQ(readText("new.frag"), readText("builtin:shaders/starter.frag"));
    writeFile("mine.frag", "mine");
    runSpotlab({"lab", "mine.frag"});
    EXPECT_EQ(readText("mine.frag"), "mine");
}

} // namespace
} // namespace spotlab::test
