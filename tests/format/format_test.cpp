#include "cpu/render.h"
#include "lesson/lesson.h"
#include "scene/keys.h"
#include "support/scenes.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <random>

namespace spotlab::test {
namespace {

TEST(Format, DefaultsAreOpenGls) {
    const Scene scene = sceneOf("[[light]]\n[[object]]\nshape = 'box'");
    const Light& light = scene.lights.at(0);
    const Material material = materialOf(scene.objects.at(0));
    EXPECT_EQ(light.position, glm::vec4(0, 0, 1, 0));
    EXPECT_EQ(axisOf(light), glm::vec3(0, 0, -1));
    EXPECT_EQ(attenuationOf(light), glm::vec3(1, 0, 0));
    EXPECT_EQ(glm::vec4(light.cutoff, light.ambient.r, light.diffuse.r, light.specular.r),
              glm::vec4(180, 0, 1, 1));
    EXPECT_EQ(glm::vec4(material.ambient.r, material.diffuse.r, material.specular.r, material.shininess),
              glm::vec4(0.2F, 0.8F, 0, 0));
    EXPECT_EQ(glm::vec3(scene.lighting.ambient.r, scene.camera.fov, detailOf(scene.objects[0])),
              glm::vec3(0.2F, 45, 8));
}

TEST(Format, MistakesAreNamedWithTheirLine) {
    // Each is the second line of a file, after the table.
    const std::vector<std::array<const char*, 3>> mistakes{
        {"[[light]]", "cutof = 20", "\"cutoff\""},
        {"[[light]]", "cutoff = 120", "write 60"},
        {"[[light]]", "cutoff = 12,5", "decimal comma"},
        {"[[light]]", "cutoff = 0.5f", "0.5"},
        {"[[light]]", "cutoff = .5", "0.5"},
        {"[[light]]", "cutoff = nan", "NaN"},
        {"[[light]]", "```", "backticks"},
        {"[[light]]", R"(name = "\alpha")", "backslash"},
        {"[[light]]", "cutoff = 1e99", "too large"},
        {"[[light]]", "cutoff = \"wide\"", "number"},
        {"[[light]]", "edge = “linear”", "curly"},
        {"[[light]]", "edge = \"linaer\"", "\"linear\""},
        {"[[light]]", "exponent = 129", "0 to 128"},
        {"[[light]]", "direction = [0, 0, 0]", "zero"},
        {"[[light]]", "attenuation = [0, 0, 0]", "zero"},
        {"[[light]]", "attenuation = [1, -1, 0]", "at least 0"},
        {"[[light]]", "position = [1, 2]", "three"},
        {"[[light]]", "position = [1, 2, 3, 2]", "fourth"},
        {"[[light]]", "inner_cutoff = 40\ncutoff = 30", "at most cutoff"},
        {"[[object]]", "material = { diffuse = [255, 128, 0] }", "0 to 255"},
        {"[[object]]", "material = { diffuse = \"#12345\" }", "#rrggbb"},
        {"[[object]]", "scale = [1, 0, 1]", "zero"},
        {"[[object]]", "detail = 2.5", "whole"},
        {"[[step]]", "view = \"pixle\"", "\"pixel\""},
        {"#", "format = 2", "upgrade"},
        {"#", "[light]", "[[light]]"},
    };
    for (const auto& [table, line, cause] : mistakes) {
        const std::string message = refusal([text = fmt::format("{}\n{}\n", table, line)] { sceneOf(text); });
        EXPECT_TRUE(mentions(message, "test.toml:2: "));
        EXPECT_TRUE(mentions(message, cause));
    }
}

TEST(Format, DoubtfulValuesAreWarnedOf) {
    const Warnings warnings =
        parseDocument("[[light]]\ncutoff = 0.5\ndiffuse = 255\n[[object]]\nshape = 'box'", "a.toml").warnings;
    ASSERT_EQ(warnings.size(), 2U);
    EXPECT_TRUE(mentions(warnings[0], "a.toml:2: warning"));
    EXPECT_TRUE(mentions(warnings[0], "write 60"));
    EXPECT_TRUE(mentions(warnings[1], "a.toml:3: warning"));
}

TEST(Format, LimitsAreNamed) {
    const Sandbox sandbox;
    const auto repeated = [](const std::string& text, int times) {
        return fmt::format("{}", fmt::join(std::vector<std::string>(std::size_t(times), text), ""));
    };
    EXPECT_EQ(sceneOf(repeated("[[light]]\n", 8)).lights.size(), 8U);
    EXPECT_TRUE(mentions(refusal([&] { sceneOf(repeated("[[light]]\n", 9)); }), "test.toml:9: "));
    EXPECT_EQ(sceneOf(repeated("[[object]]\nshape = 'box'\n", 2000)).objects.size(), 2000U);
    EXPECT_TRUE(mentions(refusal([&] { sceneOf(repeated("[[object]]\nshape = 'box'\n", 2001)); }), "2,000"));
    writeFile("large.toml", std::string((1 << 20) + 1, '\n'));
    EXPECT_TRUE(mentions(refusal([] { opened("large.toml"); }), "1 MiB"));
    for (const char* refine : {"refine=2237", "refine=65536", "refine=1e12"}) // 2 · 2237² is just over
        EXPECT_TRUE(mentions(refusal([&] { frameOf(floorScene({refine})); }), "10 million"));
    Assets assets;
    EXPECT_TRUE(withinTriangleLimit(floorScene({"refine=2236"}), assets));
}

TEST(Format, SettingsTakeWhatAShellLeaves) {
    const Scene scene = floorScene({"light.0.Cutoff=20", "light.0.position=1,2,3", "light.0.diffuse=#ff0000",
                                    "light.0.edge=LINEAR", "light.0.target=[1, 0, 0]", "title=a=b"});
    EXPECT_EQ(scene.lights[0].cutoff, 20);
    EXPECT_EQ(scene.lights[0].diffuse, glm::vec3(1, 0, 0));
    EXPECT_EQ(scene.lights[0].edge, Edge::linear);
    EXPECT_EQ(axisOf(scene.lights[0]), glm::vec3(0, -2, -3));
    EXPECT_EQ(scene.title, "a=b");
    EXPECT_TRUE(mentions(refusal([] { floorScene({"light.1.cutoff=20"}); }), "no light 1"));
    EXPECT_TRUE(mentions(refusal([] { floorScene({"refine"}); }), "KEY=VALUE"));
}

TEST(Format, FilesAsPeopleSaveThemGiveTheCleanResult) {
    const Sandbox sandbox;
    const std::string latin1 = "title = \"Caf\xE9\"\n[[object]]\nshape = \"box\"\n";
    const std::string clean = replaced(latin1, "\xE9", "é");
    std::string little = "\xFF\xFE";
    std::string big;
    for (const char c : latin1) {
        little += {c, '\0'};
        big += {'\0', c};
    }
    const std::string upper = "TITLE = \"Café\"\n[[Object]]\nShape = \"BOX\"";
    for (const std::string& bytes : {latin1, "\xEF\xBB\xBF" + clean, little, big,
                                     replaced(clean, "\n", "\r\n"), replaced(clean, "\n", "\r"), upper}) {
        writeFile("ma scène.TOML", bytes);
        EXPECT_EQ(sceneText(opened("ma scène.TOML"), "."),
                  "format = 1\ntitle = \"Café\"\n\n[[object]]\nshape = \"box\"\n");
    }
}

TEST(Format, PathsFollowTheSceneFileAndSurviveSavingElsewhere) {
    const Sandbox sandbox;
    makeFolder("class/Mes images");
    makeFolder("elsewhere");
    writeFile("class/Mes images/Bois.PNG", encodePng(Image({1, 1}, Pixel(7))));
    writeFile("class/a.toml", "[[object]]\nshape = 'box'\ntexture = 'mes images\\bois.png'");
    writeFile("elsewhere/b.toml", sceneText(opened("class/a.toml"), "elsewhere"));
    EXPECT_EQ(frameOf(opened("elsewhere/b.toml")).parts.at(0).texture->at(0, 0), Pixel(7));
    writeFile("c.toml", "[[object]]\nshape = 'box'\ntexture = 'gone.png'");
    EXPECT_TRUE(mentions(refusal([] { opened("c.toml"); }), "c.toml:3: "));
}

TEST(Format, AnimationIsAFunctionOfTime) {
    const Scene scene =
        floorScene({"light.0.travel=[2, 0, 0]", "light.0.swing=[0, 0, 90]", "light.0.period=8"});
    const Lamp quarter = frameOf(scene, {8, 8}, 2).lamps.at(0);
    EXPECT_TRUE(near(quarter.position, {2, 2, 0}, 1e-5F));
    EXPECT_TRUE(near(quarter.direction, {1, 0, 0}, 1e-5F));
    EXPECT_TRUE(near(frameOf(scene, {8, 8}, 8000 + 8.0 / 12).lamps.at(0).position, {1, 2, 0}, 1e-5F));
}

TEST(Format, TheReleasedFormatOpensWhole) {
    Assets assets;
    Progress progress;
    const Document document = openDocument(source("tests/released/format-1.toml"), {}, assets, progress);
    const std::string text = readText(document.scene.file);
    for (const Key& key : allKeys()) {
        bool kept = false;
        for (std::size_t i = 0; i < countOf(document.scene, key.table); ++i)
            kept = kept || valueOf(document.scene, {&key, i}) != defaultOf(key);
        EXPECT_EQ(kept, contains(text, std::string(key.name.substr(key.name.find('.') + 1)) + " = "))
            << key.name;
    }
    const Slide slide = slideOf(document, beatOfStep(document, 1), assets);
    EXPECT_EQ(slide.scene.refine, 2);
    EXPECT_EQ(slide.display.view, View::wipe);
    EXPECT_EQ(slide.display.term, Term::diffuse);
    EXPECT_EQ(slide.time, 3);
    EXPECT_EQ(slide.aside, Aside::plots);
}

TEST(Property, AnyValidSceneSurvivesSaveAndReload) {
    const Scene everyKey = opened(source("tests/released/format-1.toml"));
    for (unsigned seed = 0; seed < 200; ++seed) {
        std::mt19937 dice(seed);
        Scene scene = seed % 4 == 0 ? everyKey : randomScene(seed, true);
        for (int i = 0; i < 12; ++i)
            scene.title += std::array{
                "\"", "\\", "\n", "\t", "é", "%s", "{}", "'''", "#", "\x01", "“", "0,5"}[dice() % 12];
        scene.timeOffset = std::ldexp(float(dice() % 2000) - 1000, int(dice() % 60) - 40);
        const Scene reloaded = sceneOf(decodeText(sceneText(scene, ".")));
        for (const Key& key : allKeys()) {
            ASSERT_EQ(countOf(reloaded, key.table), countOf(scene, key.table));
            for (std::size_t i = 0; i < countOf(scene, key.table); ++i)
                ASSERT_EQ(valueOf(reloaded, {&key, i}), valueOf(scene, {&key, i}))
                    << seed << ": " << key.name;
        }
    }
}

TEST(Property, AnyMutationIsAcceptedOrRefusedWithItsPlace) {
    const std::string original =
        replaced(readText(source("tests/released/format-1.toml")), "shadow = true", "");
    const std::vector<std::string> pieces{"0",    "-",
                                          "e11",  "e-30",
                                          "1e38", "nan",
                                          "inf",  "[",
                                          "]",    "[[",
                                          "{",    "}",
                                          "\"",   "'",
                                          ",",    ".",
                                          "\n",   "=",
                                          "#",    "\\",
                                          "\xFF", std::string(1, '\0'),
                                          "“",    "99999999999999999999",
                                          "true", "1979-05-27"};
    int accepted = 0;
    for (unsigned seed = 0; seed < 1500; ++seed) {
        std::mt19937 dice(seed);
        std::string text = original;
        for (unsigned i = 0; i <= seed % 3; ++i) {
            const std::size_t at =
                seed % 2 == 0
                    ? dice() % text.size()
                    : std::min(text.find_first_of("0123456789", dice() % text.size()), text.size() - 1) + 1;
            text.replace(at, dice() % 3 / 2 * (dice() % 6),
                         pieces[dice() % (seed % 2 == 0 ? pieces.size() : 4)]);
        }
        const std::string message = refusal([&] {
            Scene scene = sceneOf(decodeText(text));
            scene.refine = std::min(scene.refine, 1.0F);
            scene.objects.resize(std::min<std::size_t>(scene.objects.size(), 1));
            for (Object& object : scene.objects)
                object.detail = std::min(detailOf(object), 4);
            cpu::ShadowMaps shadows;
            if (accepted++ % 4 == 0)
                cpu::render(frameOf(scene, {12, 12}), Shading(seed / 2 % 2), shadows);
        });
        ASSERT_TRUE(message == "accepted" || startsWith(message, "test.toml:")) << seed << ": " << message;
    }
    EXPECT_GT(accepted, 100);
}

} // namespace
} // namespace spotlab::test
