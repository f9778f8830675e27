#include "cpu/render.h"
#include "support/x_server.h"

#include <algorithm>

namespace spotlab::test {
namespace {

/// The example's scene, for the equation on the CPU. Its ball is wound the other way round from spotlab's.
Image expected(Shading shading, int detail) {
    const Scene scene = sceneOf(R"(
camera = { position = [0, 6, 10.392305], target = [0, 0, 0], fov = 28.072487 }
lighting = { local_viewer = true }
[[light]]
position = [-1, 6, 2]
target = [0, 0, 0]
cutoff = 25
exponent = 4
attenuation = [1, 0.05, 0]
diffuse = [1.5, 1.35, 1]
specular = [1.5, 1.35, 1]
[[object]]
shape = "plane"
scale = 10
detail = 1
material = { ambient = 0.7, diffuse = 0.7 }
[[object]]
shape = "sphere"
scale = [2, 2, -2]
position = [0, 1, 0]
detail = 1
material = { ambient = [0.1, 0.4, 0.7], diffuse = [0.1, 0.4, 0.7], specular = 0.8, shininess = 80 })",
                                {fmt::format("refine={}", detail)});
    cpu::ShadowMaps none;
    return cpu::render(frameOf(scene, {800, 600}), shading, none);
}

TEST(Example, DrawsBothPicturesByTheEquation) {
    XServer server({800, 600});
    Process example({paths::example}, {server.variable()});
    const auto expectShown = [&](const char* title, const Image& picture) {
        const auto matches = [&] { return alike(picture, server.grab({{0, 0}, {800, 600}}), 2, 0.001, 0.5); };
        EXPECT_TRUE(eventually([&] { return !server.xdotool({"search", "--name", title}).empty(); }));
        eventually([&] { return bool(matches()); });
        EXPECT_TRUE(matches()) << title;
    };
    expectShown("per-vertex", expected(Shading::vertex, 8));
    server.xdotool({"mousemove", "400", "300", "key", "plus"});
    expectShown("per-vertex", expected(Shading::vertex, 16));
    server.xdotool({"key", "minus", "minus", "space"});
    expectShown("per-pixel", expected(Shading::pixel, 4));
    server.xdotool({"key", "Escape"});
    ASSERT_TRUE(eventually([&] { return !example.running(); }));
    EXPECT_EQ(example.wait().status, 0);
}

TEST(Example, IsShortAndCompilesWithTheCommandInItsComment) {
    const Sandbox sandbox;
    const std::string text = readText(source("examples/two_pictures.cpp"));
    EXPECT_LE(std::count(text.begin(), text.end(), '\n'), 200);
    writeFile("two_pictures.cpp", text);
    const Outcome compiled = runCommand({"sh", "-c", std::string(split(text, '\n').at(2).substr(2))});
    EXPECT_EQ(compiled.status, 0) << compiled.err;
    EXPECT_TRUE(fileExists("two_pictures"));
}

} // namespace
} // namespace spotlab::test
