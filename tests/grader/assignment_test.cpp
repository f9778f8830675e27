// Assignment files, and shaders in each kind of GLSL.
#include "grader/grader.h"
#include "grader/guess.h"
#include "support/scenes.h"

namespace spotlab::test {
namespace {

using namespace grader;

class Assignments : public testing::Test {
protected:
    Assignments() {
        writeFile("spot.vert", vertex);
        writeFile("spot.frag", fragment);
    }

    static Assignment writeGuess() {
        Assignment guessed = guessAssignment({"spot.frag", "spot.vert"});
        writeFile("lab.toml", assignmentText(guessed, absolutePath(".")));
        return guessed;
    }

    static Verdict gradeFragment(const std::string& text) {
        writeFile("student.frag", text);
        GradingOptions grading;
        grading.assignment = "lab.toml";
        return grade({"student.frag", ""}, grading);
    }

    static std::string refusalOf(const std::string& text) {
        writeFile("lab.toml", text);
        return refusal([] { readAssignment("lab.toml"); });
    }

    Sandbox sandbox;
    const std::string vertex = readText(source("examples/assignment/solution/spot.vert"));
    const std::string fragment = readText(source("examples/assignment/solution/spot.frag"));
};

TEST_F(Assignments, AMistakeInTheFileIsRefusedAtItsLine) {
    for (const auto& [text, message] :
         {std::pair{"format = 2", "lab.toml:1: this file has format 2"},
          {"\n", "lab.toml:1: this file is empty"},
          {"\nspace = \"object\"", "lab.toml:2: \"object\" is not one of eye or world"},
          {"[inputs]\nfoo = \"?\"", "lab.toml:2: \"foo\" is still \"?\""},
          {"[inputs]\nfoo = \"light.postion\"", "did you mean \"light.position\"?"},
          {"[inputs]\nfoo = [1, \"a\"]", "lab.toml:2: \"foo\" must be a meaning"},
          {"[inputs]\nspots[0].position = 1", "lab.toml:2: a name with brackets goes in quotes"},
          {"[points]\ncone = -1", "lab.toml:2: the points for cone must be"},
          {"[points]\ncones = 1", "did you mean \"cone\"?"},
          {"[solution]\nfragment = \"gone.frag\"", "lab.toml:2: "}})
        EXPECT_TRUE(mentions(refusalOf(text), message));
    EXPECT_FALSE(contains(refusalOf("[inputs]\nfoo = \"banana\""), "did you mean"));
}

TEST_F(Assignments, TheManualListsEveryMeaning) {
    const std::string page = readText(source("docs/grading.md"));
    for (const Meaning& meaning : allMeanings()) {
        const std::vector<std::string_view> parts = split(meaning.name, '.');
        const std::string row = page.substr(page.find(fmt::format("| `{}.` |", parts[0])));
        EXPECT_TRUE(mentions(row.substr(0, row.find('\n')), fmt::format("`{}`", parts[1])));
    }
}

TEST_F(Assignments, PicturesPlaceWhatNamesDoNot) {
    std::string text = fragment;
    for (const auto& [name, other] : {std::pair{"innerAngle", "a"}, {"outerAngle", "b"}, {"shininess", "p"}})
        text = replaced(text, name, other);
    text = replaced(replaced(text, "radians(spot.a)", "spot.a"), "radians(spot.b)", "spot.b");
    writeFile("spot.frag",
              replaced(replaced(text, "uniform Material", "uniform float time;\nuniform Material"),
                       "vec4(ambient", "vec4(0.1 * sin(time) + ambient"));
    const Assignment guessed = writeGuess();
    EXPECT_EQ(guessed.space, Space::world);
    for (const auto& [name, meaning] : {std::pair{"spot.a", "light.inner_cutoff_radians"},
                                        {"spot.b", "light.cutoff_radians"},
                                        {"material.p", "material.shininess"},
                                        {"normalMatrix", "matrix.world_normal"}})
        EXPECT_EQ(guessed.inputs.at(name).meaning, findMeaning(meaning)) << name;
    EXPECT_TRUE(mentions(refusal([] { readAssignment("lab.toml"); }), "\"time\" is still \"?\""));
}

TEST_F(Assignments, AHighlightThatClipsDoesNotSwapTheCutoffs) {
    writeFile("spot.frag", replaced(fragment, "vec4(ambient +", "vec4(2.0 * cone * highlight + ambient +"));
    EXPECT_EQ(writeGuess().inputs.at("spot.outerAngle").meaning, findMeaning("light.cutoff_degrees"));
}

TEST_F(Assignments, AGammaCorrectedSolutionWithAFixedAmbientLevelStillGetsMistakesNamed) {
    const std::string text =
        replaced(replaced(fragment, "sceneAmbient *", "0.1 *"), "reflected, 1.0);",
                 "reflected, 1.0);\nfragmentColor = pow(fragmentColor, vec4(1.0 / 2.2));");
    writeFile("spot.frag", text);
    writeGuess();
    const Verdict verdict = gradeFragment(replaced(text, "d * d)", "d)"));
    EXPECT_EQ(verdict.score(), 5);
    EXPECT_TRUE(
        mentions(verdict.findings.at(0), "quadratic attenuation term is wrong: `spot.attenuation.z`"));
}

TEST_F(Assignments, OtherVersionsOfGlslAreGraded) {
    const std::string wrong = replaced(fragment, "cone * fade", "cone");
    for (const std::string version :
         {"300 es\nprecision mediump float;", "150", "330 compatibility", "450 core"}) {
        SCOPED_TRACE(version);
        const std::string plain = replaced(vertex, "layout(location = 0) ", "");
        writeFile("spot.vert", replaced(replaced(plain, "layout(location = 1) ", ""), "330 core", version));
        writeFile("spot.frag", replaced(fragment, "330 core", version));
        try {
            writeGuess();
        } catch (const DriverError&) {
            continue; // macOS lacks the last two
        }
        const Verdict verdict = gradeFragment(replaced(wrong, "330 core", version));
        EXPECT_EQ(verdict.score(), 5);
        EXPECT_TRUE(mentions(verdict.findings.at(0), "attenuation is left out"));
    }
}

TEST_F(Assignments, BlocksAndArraysGoByTheNamesThatOpenGlReports) {
    const std::string text = replaced(replaced(fragment, "spot.", "spots[0]."), "uniform Spotlight spot;",
                                      "layout(std140) uniform Lamps { Spotlight spots[2]; };");
    writeFile("spot.frag", text);
    EXPECT_EQ(writeGuess().inputs.at("spots[0].position").meaning, findMeaning("light.position"));
    const Verdict verdict = gradeFragment(replaced(text, "dot(-l,", "dot(l,"));
    EXPECT_TRUE(mentions(verdict.findings.at(0), "cone points backward"));
}

TEST_F(Assignments, AShaderThatDoesNotCompileOrDrawsNothingScoresZero) {
    writeGuess();
    const Verdict broken = gradeFragment(replaced(fragment, "length(", "lenght("));
    EXPECT_EQ(broken.score(), 0);
    EXPECT_TRUE(mentions(broken.findings.at(0), "student.frag:29: "));
    EXPECT_EQ(gradeFragment(replaced(fragment, "vec3 toLight", "discard; vec3 toLight")).score(), 0);
}

TEST_F(Assignments, AnUnlistedUniformIsNamedAndOnlyANearMatchIsOffered) {
    writeGuess();
    const auto findingWith = [&](const char* name) {
        return gradeFragment(replaced(fragment, "cameraPosition", name)).findings.at(0);
    };
    EXPECT_TRUE(mentions(findingWith("cameraPos"), "did you mean `cameraPosition`?"));
    EXPECT_EQ(findingWith("viewerPoint"), "Nothing sets the uniform `viewerPoint`, which stays 0.");
}

TEST_F(Assignments, ATopicWorthNothingIsNeitherCheckedNorListed) {
    writeGuess();
    writeFile("lab.toml", replaced(readText("lab.toml"), "specular = 1", "specular = 0"));
    const Verdict verdict = gradeFragment(replaced(fragment, "material.shininess", "32.0"));
    EXPECT_TRUE(verdict.passed());
    EXPECT_EQ(verdict.topics.size(), 5U);
}

TEST_F(Assignments, AFoldersShadersAreToldApartByNameOrContent) {
    makeFolder("ada/unpacked");
    writeFile("ada/unpacked/one.glsl", fragment);
    writeFile("ada/unpacked/two.glsl", vertex);
    writeFile("ada/notes.txt", "");
    EXPECT_EQ(fileNameOf(submissionAt("ada", "").fragment), "one.glsl");
    EXPECT_EQ(fileNameOf(submissionAt("ada", "").vertex), "two.glsl");
    writeFile("ada/unpacked/old.fs", fragment);
    EXPECT_TRUE(mentions(refusal([] { submissionAt("ada", ""); }), "are both fragment shaders"));
}

} // namespace
} // namespace spotlab::test
