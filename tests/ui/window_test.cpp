// The real window, on an X server of the test's own, worked through xdotool.
#include "support/shaders.h"
#include "support/x_server.h"

#include <filesystem>

namespace spotlab::test {
namespace {

class RealWindow : public testing::Test {
protected:
    void SetUp() override { writeFile("floor.toml", sceneText(floorScene({"light.0.cutoff=30"}), ".")); }

    void start(Words arguments, Words environment = {}) {
        arguments.insert(arguments.begin(), paths::spotlab);
        arguments.insert(arguments.end(), {"--size", "1024x768"});
        environment.push_back(server.variable());
        program.emplace(arguments, environment);
        ASSERT_TRUE(titleComesToHold("spotlab: "));
        xdotool({"mousemove", "500", "600"});
    }

    std::string xdotool(const Words& words) { return server.xdotool(words); }
    std::string title() { return xdotool({"search", "--name", "spotlab", "getwindowname"}); }
    bool titleComesToHold(const std::string& part) {
        return eventually([&] { return contains(title(), part); });
    }

    [[nodiscard]] Image screen() const { return server.grab({{0, 0}, {1024, 768}}); }

    bool pixelBecomes(glm::ivec2 at, glm::vec3 levels) {
        return eventually([&] { return bool(near(screen().at(at.x, at.y), levels, 4)); });
    }

    /// Presses Ctrl+S, and reads what was saved.
    Scene saved(const char* keys = "ctrl+s") {
        std::filesystem::remove("floor-1.toml");
        xdotool({"key", keys});
        EXPECT_TRUE(eventually([] { return fileExists("floor-1.toml"); }));
        return opened("floor-1.toml");
    }

    void spaceSwitches() {
        EXPECT_TRUE(mentions(title(), "per-vertex"));
        EXPECT_EQ(screen().at(512, 384), Pixel(0));
        xdotool({"key", "space"});
        ASSERT_TRUE(titleComesToHold("per-pixel"));
        EXPECT_FALSE(contains(title(), "per-vertex"));
        EXPECT_TRUE(pixelBecomes({512, 384}, glm::vec3(255)));
    }

