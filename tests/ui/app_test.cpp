// The window's behaviour, with events handed straight to it. window_test.cpp drives the real one.
#include "controls/actions.h"
#include "gl/pixel_transfer.h"
#include "support/process.h"
#include "support/with_driver.h"
#include "ui/app.h"
#include "ui/kit/gui.h"
#include "views/overlays.h"

#include <random>

namespace spotlab::test {
namespace {

using ui::Event;

class App : public WithDriver {
protected:
    void open(const std::string& name, ui::AppOptions options = {}) {
        const ui::Loader loader({name, {}}, ui::Loader::Then::start);
        ASSERT_TRUE(loader.ready(60));
        options.paused = true;
        app.reset();
        app.emplace(options, loader, surface);
        tick();
    }

    void openFloor(const std::vector<std::string>& settings = {"light.0.cutoff=30"}) {
        writeFile("floor.toml", sceneText(floorScene(settings), "."));
        open("floor.toml");
    }

    bool tick(double seconds = 0.02) {
        const bool changed = app->update(now += seconds);
        if (changed)
            app->paint();
        return changed;
    }

    void send(Event::Kind kind, glm::vec2 at, const std::string& key = {}) {
        Event event;
        event.kind = kind;
        event.at = at;
        event.ctrl = startsWith(key, "Ctrl+");
        event.shift = contains(key, "Shift+");
        event.key = key.size() > 1 ? key.substr(key.rfind('+') + 1) : key;
        event.character = key.size() == 1 ? static_cast<unsigned char>(key[0]) : 0;
        event.time = now;
        app->handle(event);
    }

    void press(const std::vector<std::string>& keys, int times = 1) {
        for (int i = 0; i < times; ++i) {
            for (const std::string& key : keys) {
                send(Event::Kind::keyDown, {}, key);
                send(Event::Kind::keyUp, {}, key);
            }
        }
        tick();
    }

    void drag(glm::vec2 from, glm::vec2 to) {
        send(Event::Kind::move, from);
        send(Event::Kind::press, from);
        for (const float part : {0.5F, 1.0F}) {
            send(Event::Kind::move, glm::mix(from, to, part));
            tick();
        }
        send(Event::Kind::release, to);
        tick(1);
    }

    void click(glm::vec2 at) { drag(at, at); }

    [[nodiscard]] const ui::State& state() const { return app->state(); }
    [[nodiscard]] const Light& light() const { return state().scene.lights.at(state().light); }
    [[nodiscard]] const Frame& frame() const { return app->screen().composition.frame(); }

