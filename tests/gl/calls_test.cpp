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

} // namespace
} // namespace spotlab::test
