// A whole class through the real program: the manual's transcripts, tables, Gradescope, and shaders that
// hang.
#include "grader/class_table.h"
#include "support/process.h"
#include "support/shaders.h"

#include <nlohmann/json.hpp>

#include <filesystem>

namespace spotlab::test {
namespace {

namespace fs = std::filesystem;
using nlohmann::json;

class Class : public testing::Test {
protected:
    Class() {
        for (const std::string folder : {"solution", "students"})
            fs::copy(source("examples/assignment/" + folder), folder, fs::copy_options::recursive);
        EXPECT_EQ(runSpotlab({"assignment", "solution", "-o", "lab.toml"}).status, 0);
    }

    Sandbox sandbox;
};

/// In a `console` block, what follows each command is what it prints.
TEST_F(Class, TheManualsTranscriptsPrintWhatTheyShow) {
    const Words environment{"PATH=" + folderOf(paths::spotlab) + ":/usr/bin:/bin"};
    for (const char* page : {"docs/teaching.md", "docs/grading.md"}) {
        const std::string text = readText(source(page));
        const std::size_t start = text.find("```console\n") + 11;
        const std::string transcript = text.substr(start, text.find("```", start) - start);
        std::string replayed;
        for (const std::string_view line : split(transcript, '\n')) {
            if (!startsWith(line, "$ "))
                continue;
            const Outcome outcome = runCommand({"sh", "-c", std::string(line.substr(2))}, environment);
            EXPECT_EQ(outcome.err, "");
            replayed += std::string(line) + "\n" + outcome.out;
        }
        EXPECT_EQ(replayed, transcript);
        EXPECT_TRUE(mentions(replayed, "$ spotlab assignment"));
    }
}

TEST_F(Class, TheTableAndTheJsonHaveThePointsOfEachTopic) {
    writeFile("lab.toml", replaced(readText("lab.toml"), "cone = 1", "cone = 2.5"));
    const Outcome outcome = runSpotlab({"check", "students/ada", "students/ben", "--assignment", "lab.toml",
                                        "--csv", "grades.csv", "--json"});
    EXPECT_EQ(outcome.status, 1);
    const json ben = json::parse(outcome.out).at(1);
    EXPECT_EQ(json({ben["score"], ben["max_score"]}), json({4, 7.5}));
    EXPECT_EQ(ben["topics"].at(3),
              json::parse(R"({"name": "cone", "passed": false, "score": 0, "max_score": 2.5})"));
    EXPECT_TRUE(mentions(readText("grades.csv"),
                         "file,passed,score,max_score,ambient,diffuse,specular,cone,attenuation,transforms,"
                         "findings\nstudents/ada,true,7.5,7.5,1,1,1,2.5,1,1,\n"
                         "students/ben,false,4,7.5,1,1,0,0,1,1,"));
    EXPECT_EQ(runSpotlab({"check", "students/ada", "--assignment", "lab.toml", "--csv", "lab.toml"}).status,
              2);
}

TEST(ClassTable, ANameStaysTextInASpreadsheet) {
    for (const auto& [name, cell] : {std::pair{"=1+1", "'=1+1"},
                                     {"@ada", "'@ada"},
                                     {"007", "'007"},
                                     {"-a,\"b\"", R"("'-a,""b""")"},
                                     {"ada.frag", "ada.frag"}})
        EXPECT_EQ(split(classTable({{name, {}}}), '\n').at(1), cell + std::string(",true,0,0,"));
}

TEST_F(Class, ADriverThatIsTooOldFailsNoStudent) {
    const Words openGl33{"MESA_GL_VERSION_OVERRIDE=3.3COMPAT", "MESA_GLSL_VERSION_OVERRIDE=330"};
    writeFile("new.frag", replaced(readText("solution/spot.frag"), "330", "450"));
    const Outcome outcome =
        runSpotlab({"check", "new.frag", "students/ada", "--assignment", "lab.toml", "--json"}, openGl33);
    EXPECT_EQ(outcome.status, 3);
    EXPECT_TRUE(mentions(outcome.err, "needs GLSL 4.50"));
    EXPECT_EQ(json::parse(outcome.out)[0]["score"], nullptr);
    EXPECT_EQ(json::parse(outcome.out)[1]["score"], 6);
}

TEST_F(Class, ACoreProfileWithNoFixedFunctionCanGrade) {
    const Words core{"MESA_GL_VERSION_OVERRIDE=3.3FC"};
    const Outcome outcome = runSpotlab({"check", "students/cleo", "--assignment", "lab.toml"}, core);
    EXPECT_TRUE(mentions(outcome.out, "5/6  The normal is transformed"));
}

TEST_F(Class, GradescopesScriptsInstallAndGrade) {
    skipUnlessLinux("a shell");
    for (const char* folder : {"source", "results", "bin"})
        makeFolder(folder);
    fs::copy(source("examples/gradescope"), "source");
    fs::copy("source/run_autograder", "run_autograder");
    fs::rename("solution", "source/solution");
    fs::rename("lab.toml", "source/lab.toml");
    // A zip file may lose the permission to run, and a test must not install anything.
    writeFile("source/spotlab", fmt::format("#!/bin/sh\nexec '{}' \"$@\"\n", paths::spotlab));
    writeFile("bin/apt-get", "#!/bin/sh\necho apt-get \"$@\"\n");
    fs::permissions("bin/apt-get", fs::perms::owner_all);
    const Outcome setup =
        runCommand({"sh", "source/setup.sh"}, {"PATH=" + absolutePath("bin") + ":/usr/bin:/bin"});
    ASSERT_EQ(setup.status, 0) << setup.err;
    EXPECT_TRUE(mentions(setup.out, "libgl1-mesa-dri"));

    const auto results = [] {
        EXPECT_EQ(runCommand({"sh", absolutePath("run_autograder")}).status, 0);
        return json::parse(readText("results/results.json"));
    };
    fs::rename("students/cleo", "submission");
    const json cleo = results();
    EXPECT_EQ(cleo["score"], 5);
    EXPECT_EQ(
        cleo["tests"].at(0),
        json::parse(R"({"name": "ambient", "score": 1, "max_score": 1, "status": "passed", "output": ""})"));
    EXPECT_EQ(cleo["tests"].at(5)["status"], "failed");
    EXPECT_TRUE(mentions(cleo["tests"][5]["output"], "The normal is transformed by the model"));

    fs::remove("submission/spot.vert");
    EXPECT_TRUE(mentions(results()["tests"].at(0)["output"], "there is no shader"));

    writeFile("submission/spot.frag", readText("source/solution/spot.frag"));
    EXPECT_NE(runCommand({"sh", absolutePath("run_autograder")}, noDriverAtAll).status, 0);
    EXPECT_FALSE(fileExists("results/results.json"));
}

/// Every loop ends, and all of them together take many minutes.
const std::string slowShader = replaced(
    rightShader, "float shine", "for (int i = 0; i < 20000; ++i) att = abs(sin(att + d));\nfloat shine");

TEST(Trouble, AShaderThatTakesTooLongCostsOnlyItsOwnGrade) {
    skipUnlessLinux("a software driver");
    const Sandbox sandbox;
    writeFile("slow.frag", slowShader);
    writeFile("broken.frag", "oops");
    const json all =
        json::parse(runSpotlab({"check", "slow.frag", "broken.frag", "--timeout", "2", "--json"}).out);
    EXPECT_EQ(all[0]["score"], 0);
    EXPECT_TRUE(mentions(all[0]["findings"].at(0), "did not finish in 2 seconds"));
    EXPECT_TRUE(mentions(all[1]["findings"].at(0), "does not compile"));
}

TEST(Trouble, ACrashCostsOnlyItsOwnGrade) {
    skipUnlessLinux("Mesa");
    const Sandbox sandbox;
    writeFile("slow.frag", slowShader);
    writeFile("right.frag", rightShader);
    makeFolder("given");
    Process check({paths::spotlab, "check", "slow.frag", "right.frag", "--timeout", "300", "--json"},
                  {"MESA_SHADER_DUMP_PATH=given"});
    // Once the driver has the student's shader, end the process that it runs in.
    ASSERT_TRUE(eventually([] { return runCommand({"grep", "-rq", "20000", "given"}).status == 0; }));
    const char* endChild = R"(kill -KILL `grep -ls "^PPid:.$0$" /proc/[0-9]*/status | cut -d/ -f3`)";
    ASSERT_EQ(runCommand({"sh", "-c", endChild, std::to_string(check.id())}).status, 0);
    const json all = json::parse(check.wait().out);
    EXPECT_TRUE(mentions(all[0]["findings"].at(0), "crashed the OpenGL driver"));
    EXPECT_EQ(all[1]["passed"], true);
}

} // namespace
} // namespace spotlab::test
