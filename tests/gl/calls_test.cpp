#include "gl/calls.h"
#include "gl/pixel_transfer.h"
#include "gl/programs/shader_source.h"
#include "support/process.h"
#include "support/with_driver.h"

#include <dlfcn.h>

#include <set>

namespace spotlab::test {
namespace {

using Calls = WithDriver;

TEST_F(Calls, AsPrintedCompileAndGiveTheSamePicture) {
    const Outcome printed =
        runSpotlab({"calls", "mixed", "--size", "200x120", "--set", "lighting.two_side=true"});
    writeFile("calls.c", printed.out);
    const Outcome compiled = runCommand({paths::cCompiler, "-std=c99", "-Wall", "-Werror", "-shared", "-fPIC",
                                         "calls.c", "-o", "calls.so", "-lGL"});
    ASSERT_EQ(compiled.status, 0) << compiled.err;
    void* library = dlopen("./calls.so", RTLD_NOW);
    ASSERT_NE(library, nullptr);
    const auto call = [&](const std::string& name) {
        reinterpret_cast<void (*)()>(dlsym(library, name.c_str()))();
    };

    // On a context that spotlab has not yet touched, with nothing but the geometry added.
    const Frame frame = frameOf(opened("mixed", {"lighting.two_side=true"}), {200, 120});
    glViewport(0, 0, 200, 120);
    glClearColor(frame.background.r, frame.background.g, frame.background.b, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    gl::loadMatrix(GL_PROJECTION, frame.view.clipFromEye);
    call("set_lighting");
    gl::Uploads uploads(driver.capabilities());
    for (std::size_t i = 0; i < frame.parts.size(); ++i) {
        call(fmt::format("set_material_{}", i));
        glPushMatrix();
        glMultMatrixf(&frame.parts[i].worldFromMesh[0][0]);
        uploads.draw(frame.parts[i]);
        glPopMatrix();
    }
    const Image fromCalls = gl::readPixels({200, 120});
    EXPECT_TRUE(alike(driver.picture({frame, Shading::vertex}), fromCalls, 1, 0.0005, 0.02));
}

TEST(Shaders, EveryVariantPassesTheReferenceCompiler) {
    const Sandbox sandbox;
    Words command{"glslangValidator"};
    std::set<std::string> variants;
    for (unsigned seed = 0; seed < 24; ++seed) {
        const Frame frame = frameOf(randomScene(seed, seed > 3));
        for (Part part : frame.parts) {
            part.vertexColors = seed % 3 == 0;
            variants.insert(gl::definesFor(frame, part));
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

TEST(CallsAsC, ReadAsAPersonWouldWriteThem) {
    const std::string text = gl::callsAsC(frameOf(
        floorScene({"camera.position=[0, 4, 7]", "camera.up=[0, 1, 0]",
                    "light.0.position=[0.3, 4.1, 1000000.5]", "light.0.target=[0.2, 0.75, 1000000]"})));
    EXPECT_TRUE(mentions(text, "GL_SPOT_DIRECTION, V(-0.1f, -3.35f, -0.5f)"));
    EXPECT_TRUE(mentions(text, "V(0.3f, 4.1f, 1000000.5f, 1)"));
    EXPECT_TRUE(mentions(text, "gluLookAt(0, 4, 7,  0, 0, 0,  0, 1, 0)"));
    EXPECT_TRUE(mentions(
        text, "gets the highlight wrong. */\n    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, 0.0001f);"));
}

} // namespace
} // namespace spotlab::test