    std::optional<ui::App> app;
    double now = 0;
};

TEST_F(App, KeysWorkTheLightWithinWhatOpenGlAccepts) {
    openFloor({"light.0.cutoff=30", "light.0.inner_cutoff=25"});
    press({"E", "T", "R", "F"});
    EXPECT_EQ(glm::vec3(light().cutoff, light().exponent, light().attenuation.y), glm::vec3(31, 2, 0.02F));
    EXPECT_FALSE(light().enabled);
    press({"E", "T"}, 100);
    EXPECT_EQ(glm::vec2(light().cutoff, light().exponent), glm::vec2(90, 128));
    press({"C", "G", "V"}, 100);
    EXPECT_EQ(glm::vec4(light().cutoff, light().innerCutoff, light().exponent, light().attenuation.y),
              glm::vec4(1, 1, 0, 0));
    press({"Backspace"});
    EXPECT_EQ(light().cutoff, 30);
}

TEST_F(App, VStopsShortOfZeroWhereItIsTheOnlyTerm) {
    openFloor({"light.0.attenuation=[0, 0.017, 0]"});
    press({"V"}, 60);
    EXPECT_EQ(light().attenuation, glm::vec3(0, 0.001F, 0));
}

TEST_F(App, PlusStopsAtTheLimitAndSaysSo) {
    Scene scene = floorScene({"object.0.detail=25"});
    for (int i = 1; i < 2000; ++i) { // one mesh, mostly out of sight: 2.5 million triangles at no cost
        scene.objects.push_back(scene.objects[0]);
        scene.objects.back().position.x = 100;
    }
    writeFile("many.toml", sceneText(scene, "."));
    open("many.toml");
    press({"+", "="});
    EXPECT_EQ(state().scene.refine, 2);
    EXPECT_TRUE(mentions(state().toast.text, "10 million"));
    press({"-"}, 2);
    EXPECT_EQ(state().scene.refine, 0.5);
}

TEST_F(App, XShowsTheOtherViewOnlyWhileHeld) {
    openFloor();
    send(Event::Kind::keyDown, {}, "X");
    tick();
    EXPECT_EQ(app->screen().composition.display.view, View::pixel);
    send(Event::Kind::keyUp, {}, "X");
    tick();
    EXPECT_EQ(app->screen().composition.display.view, View::vertex);
}

TEST_F(App, AStillSceneIsNotPaintedAgain) {
    openFloor();
    press({"Tab"});
    tick();
    send(Event::Kind::move, {300, 400});
    for (int i = 0; i < 10; ++i)
        EXPECT_FALSE(tick(0.3));
    EXPECT_FALSE(app->needsFrames());
}

TEST_F(App, AnimationRunsByTheClock) {
    open("teapot");
    press({"P"});
    const double start = state().seconds;
    tick(0.25);
    tick(1.5);
    EXPECT_NEAR(state().seconds - start, 1.75, 1e-9);
}

TEST_F(App, TheBadgeMakesTheComparisonFairAndUndoesIt) {
    open("edges");
    click({100, 190});
    EXPECT_TRUE(beyondGlInUse(state().scene).empty());
    press({"U"});
    EXPECT_EQ(sceneText(state().scene, "."), sceneText(opened("edges"), "."));
}

TEST_F(App, TheLampAndItsAimCanBeDragged) {
    openFloor({"light.0.cutoff=30", "camera.position=[0, 4, 7]"});
    press({"O"});
    const auto seen = [&](glm::vec3 point) { return glm::vec2(project(frame().view, point).value()); };
    drag(seen({0, 0, 0}), seen({2, 0, 1}));
    EXPECT_TRUE(near(light().target.value(), {2, 0, 1}, 0.02F));
    drag(seen({0, 2, 0}), seen({-3, 2, 0}));
    EXPECT_TRUE(near(light().position, {-3, 2, 0}, 0.02F));
    EXPECT_TRUE(near(light().target.value(), {2, 0, 1}, 0.02F));
}

// The pool's radius is 2 tan 30° = 1.155, and a unit is 768 / 10.1 pixels: its rim is at x = 599.8.
TEST_F(App, TheMagnifierShowsBothViewsOfOneSpotFourTimesAsLarge) {
    openFloor({"light.0.cutoff=30", "light.0.diffuse=0", "light.0.ambient=1"});
    // The picture's height spans 10.1 units of the floor, and the pool's radius is 2·tan 30°.
    const auto height = float(app->screen().layout.picture.size.y);
    const glm::vec2 nearTheRim(std::round(512 + 1.1547F * height / 10.1F) - 10, std::floor(height / 2));
    send(Event::Kind::move, nearTheRim);
    press({"Z"});
    const auto [vertex, pixel] = ui::magnifierAt(app->screen(), nearTheRim).value().lenses;
    const Image shown = gl::readPixels(surface);
    const auto inLens = [&](Rect lens, int right) {
        return shown.at(lens.corner.x + lens.size.x / 2 + right, lens.corner.y + lens.size.y / 2);
    };
    EXPECT_EQ(inLens(vertex, 38), Pixel(0));
    EXPECT_EQ(inLens(pixel, 38), Pixel(255));
    EXPECT_EQ(inLens(pixel, 40), Pixel(0));
}

TEST_F(App, ANumberInACallCanBeDraggedInPlace) {
    openFloor();
    press({"Tab"});
    click({835, 24});
    for (float y = 80; y < 380 && light().cutoff == 30; y += 8) {
        press({"Backspace"});
        drag({816, y}, {866, y});
    }
    EXPECT_NEAR(light().cutoff, 40, 1);
}

TEST_F(App, LightsAreAddedUpToEightAndRemovedDownToNone) {
    openFloor();
    press({"Tab"});
    for (int i = 0; i < 9; ++i)
        click({910, 54});
    EXPECT_EQ(state().scene.lights.size(), 8U);
    for (int i = 0; i < 9; ++i)
        click({975, 54});
    EXPECT_EQ(state().scene.lights.size(), 0U);
    press({"E", "F", "Q", "J"});
}

TEST_F(App, ThePanelKeepsTheSubjectInViewAndBesideIt) {
    openFloor();
    const auto height = float(app->screen().layout.picture.size.y); // the middle 4:3 of the picture is kept
    const glm::vec3 atTheEdge = unproject(frame().view, {508 + height * 2 / 3, height / 2}, 5);
    press({"Tab"});
    const ui::Layout& layout = app->screen().layout;
    EXPECT_TRUE(overlap(layout.picture, layout.side).empty());
    EXPECT_TRUE(layout.picture.holds(glm::ivec2(project(frame().view, atTheEdge).value())));
}

TEST_F(App, SavingReopensToTheSamePictureAndSparesTheUsersFiles) {
    open("teapot");
    press({"P"});
    tick(3);
    press({"P", "E", "+"});
    drag({500, 400}, {560, 430});
    writeFile("teapot-1.toml", "the user's own");
    press({"Ctrl+S"});
    EXPECT_EQ(readText("teapot-1.toml"), "the user's own");
    EXPECT_TRUE(alike(renderer.picture({frame(), Shading::pixel}),
                      draw(opened("teapot-2.toml"), Shading::pixel, app->screen().layout.picture.size), 1, 0,
                      0.001));

    press({"E", "Ctrl+S"});
    EXPECT_EQ(opened("teapot-2.toml").lights[0].cutoff, light().cutoff);
    writeFile("teapot-2.toml", "edited since");
    press({"Ctrl+S"});
    EXPECT_EQ(readText("teapot-2.toml"), "edited since");
    EXPECT_TRUE(fileExists("teapot-3.toml"));
}

TEST_F(App, SaveAsDoesNotReplaceAFileOnEnterAlone) {
    openFloor();
    writeFile("A", "precious");
    press({"Ctrl+Shift+S"});
    tick();
    press({"Ctrl+A", "A", "Enter"});
    EXPECT_EQ(state().saveAs, "A");
    EXPECT_EQ(readText("A"), "precious");
    press({"Esc"});
    EXPECT_FALSE(state().saveAs || state().wantsToQuit);
}

TEST_F(App, AFailedReloadKeepsTheSceneAndAGoodOneReplacesIt) {
    openFloor();
    const std::string text = readText("floor.toml");
    writeFile("floor.toml", text + "cutof = 1\n");
    ASSERT_TRUE(eventually([&] { return tick() && !state().problem.empty(); }));
    EXPECT_EQ(light().cutoff, 30);
    writeFile("floor.toml", replaced(text, "cutoff = 30", "cutoff = 12"));
    ASSERT_TRUE(eventually([&] { return tick() && state().problem.empty(); }));
    EXPECT_EQ(light().cutoff, 12);
}

TEST_F(App, GoingBackInALessonRestoresExactly) {
    open("vanishing");
    press({"PageDown"}, 2);
    const Image before = gl::readPixels(surface);
    press({"+", "E", "M", "5"});
    drag({500, 300}, {600, 340});
    press({"PageDown", "PageDown", "PageUp", "PageUp"});
    tick(60);
    EXPECT_TRUE(identical(before, gl::readPixels(surface)));
}

TEST_F(App, ASweepOutlastsTheNextQuestionButNotItsAnswer) {
    const std::string steps = "[[step]]\nshow = 'sweep'\n[[step]]\nquestion = '?'\nset = ['refine=2']\n";
    writeFile("sweep.toml", sceneText(floorScene(), ".") + steps);
    open("sweep.toml");
    while (state().sweep.value().rows().empty())
        tick();
    press({"PageDown"});
    EXPECT_FALSE(state().sweep.value().rows().empty());
    press({"PageDown"});
    EXPECT_FALSE(state().sweep);
}

TEST_F(App, AResetStartsAStepsSweepAgain) {
    writeFile("sweep.toml", sceneText(floorScene(), ".") + "[[step]]\nshow = 'sweep'\n");
    open("sweep.toml");
    while (state().sweep.value().rows().empty())
        tick();
    press({"Backspace"});
    EXPECT_TRUE(state().sweep.value().rows().empty());
}

TEST_F(App, ARemoteAloneGoesFromTheOpeningSceneThroughTheLessonsAndNeverQuits) {
    ui::AppOptions options;
    options.presenting = true;
    open("teapot", options);
    press({"PageDown"});
    EXPECT_EQ(state().display.view, View::pixel);
    press({"PageDown"});
    ASSERT_TRUE(eventually([&] {
        tick();
        return state().document.scene.title == "The spotlight that vanishes";
    }));
    press({"Esc"}, 3);
    EXPECT_FALSE(state().wantsToQuit);
    press({"Ctrl+Q"});
    EXPECT_TRUE(state().wantsToQuit);
}

TEST_F(App, ThousandsOfRandomKeysClicksAndResizesBreakNothing) {
    std::vector<std::string> keys{"W", "A", "S", "D", "Enter", "9", "0", ".", "e", "%"};
    for (const ui::Action& action : ui::allActions())
        keys.insert(keys.end(), action.keys.begin(), action.keys.end());
    openFloor({"light.0.cutoff=30", "light.0.name=%s%n##{}é"});
    std::mt19937 dice(1); // the same walk every time
    glm::ivec2 size = surface;
    for (int i = 0; i < 4000; ++i) {
        const auto below = [&](int count) { return int(dice() % unsigned(count)); };
        const glm::vec2 at(below(2) == 0 ? size.x - below(240) : below(size.x + 20) - 10,
                           below(size.y + 20) - 10);
        const std::string& key = keys[dice() % keys.size()];
        const int roll = below(100);
        if (roll < 2) {
            size = roll == 0 ? glm::ivec2(1 + below(2) * below(40), 1 + below(2) * below(40))
                             : glm::ivec2(300 + below(300), 200 + below(300));
            app->resize(size);
        } else if (roll < 30 && (state().scene.refine < 4 || (key != "+" && key != "="))) {
            send(Event::Kind::keyDown, {}, key);
            send(Event::Kind::keyUp, {}, key);
        } else {
            Event event;
            event.at = at;
            event.time = now;
            app->handle(event);
            event.kind = std::array{Event::Kind::press, Event::Kind::release, Event::Kind::wheel,
                                    Event::Kind::press}[std::size_t(below(4))];
            event.button = below(12) == 0 ? Event::Button::right : Event::Button::left;
            event.notches = float(below(7) - 3);
            app->handle(event);
            event.kind = below(3) == 0 ? Event::Kind::move : Event::Kind::release;
            app->handle(event);
        }
        if (i % 8 != 0)
            continue;
        tick(0.1);
        ASSERT_EQ(glGetError(), GLenum(GL_NO_ERROR)) << i;
        ASSERT_EQ(refusal([&] { sceneOf(sceneText(state().scene, ".")); }), "accepted") << i;
        if (triangleCount(frame()) > 20'000 || i % 400 == 0)
            press({"Esc", "Backspace", state().panel ? "1" : "Tab"});
    }
}

TEST_F(App, AClickShowsTheVectorsAndTheEquationAndTheProbeCanBeDragged) {
    openFloor({"light.0.cutoff=30", "camera.position=[0, 4, 7]"});
    const auto seen = [&](glm::vec3 point) { return glm::vec2(project(frame().view, point).value()); };
    click(seen({1, 0, 0}));
    EXPECT_TRUE(state().display.overlays[Overlay::vectors]);
    EXPECT_FALSE(app->screen().layout.strip.empty());
    drag(seen(state().probe.value()), seen({-1, 0, 1}));
    EXPECT_TRUE(near(state().probe.value(), {-1, 0, 1}, 0.03F));
    drag(seen({0, 2, 0}), seen({2, 2, 0}));
    EXPECT_TRUE(near(app->screen().probe.value().probe.lights.at(0).toLight,
                     glm::normalize(glm::vec3(3, 2, -1)), 0.02F));
}

TEST_F(App, TheToolbarSwitchesViewsAndHidesWhenPresenting) {
    openFloor();
    const Rect bar = app->screen().layout.toolbar;
    std::set<View> reached;
    for (float x = 20; x < 340; x += 20) {
        click({x, bar.corner.y + bar.size.y / 2});
        reached.insert(state().display.view);
    }
    EXPECT_EQ(reached.size(), 5U);
    ui::AppOptions options;
    options.presenting = true;
    open("teapot", options);
    EXPECT_TRUE(app->screen().layout.toolbar.empty());
}

TEST_F(App, OpenBrowsesForAFileAndRemembersIt) {
    makeFolder("folder");
    writeFile("folder/a##b.toml", "title = 'Found'");
    writeFile("folder/notes.txt", "");
    ui::AppOptions options;
    options.recentsFile = "state/recent.txt";
    open("teapot", options);
    press({"Ctrl+O"});
    for (int i = 0; i < 2; ++i) // the first row under "Up one folder": the folder, and then the file
        click({500, 252});
    ASSERT_TRUE(eventually([&] { return tick(), state().scene.title == "Found"; }));
    press({"Ctrl+O"});
    EXPECT_EQ(state().browser.value().entries.size(), 1U);
    EXPECT_EQ(state().browser.value().recents, Words{absolutePath("folder/a##b.toml")});
}

TEST_F(App, AZUpModelIsStoodUprightOnItsFloor) {
    writeFile("spike.obj", "v 0 9 5\nv 1 9 5\nv 0 10 5\nv 0 9 8\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n");
    open("spike.obj");
    press({"Ctrl+U"});
    EXPECT_TRUE(near(transformed(frame().parts.at(0).worldFromMesh, {0, 9, 8}), {0, 8, -9}, 1e-4F));
    EXPECT_TRUE(near(state().scene.objects.at(1).position, {0.5F, 5, -9.5F}, 0.02F));
    EXPECT_TRUE(near(light().target.value(), {0.5F, 6.5F, -9.5F}, 0.5F));
}

// A face's line is at most 1.18 times its size, which is what "20 pixels" of text means.
TEST_F(App, WhenPresentingEveryLessonFitsWithNoTextUnderAThirtyEighthOfTheHeight) {
    ui::AppOptions options;
    options.presenting = true;
    for (const BuiltinDocument& lesson : builtinDocuments()) {
        if (!lesson.isLesson)
            continue;
        open(lesson.name, options);
        for (int face = 0; face <= int(ui::Face::code); ++face)
            ASSERT_GE(ui::heightOf(ui::Face(face)) / 1.18, surface.y / 38.0);
        // Past these heights a card would be cut off, or its text shrunk.
        const ui::Layout& layout = app->screen().layout;
        EXPECT_LT(layout.caption.size.y, surface.y * 2 / 5) << lesson.name;
        EXPECT_LT(layout.strip.size.y, (surface.y - layout.caption.size.y) * 3 / 5) << lesson.name;
    }
}

} // namespace
} // namespace spotlab::test
