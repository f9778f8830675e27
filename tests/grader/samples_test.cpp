// The shaders in blame/ and courses/. Each has one known mistake or none, so what it should lose follows
// from its source.
#include "grader/grader.h"
#include "grader/guess.h"
#include "support/scenes.h"

#include <fmt/ranges.h>

namespace spotlab::test {
namespace {

struct Student {
    const char* path;
    const char* lost;  ///< the topics that fail; with a + at the end, others may too
    const char* named; ///< in the first finding
};

std::string lostTopics(const Verdict& verdict) {
    std::vector<std::string> lost;
    for (const TopicGrade& topic : verdict.topics) {
        if (!topic.passed)
            lost.push_back(topic.name);
    }
    return fmt::format("{}", fmt::join(lost, " "));
}

void expectGrades(const std::string& folder, const std::string& assignment,
                  const std::vector<Student>& samples) {
    GradingOptions grading;
    grading.assignment = assignment.empty() ? "" : source("tests/grader/" + assignment);
    for (const auto& [path, lost, named] : samples) {
        SCOPED_TRACE(path);
        const Verdict verdict = grade(submissionAt(source("tests/grader/" + folder + path), ""), grading);
        const std::vector<std::string_view> topics = split(lost, '+');
        if (topics.size() == 1)
            EXPECT_EQ(lostTopics(verdict), lost);
        else
            EXPECT_TRUE(mentions(lostTopics(verdict), std::string(topics.front())));
        EXPECT_EQ(verdict.findings.size(), *named == 0 ? 0U : 1U) << testing::PrintToString(verdict.findings);
        EXPECT_TRUE(mentions(verdict.passed() ? "" : verdict.findings.front(), named));
    }
}

void expectCourse(const std::string& name, const std::vector<Student>& samples) {
    expectGrades("courses/" + name + "/students/", "courses/" + name + "/lab.toml", samples);
}

TEST(Samples, InputsThatAreNeverSetAreNamed) {
    expectGrades("blame/", "",
                 {{"own-uniforms.frag", "+", "Nothing sets the uniforms `lampPosition` and `lampAxis`"},
                  {"own-sampler.frag", "+", "No texture is bound to `woodMap`"},
                  {"second-light.frag", "+", "reads light 1"},
                  {"times-gl-color.frag", "+", "Nothing sets `gl_Color`"},
                  {"unwritten-varying.frag", "+", "No vertex shader writes `lightVector`"}});
}

TEST(Samples, MistakesInOpenGlsEquationAreNamed) {
    expectGrades("blame/", "",
                 {{"right.frag", "", ""},
                  {"position-as-direction.frag", "transforms+", "is used as a direction"},
                  {"lamp-transformed-twice.frag", "transforms", "position`, is transformed a second time"},
                  {"axis-transformed-twice.frag", "transforms", "`spotDirection`, is transformed a second"},
                  {"cosine-of-degrees.frag", "cone", "is in degrees, and cos() takes radians"},
                  {"soft-edge.frag", "cone", "edge is soft, and should be hard"},
                  {"discard.frag", "ambient", "outside the cone are discarded"},
                  {"attenuation-capped.frag", "attenuation", "capped at 1"},
                  {"endless-loop.frag", "+", "endless-loop.frag:10: a loop never ends"}});
}

TEST(Samples, WorldSpacePhong) {
    expectCourse("world-space-phong",
                 {{"right-with-functions", "", ""},
                  {"right-in-eye-space", "", ""},
                  {"hard-rim", "cone", "edge is hard"},
                  {"quadratic-as-linear", "attenuation", "`light.quadratic` is multiplied by d,"},
                  {"reflect-sign", "specular", "wrong sign"},
                  {"ambient-without-material", "ambient", "not multiplied by `material.diffuse`"},
                  {"negative-diffuse", "diffuse", "negative light"},
                  {"position-in-eye-space", "transforms", "position is in eye space"}});
}

TEST(Samples, EyeSpaceBlinn) {
    expectCourse("eye-space-blinn", {{"right-with-angles", "", ""},
                                     {"right-with-vectors-passed", "", ""},
                                     {"radians-against-degrees", "cone", "compared with an angle in radians"},
                                     {"exponent-ignored", "cone", "exponent is ignored"},
                                     {"phong-for-blinn", "specular", "uses Phong's reflection vector"},
                                     {"no-ambient", "ambient", "ambient term is missing"},
                                     {"lit-from-behind", "diffuse", "from behind"},
                                     {"normal-by-modelview", "transforms", "as positions are"}});
}

TEST(Samples, PerVertexEs) {
    expectCourse("per-vertex-es", {{"right-with-a-function", "", ""},
                                   {"right-summed-late", "", ""},
                                   {"cosine-of-degrees", "cone", "cos() takes radians"},
                                   {"distance-from-the-eye", "attenuation", "from the surface to the eye"},
                                   {"fixed-shininess", "specular", "fixed shininess of about 100"},
                                   {"diffuse-without-angle", "diffuse", "lacks the factor n·l"},
                                   {"ambient-needs-facing", "ambient", "is multiplied by n·l"},
                                   {"lamp-transformed-twice", "transforms", "transformed a second time"}});
}

std::map<std::string, std::string> meaningsIn(const grader::Assignment& assignment) {
    std::map<std::string, std::string> meanings;
    for (const auto& [name, input] : assignment.inputs)
        meanings[name] = input.meaning != nullptr ? input.meaning->name : "?";
    return meanings;
}

TEST(Samples, EachCoursesTableIsWorkedOutFromItsSolution) {
    for (const std::string name : {"world-space-phong", "eye-space-blinn", "per-vertex-es"}) {
        const grader::Assignment right =
            grader::readAssignment(source("tests/grader/courses/" + name + "/lab.toml"));
        const grader::Assignment guessed = grader::guessAssignment(right.solution);
        EXPECT_EQ(guessed.space, right.space) << name;
        EXPECT_EQ(meaningsIn(guessed), meaningsIn(right)) << name;
    }
}

} // namespace
} // namespace spotlab::test
