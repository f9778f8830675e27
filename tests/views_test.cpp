#include "gl/calls.h"
#include "gl/shader_source.h"
#include "gl/surface.h"
#include "gl/uploads.h"
#include "reference/probe.h"
#include "support/process.h"
#include "support/with_driver.h"
#include "views/difference.h"
#include "views/sweep.h"

#include <dlfcn.h>

#include <set>

namespace spotlab::test {
namespace {

class Views : public WithDriver {
protected:
    Image view(const Scene& scene, Display display, glm::ivec2 size = {101, 101}) {
        Assets assets;
        return pictureOf(compose(scene, assets, {size}, display), renderer);
    }

    std::string why(const Scene& scene, glm::ivec2 at) {
        return reference::probe(shotOf(scene), at, cpu.cpuShadows()).why;
    }
};

TEST_F(Views, SplitIsTheWholeSceneTwice) {
    const Scene scene = opened("teapot");
    Image expected({161, 60});
    paste(expected, draw(scene, Shading::vertex, {80, 60}), {0, 0});
    paste(expected, draw(scene, Shading::pixel, {81, 60}), {80, 0});
    EXPECT_TRUE(identical(expected, view(scene, {View::split, Term::all, {}}, {161, 60})));
}

TEST_F(Views, WipeChangesViewAtTheDivider) {
    const Image picture = view(floorScene({"light.0.cutoff=30"}), {View::wipe, Term::all, {}, 0.455F});
    EXPECT_EQ(picture.at(45, 50).r, 0);
    EXPECT_NEAR(picture.at(46, 50).r, 250, 2); // n·l = 2 / √4.16
}

TEST_F(Views, DifferenceIsBlueForTooDarkAndOrangeForTooBright) {
    const Image picture = view(floorScene({"light.0.cutoff=30", "refine=2"}), {View::diff, Term::all, {}});
    EXPECT_GT(picture.at(60, 50).b, 2 * picture.at(60, 50).r);
    EXPECT_GT(picture.at(70, 50).r, 2 * picture.at(70, 50).b);
    EXPECT_EQ(picture.at(95, 5), Pixel(0));
    const auto shown = [](std::uint8_t gap, float gain) {
        return difference(Image({1, 1}, Pixel(gap)), Image({1, 1}), gain).at(0, 0);
    };
    EXPECT_EQ(shown(10, 4), shown(40, 1));
}

TEST_F(Views, EachTermCanBeShownAloneInBothViews) {
    const Scene scene =
        floorScene({"light.0.position=[0, 1, 0, 0]", "lighting.ambient=0.1", "light.0.ambient=0.1",
                    "light.0.diffuse=0.4", "object.0.material.specular=0.12", "object.0.material.shininess=1",
                    "object.0.material.emission=0.08"});
    for (const View each : {View::vertex, View::pixel}) {
        for (const auto& [term, level] :
             {std::pair{Term::all, 204}, {Term::ambient, 51}, {Term::diffuse, 102}, {Term::specular, 31}})
            EXPECT_NEAR(view(scene, {each, term, {}}).at(20, 30).g, level, 1);
    }
}

TEST_F(Views, LiftingTakesEachToneToTwiceItselfLessItsSquare) {
    gl::fill({{0, 0}, surface}, {0.2F, 0, 1}, surface);
    gl::liftDarks({{0, 0}, surface}, surface);
    EXPECT_TRUE(near(gl::readPixels({8, 8}).at(4, 4), {0.36F * 255, 0, 255}, 1));
}

TEST(Figures, MatchThoseWorkedOutOnPaper) {
    Image b({2, 2}, Pixel(10));
    b.at(0, 0) = {13, 10, 6}; // 3 and 4 off
    b.at(1, 1) = {12, 12, 9}; // 2, 2 and 1 off: the same, to within rounding
    const reference::Figures figures = reference::compare(Image({2, 2}, Pixel(10)), b);
    EXPECT_DOUBLE_EQ(figures.meanError, 12.0 / 12);
    EXPECT_EQ(figures.maxError, 4);
    EXPECT_EQ(figures.pixelsDiffering, 1U);
    EXPECT_NEAR(figures.psnr.value(), 43.608, 0.001); // 10 log(255² / (34 / 12))
    EXPECT_FALSE(reference::compare(b, b).psnr);
}

// Per vertex all is black; per pixel a disc of radius 20 pixels is white.
TEST_F(Views, ComparingAVanishedPoolMeasuresItsArea) {
    const Comparison row = compareViews(
        shotOf(floorScene({"light.0.cutoff=45", "light.0.diffuse=0", "light.0.ambient=1"})), renderer);
    const double share = 3.14159 * 400 / (101 * 101);
    EXPECT_EQ(row.triangles, 2U);
    EXPECT_EQ(row.vertices, 4U);
    EXPECT_EQ(row.figures.maxError, 255);
    EXPECT_NEAR(double(row.figures.pixelsDiffering), 3.14159 * 400, 14);
    EXPECT_NEAR(row.figures.meanError, 255 * share, 0.4);
    EXPECT_NEAR(row.figures.psnr.value(), -10 * std::log10(share), 0.06);
}

TEST_F(Views, ASweepDoublesUntilThereAreMoreTrianglesThanPixels) {
    Sweep sweep(floorScene({"light.0.cutoff=30"}), {}, {{40, 40}});
    for (float last = 0; !sweep.done(); sweep.advance(renderer))
        EXPECT_GE(sweep.progress(), std::exchange(last, sweep.progress()));
    std::vector<std::size_t> triangles;
    for (const Comparison& row : sweep.rows())
        triangles.push_back(row.triangles);
    EXPECT_EQ(triangles, (std::vector<std::size_t>{2, 8, 32, 128, 512, 2048}));
    EXPECT_EQ(sweep.rows().back().refine, 32);
}

TEST_F(Views, TheProbeGivesEachTermAsOnPaper) {
    const Scene scene =
        floorScene({"light.0.cutoff=40", "light.0.exponent=2", "light.0.attenuation=[1, 0.4, 0]"});
    const reference::Probe probe = reference::probe(shotOf(scene), {65, 50}, cpu.cpuShadows());
    const reference::ProbedLight& light = probe.lights.at(0);
    EXPECT_TRUE(near(probe.position, {1.5F, 0, 0}, 1e-4F));
    EXPECT_NEAR(light.terms.distance, 2.5, 1e-4);
    EXPECT_NEAR(light.degreesOffAxis(), 36.87, 0.01);
    EXPECT_TRUE(
        near({light.terms.spot, light.terms.attenuation, light.terms.nDotL}, {0.64F, 0.5F, 0.8F}, 1e-4F));
    EXPECT_TRUE(near(probe.pixelColor, glm::vec3(0.256F), 1e-4F));
    // (1.5, 0) is 1/8 of (6, -6), 3/8 of (-6, -6) and 1/2 of (6, 6).
    for (const reference::ProbedCorner& corner : probe.corners)
        EXPECT_NEAR(corner.weight, corner.position.z > 0 ? 0.5 : corner.position.x > 0 ? 0.125 : 0.375, 1e-4);
}

TEST_F(Views, TheProbeNamesTheMainCause) {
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

TEST_F(Views, ThePrintedCallsCompileAndGiveTheSamePicture) {
    const Outcome printed =
        runSpotlab({"calls", "mixed", "--size", "200x120", "--set", "lighting.two_side=true"});
    writeFile("calls.c", printed.out);
    const Outcome compiled = runCommand({SPOTLAB_CC, "-std=c99", "-Wall", "-Werror", "-shared", "-fPIC",
                                         "calls.c", "-o", "calls.so", "-lGL"});
    ASSERT_EQ(compiled.status, 0) << compiled.err;
    void* library = dlopen("./calls.so", RTLD_NOW);
    ASSERT_NE(library, nullptr);
    const auto call = [&](const std::string& name) {
        reinterpret_cast<void (*)()>(dlsym(library, name.c_str()))();
    };

    // On a context that spotlab has not yet touched, with nothing but the geometry added.
    const Shot shot = shotOf(opened("mixed", {"lighting.two_side=true"}), {200, 120});
    glViewport(0, 0, 200, 120);
    glClearColor(shot.background.r, shot.background.g, shot.background.b, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    gl::loadMatrix(GL_PROJECTION, shot.view.clipFromEye);
    call("set_lighting");
    gl::Uploads uploads(driver.capabilities());
    for (std::size_t i = 0; i < shot.parts.size(); ++i) {
        call(fmt::format("set_material_{}", i));
        glPushMatrix();
        glMultMatrixf(&shot.parts[i].worldFromMesh[0][0]);
        uploads.draw(shot.parts[i]);
        glPopMatrix();
    }
    const Image fromCalls = gl::readPixels({200, 120});
    EXPECT_TRUE(alike(driver.picture({shot, Shading::vertex}), fromCalls, 1, 0.0005, 0.02));
}

TEST(Shaders, EveryVariantPassesTheReferenceCompiler) {
    const Sandbox sandbox;
    Words command{"glslangValidator"};
    std::set<std::string> variants;
    for (unsigned seed = 0; seed < 24; ++seed) {
        const Shot shot = shotOf(randomScene(seed, seed > 3));
        for (Part part : shot.parts) {
            part.vertexColors = seed % 3 == 0;
            variants.insert(gl::definesFor(shot, part));
        }
    }
    variants.insert("");
    for (const std::string& defines : variants) {
        const std::string stem = std::to_string(command.size());
        writeFile(stem + ".vert", gl::vertexSource(defines));
        writeFile(stem + ".frag", gl::fragmentSource(defines));
        command.insert(command.end(), {stem + ".vert", stem + ".frag"});
    }
    command.push_back(source("shaders/starter.frag"));
    const Outcome outcome = runCommand(command);
    EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
}

} // namespace
} // namespace spotlab::test
