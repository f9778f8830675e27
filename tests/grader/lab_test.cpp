// The shader lab in the real window. tests/ui/window_test.cpp has its reloading.
#include "support/shaders.h"
#include "support/x_server.h"

#include <algorithm>

namespace spotlab::test {
namespace {

bool isErrorText(Pixel pixel) {
    return pixel.r > 200 && pixel.r > pixel.b + 90 && pixel.b > 100;
}

class LabWindow : public testing::Test {
protected:
    LabWindow() { writeFile("floor.toml", sceneText(floorScene(), ".")); }

    void start(Words arguments, Words environment = {}) {
        arguments.insert(arguments.begin(), {paths::spotlab, "lab"});
        arguments.insert(arguments.end(), {"--size", "640x480", "--timeout", "300"});
        environment.push_back(server.variable());
        program.emplace(arguments, environment);
    }

    [[nodiscard]] Pixel middle() const { return server.grab({{320, 200}, {1, 1}}).at(0, 0); }

    template <typename Test>
    [[nodiscard]] bool anyPixel(const Test& test) const {
        const Image picture = server.grab({{2, 2}, {636, 476}});
        return std::any_of(picture.pixels().begin(), picture.pixels().end(), test);
    }

    /// Starts with a shader that is black, saves `right` over it, and waits until no difference is left.
    void expectDifferenceToVanish(Words arguments, const std::string& black, const std::string& right) {
        writeFile("spot.frag", black);
        arguments.insert(arguments.end(), {"spot.frag", "--view", "diff", "--no-ui", "--paused"});
        start(arguments);
        const auto tooDark = [](Pixel pixel) { return pixel.b > pixel.r + 60; };
        const auto tooBright = [](Pixel pixel) { return pixel.r > pixel.b + 60; };
        ASSERT_TRUE(eventually([&] { return anyPixel(tooDark) && !anyPixel(tooBright); }));
        if (arguments.front() != "--assignment")
            server.xdotool({"mousemove", "300", "300", "key", "k"});
        writeFile("spot.frag", right);
        EXPECT_TRUE(eventually([&] {
            const Image picture = server.grab({{2, 2}, {636, 476}});
            return std::count_if(picture.pixels().begin(), picture.pixels().end(), tooDark) +
                       std::count_if(picture.pixels().begin(), picture.pixels().end(), tooBright) <
                   20; // on a hard rim
        }));
        EXPECT_TRUE(program->running());
    }

    Sandbox sandbox;
    XServer server{{640, 480}};
    std::optional<Process> program;
};

TEST_F(LabWindow, AnEndlessLoopNeverReachesItEvenWithoutEglOrAfterTwoQuickSaves) {
    writeFile("spot.frag", "void main() { gl_FragColor = vec4(0.0, 0.0, 1.0, 1.0); }");
    start({"spot.frag", "--scene", "floor.toml"}, noDriverAtAll);
    ASSERT_TRUE(eventually([&] { return middle() == Pixel(0, 0, 255); }));

    // The second save comes while the first is being graded.
    const Image idle = server.grab({{0, 0}, {640, 480}});
    writeFile("spot.frag", "void main() { gl_FragColor = vec4(0.0, 0.0, 0.8, 1.0); }");
    ASSERT_TRUE(eventually([&] { return !identical(idle, server.grab({{0, 0}, {640, 480}})); }));
    writeFile("spot.frag",
              "void main() { float x = 1.0; for (int i = 0; i < 2;) x = sqrt(x + gl_FragCoord.x);"
              " gl_FragColor = vec4(0.0, x, 0.0, 1.0); }");
    ASSERT_TRUE(eventually([&] { return anyPixel(isErrorText); }));
    EXPECT_EQ(middle().g, 0);

    writeFile("spot.frag", "void main() { gl_FragColor = vec4(1.0); }");
    EXPECT_TRUE(eventually([&] { return middle() == Pixel(255); }));
}

TEST_F(LabWindow, NoPictureIsCalledTheStudentsBeforeTheirShaderHasRun) {
    const auto studentsLabel = [](Pixel pixel) { return pixel.g > pixel.r + 60 && pixel.g > pixel.b + 30; };
    writeFile("spot.frag", "void main() { no semicolon }");
    start({"spot.frag", "--scene", "floor.toml"});
    ASSERT_TRUE(eventually([&] { return anyPixel(isErrorText); }));
    EXPECT_FALSE(anyPixel(studentsLabel));

    writeFile("spot.frag", "void main() { gl_FragColor = vec4(0.0); }");
    EXPECT_TRUE(eventually([&] { return anyPixel(studentsLabel); }));
}

TEST_F(LabWindow, AShaderWithTheInfiniteViewerShowsNoDifference) {
    expectDifferenceToVanish({"--scene", "workbench"}, "void main() { gl_FragColor = vec4(0.0); }",
                             replaced(rightShader, "normalize(-eyePosition)", "vec3(0.0, 0.0, 1.0)"));
}

TEST_F(LabWindow, AnAssignmentIsComparedWithItsSolution) {
    ASSERT_EQ(runSpotlab({"assignment", source("examples/assignment/solution"), "-o", "lab.toml"}).status, 0);
    expectDifferenceToVanish({"--assignment", "lab.toml"},
                             "#version 330 core\nout vec4 color;\nvoid main() { color = vec4(0.0); }",
                             readText(source("examples/assignment/students/ada/spot.frag")));
}

} // namespace
} // namespace spotlab::test