    Sandbox sandbox;
    XServer server{{1024, 768}};
    std::optional<Process> program;
};

TEST_F(RealWindow, SpaceChangesPictureAndTitleAndEscQuits) {
    start({"floor.toml"});
    spaceSwitches();
    xdotool({"key", "h", "Escape", "space"});
    ASSERT_TRUE(titleComesToHold("per-vertex"));
    xdotool({"key", "Escape"});
    ASSERT_TRUE(eventually([&] { return !program->running(); }));
    EXPECT_EQ(program->wait().status, 0);
}

TEST_F(RealWindow, AHeldKeyRepeatsOnlyWhatAdjusts) {
    start({"floor.toml"});
    ASSERT_EQ(runCommand({"xset", "r", "rate", "50", "50"}, {server.variable()}).status, 0);
    xdotool({"key", "h", "keydown", "Escape", "sleep", "0.5", "keyup", "Escape"});
    xdotool({"keydown", "F12", "sleep", "0.5", "keyup", "F12", "keydown", "e", "sleep", "0.5", "keyup", "e"});
    EXPECT_GT(saved().lights[0].cutoff, 32);
    EXPECT_TRUE(fileExists("floor-1.png"));
    EXPECT_FALSE(fileExists("floor-2.png"));
}

// xdotool takes a number as a key's position: 11 is the 2 of a US keyboard, 26 is E and 39 is S.
TEST_F(RealWindow, KeysWorkUnderRussianGreekAndFrenchLayouts) {
    start({"floor.toml"});
    float cutoff = 30;
    for (const char* layout : {"ru", "gr", "fr"}) {
        SCOPED_TRACE(layout);
        xdotool({"key", "10"});
        ASSERT_TRUE(titleComesToHold("per-vertex"));
        ASSERT_EQ(runCommand({"setxkbmap", layout}, {server.variable()}).status, 0);
        xdotool({"key", "26", "11"});
        EXPECT_TRUE(titleComesToHold("per-pixel"));
        EXPECT_EQ(saved("37+39").lights[0].cutoff, ++cutoff);
    }
}

TEST(TwoMonitors, TheWindowOpensOnThePointersAndFillsOnlyThat) {
    XServer server({2304, 800});
    for (const auto& [name, area] :
         {std::pair{"laptop", "1280/300x800/200+0+0"}, {"projector", "1024/300x768/200+1280+0"}})
        ASSERT_EQ(runCommand({"xrandr", "--setmonitor", name, area, name[0] == 'l' ? "screen" : "none"},
                             {server.variable()})
                      .status,
                  0);
    const auto comesTo = [&](const char* area) {
        return eventually([&] {
            return contains(server.xdotool({"search", "--name", "spotlab: ", "getwindowgeometry", "--shell"}),
                            area);
        });
    };
    server.xdotool({"mousemove", "1800", "400"});
    const Process program({paths::spotlab, "--paused"}, {server.variable()});
    ASSERT_TRUE(comesTo("X=1280\nY=24\nWIDTH=1024\nHEIGHT=720"));
    server.xdotool({"key", "F11"});
    EXPECT_TRUE(comesTo("X=1280\nY=0\nWIDTH=1024\nHEIGHT=768"));
    server.xdotool({"key", "F11"});
    EXPECT_TRUE(comesTo("X=1280\nY=24\nWIDTH=1024\nHEIGHT=720"));
}

TEST_F(RealWindow, AdviceNamesIndirectRenderingAndWayland) {
    const Outcome indirect = runSpotlab({}, {server.variable(), "LIBGL_ALWAYS_INDIRECT=1"});
    EXPECT_EQ(indirect.status, 3);
    EXPECT_TRUE(mentions(indirect.err, "unset LIBGL_ALWAYS_INDIRECT"));
    EXPECT_TRUE(mentions(runSpotlab({}, {"WAYLAND_DISPLAY=wayland-0"}).err, "needs Xwayland"));
}

TEST_F(RealWindow, SpaceStillWorksOnOpenGl11) {
    start({"floor.toml"}, openGl11);
    spaceSwitches();
    xdotool({"key", "Tab", "5", "click", "1", "key", "z", "F12"});
    EXPECT_TRUE(eventually([] { return fileExists("floor-1.png"); }));
    EXPECT_TRUE(titleComesToHold("difference"));
}

TEST_F(RealWindow, ItStartsWhereAWindowManagerHasCrashed) {
    server.markByDeadWindowManager();
    start({"floor.toml"});
    spaceSwitches();
}

TEST_F(RealWindow, WithNoUiEachViewIsExactlyWhatRenderWrites) {
    start({"mixed", "--no-ui"});
    int key = 0;
    for (const char* view : {"vertex", "pixel", "split", "wipe", "diff"}) {
        ASSERT_EQ(
            runSpotlab({"render", "mixed", "--size", "1024x768", "--view", view, "-o", "out.png"}).status, 0);
        const Image expected = loadImage("out.png");
        xdotool({"key", std::to_string(++key)});
        ASSERT_TRUE(titleComesToHold(view));
        eventually([&] { return bool(alike(expected, screen(), 2, 0.001, 0.1)); });
        EXPECT_TRUE(identical(expected, screen())) << view;
    }
}

TEST_F(RealWindow, FastClicksDragsAndTypingReachTheirTargets) {
    start({"floor.toml"});
    xdotool({"key", "Tab", "mousemove", "910", "54", "click", "--repeat", "5", "--delay", "1", "1"}); // Add
    EXPECT_EQ(saved().lights.size(), 6U);

    xdotool({"mousemove", "900", "138", "keydown", "ctrl", "click", "1", "keyup", "ctrl", "type",
             "fe3"}); // exponent
    xdotool({"key", "ctrl+a", "4", "2", "Return"});
    const Light typed = saved().lights.back();
    EXPECT_EQ(glm::vec2(typed.exponent, typed.cutoff), glm::vec2(42, 15));
    EXPECT_TRUE(typed.enabled);
    EXPECT_TRUE(mentions(title(), "per-vertex"));

    xdotool({"key", "shift+e", "mousemove", "200", "500", "mousedown", "1", "mousemove", "300", "500",
             "mouseup", "1", "click", "4"});
    const Scene moved = saved();
    EXPECT_EQ(moved.lights.back().cutoff, 16);
    EXPECT_NEAR(glm::length(moved.camera.position.value()), 0.9 * 5.05, 0.01);
    EXPECT_LT(moved.camera.position.value().x, -1);
}

TEST_F(RealWindow, TheDividerDragsAClickProbesAndXPeeks) {
    start({"floor.toml", "--view", "wipe"});
    ASSERT_EQ(screen().at(500, 384), Pixel(0));
    xdotool({"mousemove", "512", "600", "mousedown", "1", "mousemove", "300", "600", "mouseup", "1"});
    EXPECT_TRUE(pixelBecomes({500, 384}, glm::vec3(254)));
    xdotool({"key", "1", "keydown", "x"});
    EXPECT_TRUE(titleComesToHold("per-pixel"));
    xdotool({"keyup", "x", "mousemove", "514", "380", "click", "1"});
    EXPECT_TRUE(titleComesToHold("per-vertex"));
    // The probe's two swatches, side by side: black, and white.
    EXPECT_TRUE(eventually([&] {
        const Image shown = screen();
        for (int y = 200; y < 400; ++y) {
            if (shown.at(750, y) == Pixel(0) && shown.at(920, y).r > 250 && shown.at(990, y).r > 250)
                return true;
        }
        return false;
    }));
}

TEST_F(RealWindow, AKeyIsNoLongerHeldWhenAnotherWindowTakesTheFocus) {
    start({"floor.toml"});
    xdotool({"search", "--name", "spotlab: ", "windowfocus", "--sync"});
    xdotool({"keydown", "x"});
    ASSERT_TRUE(titleComesToHold("per-pixel"));
    xdotool({"windowfocus", "0"});
    EXPECT_TRUE(titleComesToHold("per-vertex"));
}

TEST_F(RealWindow, MouseLookTurnsAsFarAsADragDoes) {
    start({"floor.toml"});
    const auto moveRight = [&] { // 400 pixels, which passes the place where mouse look puts the pointer back
        for (int step = 0; step < 4; ++step)
            xdotool({"mousemove_relative", "100", "0", "sleep", "0.1"});
    };
    xdotool({"mousemove", "512", "384", "mousedown", "1"});
    moveRight();
    xdotool({"mouseup", "1"});
    const glm::vec3 dragged = saved().camera.position.value();
    ASSERT_GT(glm::distance(dragged, opened("floor.toml").camera.position.value()), 1);

    program.reset();
    start({"floor.toml"});
    xdotool({"mousemove", "512", "384", "key", "l"});
    saved(); // by now the key has been taken
    moveRight();
    EXPECT_LT(glm::distance(saved().camera.position.value(), dragged), 0.01);
}

TEST_F(RealWindow, CopyPutsTheCallsOnTheClipboard) {
    start({"floor.toml"});
    xdotool({"key", "Tab", "mousemove", "835", "24", "click", "1", "mousemove", "985", "54", "click", "1"});
    const std::string printed = runSpotlab({"calls", "floor.toml"}).out;
    EXPECT_TRUE(eventually([&] {
        return runCommand({"xclip", "-o", "-selection", "clipboard"}, {server.variable()}).out == printed;
    }));
}

TEST_F(RealWindow, TheLabReloadsOnRenameAndKeepsTheLastGoodShader) {
    const auto painting = [](const char* color) {
        return fmt::format("void main() {{ gl_FragColor = vec4({}, 1.0); }}", color);
    };
    writeFile("spot.frag", painting("1.0, 0.0, 0.0"));
    start({"lab", "spot.frag", "--scene", "floor.toml", "--timeout", "300"});
    EXPECT_TRUE(pixelBecomes({512, 384}, {255, 0, 0}));
    writeFile("spot.frag", painting("0.0, 0.0, 1.0"));
    EXPECT_TRUE(pixelBecomes({512, 384}, {0, 0, 255}));

    const Image before = screen();
    writeFile("spot.frag", "void main() { oops }");
    EXPECT_TRUE(eventually([&] { return !identical(before, screen()); }));
    EXPECT_EQ(screen().at(512, 384), Pixel(0, 0, 255));

    writeFile("spot.frag", rightShader);
    EXPECT_TRUE(pixelBecomes({512, 384}, glm::vec3(255)));
    xdotool({"key", "k", "5"});
    EXPECT_TRUE(pixelBecomes({512, 384}, glm::vec3(0)));
}

} // namespace
} // namespace spotlab::test
