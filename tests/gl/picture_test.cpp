// These run again on every old driver: see CMakeLists.txt.
#include "base/error.h"
#include "cpu/probe.h"
#include "scene/keys.h"
#include "support/with_driver.h"
#include "views/renderer.h"

#include <algorithm>
#include <cstdlib>
#include <set>
#include <sstream>

namespace spotlab::test {
namespace {

class Picture : public WithDriver {
protected:
    /// Checks a level, worked out on paper, in the driver's picture, the CPU's and the probe.
    void expectLevel(const Scene& scene, Shading shading, glm::ivec2 at, glm::vec3 levels) {
        SCOPED_TRACE(
            fmt::format("{} at {}, {}", shading == Shading::pixel ? "per pixel" : "per vertex", at.x, at.y));
        const cpu::Probe probe = cpu::probe(frameOf(scene), at, cpuRenderer.cpuShadows());
        EXPECT_TRUE(near(draw(scene, shading).at(at.x, at.y), levels, 2)) << "from the driver";
        EXPECT_TRUE(near(drawOnCpu(scene, shading).at(at.x, at.y), levels, 2)) << "from the CPU";
        EXPECT_TRUE(
            near(255.0F * (shading == Shading::pixel ? probe.pixelColor : probe.vertexColor), levels, 2))
            << "from the probe";
    }

    void expectGrey(const Scene& scene, glm::ivec2 at, float part) {
        expectLevel(scene, Shading::pixel, at, glm::vec3(255 * part));
    }

    /// A floor lit by the lamp's ambient term alone, so that a pixel shows the factors and no n·l.
    static Scene evenFloor(std::vector<std::string> settings) {
        settings.insert(settings.begin(), {"light.0.diffuse=0", "light.0.ambient=1"});
        return floorScene(settings);
    }

    /// Red, green; blue, white. Its sides are powers of two, which every driver takes.
    static void writeQuarters() {
        Image image({16, 16}, Pixel(255));
        paste(image, Image({8, 8}, {255, 0, 0}), {0, 0});
        paste(image, Image({8, 8}, {0, 255, 0}), {8, 0});
        paste(image, Image({8, 8}, {0, 0, 255}), {0, 8});
        writeFile("quarters.png", encodePng(image));
    }
};

TEST_F(Picture, ComesFromTheDriverThatWasAskedForAndItPassesTheSelfTest) {
    const gl::Capabilities& has = driver.capabilities();
    if (const char* expected = std::getenv("EXPECTED_DRIVER")) {
        EXPECT_TRUE(mentions(has.version + has.renderer, expected));
    }
    EXPECT_EQ(selfTest(driver, Shading::vertex).agrees, true);
    EXPECT_EQ(selfTest(driver, Shading::pixel).agrees,
              has.version >= "2.1" ? std::optional(true) : std::nullopt);
}

TEST_F(Picture, EveryCaseHasItsExpectedLevels) {
    std::istringstream table(readText(source("tests/cases/expected.tsv")));
    for (std::string line; std::getline(table, line) && startsWith(line, "#");) { // and then the column names
    }
    int rows = 0;
    for (std::string name, view; table >> name >> view; ++rows) {
        glm::ivec2 at(0);
        glm::vec3 levels(0);
        table >> at.x >> at.y >> levels.r >> levels.g >> levels.b;
        SCOPED_TRACE(name);
        expectLevel(opened(source("tests/cases/" + stemOf(name) + ".toml")),
                    view == "pixel" ? Shading::pixel : Shading::vertex, at, levels);
    }
    EXPECT_GT(rows, 20);
}

TEST_F(Picture, ASpotlightWithNoVertexInItsConeVanishesPerVertex) {
    const Scene scene = floorScene({"light.0.cutoff=30"});
    EXPECT_TRUE(identical(Image({101, 101}), draw(scene, Shading::vertex)));
    expectGrey(scene, {50, 50}, 1);
    expectGrey(scene, {60, 50}, 0.8944F); // n·l = 2 / √5
    expectGrey(scene, {62, 50}, 0);       // 1.2 is past 2 tan 30°
}

TEST_F(Picture, PerVertexConvergesOnPerPixelAsTheMeshIsRefined) {
    for (unsigned switches = 0; switches < 8; ++switches) {
        Scene scene = randomScene(100 + switches, false);
        scene.lighting = {scene.lighting.ambient, (switches & 1U) != 0, (switches & 2U) != 0,
                          (switches & 4U) != 0};
        const std::vector<Object> objects = std::exchange(scene.objects, {});
        for (Object object : objects) {
            if (switches % 2 != unsigned(*object.shape) % 2 && switches > 1)
                continue;
            SCOPED_TRACE(fmt::format("switches {}, shape {}", switches, int(*object.shape)));
            object.position = glm::vec3(0);
            object.scale = {switches % 3 == 0 ? -6 : 6, 3, 4.5F};
            object.detail = 4;
            object.texture = scene.lighting.separateSpecular ? "builtin:checker" : "";
            scene.objects = {object};
            const auto error = [&](float refine) {
                scene.refine = refine;
                return errorMetrics(draw(scene, Shading::vertex, {64, 64}),
                                    draw(scene, Shading::pixel, {64, 64}))
                    .meanError;
            };
            const double coarse = error(1);
            const double fine = error(16);
            // Where the CPU stands in, two rasterisers round differently: up to half a level.
            EXPECT_LT(fine, driver.capabilities().glsl ? 0.3 : 0.5);
            EXPECT_LT(fine, coarse / 4 + 0.15);
        }
    }
}

TEST_F(Picture, DriverAndCpuAgreeOnRandomScenes) {
    for (unsigned seed = 0; seed < 16; ++seed) {
        SCOPED_TRACE(seed);
        Scene scene = randomScene(seed, seed % 2 == 1);
        scene.lighting.shadeModel = seed % 5 == 4 ? ShadeModel::flat : ShadeModel::smooth;
        for (const Shading shading : {Shading::vertex, Shading::pixel})
            EXPECT_TRUE(alike(drawOnCpu(scene, shading, {160, 120}), draw(scene, shading, {160, 120}), 3,
                              0.004, 0.6));
    }
}

TEST_F(Picture, TheProbeMatchesTheDriverAwayFromEdges) {
    const glm::ivec2 size(320, 240);
    std::set<std::size_t> shapesHit;
    for (unsigned seed = 20; seed < 26; ++seed) {
        const Frame frame = frameOf(randomScene(seed, false), size);
        const Image vertex = renderer.picture({frame, Shading::vertex});
        const Image pixel = renderer.picture({frame, Shading::pixel});
        for (int i = 0; i < 150; ++i) {
            const glm::ivec2 at(1 + i * 97 % (size.x - 2), 1 + i * 61 % (size.y - 2));
            const cpu::Probe probe = cpu::probe(frame, at, cpuRenderer.cpuShadows());
            const auto nearEdge = [](const cpu::ProbedCorner& corner) { return corner.weight < 0.03F; };
            const auto nearRim = [](const cpu::ProbedLight& light) {
                return std::abs(light.degreesOffAxis() - light.lamp.cutoff) < 0.1F ||
                       std::abs(light.terms.nDotL) < 0.01F;
            };
            if (std::any_of(probe.corners.begin(), probe.corners.end(), nearEdge) ||
                std::any_of(probe.lights.begin(), probe.lights.end(), nearRim))
                continue;
            shapesHit.insert(probe.object);
            EXPECT_TRUE(near(vertex.at(at.x, at.y), 255.0F * probe.vertexColor, 2)) << seed << ", " << i;
            EXPECT_TRUE(near(pixel.at(at.x, at.y), 255.0F * probe.pixelColor, 2)) << seed << ", " << i;
        }
    }
    EXPECT_EQ(shapesHit.size(), 6U);
}

// At x = 1.5 the ray is 3-4-5, so c = 0.8. With cutoff 60, t = (0.8 - 0.5) / (cos inner - 0.5).
TEST_F(Picture, SoftEdgesFollowTheirRamps) {
    const auto edge = [](std::vector<std::string> settings) {
        settings.insert(settings.begin(), "light.0.cutoff=60");
        return evenFloor(settings);
    };
    expectGrey(edge({"light.0.edge=linear"}), {65, 50}, 0.6F);
    expectGrey(edge({"light.0.edge=smoothstep"}), {65, 50}, 0.648F);
    expectGrey(edge({"light.0.edge=linear", "light.0.edge_floor=0.2"}), {65, 50}, 0.68F);
    expectGrey(edge({"light.0.edge=linear", "light.0.edge_floor=0.2"}), {90, 50}, 0);
    expectGrey(edge({"light.0.edge=linear", "light.0.inner_cutoff=30"}), {65, 50}, 0.8196F);
    expectGrey(edge({"light.0.edge=linear", "light.0.inner_cutoff=30"}), {58, 50}, 1);
    expectGrey(edge({"light.0.edge=linear", "light.0.inner_cutoff=60"}), {80, 50}, 1);
    expectGrey(edge({"light.0.edge=linear", "light.0.exponent=2"}), {65, 50}, 0.384F);
}

TEST_F(Picture, RangeStandsForThreeTerms) {
    expectGrey(evenFloor({"light.0.range=10"}), {50, 50}, 1 / (1 + 0.45F * 2 + 0.75F * 4));
    expectGrey(evenFloor({"light.0.attenuation=[0.5, 0.2, 0.16]"}), {65, 50}, 0.5F);
}

// At x = 1.5, l = (-0.6, 0.8, 0) and v = n. So r·v = 0.8, and n·h = 1.8 / √3.6.
TEST_F(Picture, PhongReflectsWhereBlinnHalves) {
    std::vector<std::string> glossy{"light.0.diffuse=0", "object.0.material.specular=1",
                                    "object.0.material.shininess=4"};
    expectGrey(floorScene(glossy), {65, 50}, 0.81F);
    glossy.emplace_back("lighting.specular_model=phong");
    expectGrey(floorScene(glossy), {65, 50}, 0.4096F);
}

TEST_F(Picture, AProjectedCookieFillsTheConeWithItsTopTowardMinusZ) {
    writeQuarters();
    const Scene scene = evenFloor({"light.0.cutoff=45", "light.0.cookie=quarters.png"});
    expectLevel(scene, Shading::pixel, {42, 42}, {255, 0, 0});
    expectLevel(scene, Shading::pixel, {58, 42}, {0, 255, 0});
    expectLevel(scene, Shading::pixel, {42, 58}, {0, 0, 255});
    expectGrey(scene, {68, 68}, 0);
    expectGrey(evenFloor({"light.0.cutoff=45", "light.0.cookie=quarters.png", "light.0.direction=[0, 1, 0]"}),
               {58, 58}, 0);
}

TEST_F(Picture, AScreenCookieStaysPutWhenTheLampMoves) {
    writeQuarters();
    const Scene scene = evenFloor(
        {"light.0.position=[3, 2, 3]", "light.0.cookie=quarters.png", "light.0.cookie_space=screen"});
    expectLevel(scene, Shading::pixel, {10, 10}, {255, 0, 0});
    expectLevel(scene, Shading::pixel, {60, 40}, {0, 255, 0});
    expectGrey(scene, {60, 60}, 1);
}

// A unit cube on the floor at x from -0.5 to 0.5, and a lamp at (-2.5, 2): its shadow ends at x = 3.5.
TEST_F(Picture, AShadowRunsFromContactToWhereTheRayLands) {
    Scene scene = evenFloor({"light.0.position=[-2.5, 2, 0]", "light.0.target=[0, 0, 0]", "light.0.cutoff=50",
                             "light.0.shadow=true"});
    scene.objects.push_back(sceneOf("[[object]]\nshape = 'box'\nposition = [0, 0.5, 0]").objects[0]);
    for (const int x : {57, 70, 83})
        expectGrey(scene, {x, 50}, 0);
    expectGrey(scene, {87, 50}, 1);
    expectGrey(scene, {40, 50}, 1);
    scene.lights[0].shadow = false;
    expectGrey(scene, {70, 50}, 1);
}

TEST_F(Picture, NothingShadowsItselfAtASlant) {
    Scene scene =
        evenFloor({"light.0.position=[-7, 0.5, 0]", "light.0.target=[0, 0, 0]", "light.0.cutoff=60"});
    const Image unshadowed = draw(scene, Shading::pixel);
    scene.lights[0].shadow = true;
    EXPECT_TRUE(alike(unshadowed, draw(scene, Shading::pixel), 2, 0, 0.1));
    EXPECT_TRUE(alike(unshadowed, drawOnCpu(scene, Shading::pixel), 2, 0, 0.1));
}

TEST_F(Picture, ALightThatCannotProjectSaysSoAndShinesPlainly) {
    const Scene scene =
        evenFloor({"light.0.cutoff=81", "light.0.shadow=true", "light.0.cookie=builtin:window"});
    EXPECT_TRUE(mentions(frameOf(scene).notices.at(0), "at most 80"));
    expectGrey(scene, {50, 50}, 1);
}

TEST_F(Picture, ATextureDarkensTheHighlightUnlessItIsSeparate) {
    writeFile("half.png", encodePng(Image({3, 5}, Pixel(128))));
    Scene scene =
        floorScene({"light.0.position=[0, 1, 0, 0]", "light.0.diffuse=0.8", "object.0.material.specular=0.4",
                    "object.0.material.shininess=5", "object.0.texture=half.png"});
    for (const Shading shading : {Shading::vertex, Shading::pixel}) {
        scene.lighting.separateSpecular = false;
        expectLevel(scene, shading, {30, 40}, glm::vec3(128)); // clamp(0.8 + 0.4) · 128
        scene.lighting.separateSpecular = true;
        expectLevel(scene, shading, {30, 40}, glm::vec3(0.8F * 128 + 0.4F * 255));
    }
}

// Red, green and blue corners. At the middle of the triangle each has a weight of a third.
TEST_F(Picture, FlatShadingLeavesVertexColoursSmoothPerPixel) {
    writeFile("colours.obj", "v -3 0 3 1 0 0\nv 3 0 3 0 1 0\nv 0 0 -6 0 0 1\nf 1 2 3\n");
    const Scene scene = sceneOf(R"(
camera = { position = [0, 5.05, 0], target = [0, 0, 0], fov = 90 }
lighting = { ambient = 0, shade_model = "flat" }
light = [{ position = [0, 1, 0, 0] }]
object = [{ model = "colours.obj" }])");
    expectLevel(scene, Shading::pixel, {50, 50}, glm::vec3(85));
    expectLevel(scene, Shading::vertex, {50, 50}, {0, 0, 255});
}

TEST_F(Picture, ThePerVertexViewIgnoresAllThatGlLightLacks) {
    Scene scene = randomScene(7, true);
    const Image with = draw(scene, Shading::vertex);
    ASSERT_GT(beyondGlInUse(scene).size(), 3U);
    for (const Slot slot : beyondGlInUse(scene))
        assign(scene, slot, defaultOf(*slot.key));
    EXPECT_TRUE(identical(with, draw(scene, Shading::vertex)));
}

TEST_F(Picture, ASmallViewportAndSmallTexturesOnlyCostTiles) {
    gl::Capabilities small = driver.capabilities();
    small.maxViewportSide = small.maxTextureSide = 64;
    gl::Driver cramped(small, surface);
    Renderer tiled(&cramped);
    const Frame frame = frameOf(opened("teapot", {"light.0.shadow=true"}), {200, 150});
    for (const Shading shading : {Shading::vertex, Shading::pixel})
        EXPECT_TRUE(
            alike(renderer.picture({frame, shading}), tiled.picture({frame, shading}), 3, 0.002, 0.5));
    EXPECT_TRUE(tiled.worstRoute(Shading::pixel).onCpu());
    const Scene textured = floorScene({"light.0.position=[0, 1, 0, 0]", "object.0.texture=builtin:checker"});
    EXPECT_TRUE(near(tiled.picture({frameOf(textured), Shading::vertex}).at(57, 42), glm::vec3(102), 2));
}

TEST_F(Picture, ASurfaceThatLosesPixelsIsRefusedUnlessFramebuffersStandIn) {
    EXPECT_NO_THROW(gl::headlessCapabilities(surface));
    const glm::ivec2 moreThanItHas = surface + 1;
    if (driver.capabilities().framebuffers)
        EXPECT_NO_THROW(gl::headlessCapabilities(moreThanItHas));
    else
        EXPECT_THROW(gl::headlessCapabilities(moreThanItHas), DriverError);
}

TEST_F(Picture, OverlaysLookAlikeOnDriverAndCpu) {
    Assets assets;
    Display display;
    for (const Overlay overlay : {Overlay::vertices, Overlay::lamp, Overlay::mesh})
        display.overlays[overlay] = true;
    const Composition composition =
        compose(floorScene({"light.0.cutoff=30", "object.0.detail=6"}), assets, {{101, 101}}, display);
    for (Renderer* each : {&renderer, &cpuRenderer}) {
        const Image picture = pictureOf(composition, *each);
        EXPECT_TRUE(near(picture.at(50, 50), {255, 222, 77}, 2)) << "the lamp";
        EXPECT_TRUE(near(picture.at(10, 10), {128, 148, 184}, 2)) << "a vertex outside the cone";
        EXPECT_GT(picture.at(20, 10).b, 60) << "an edge";
        EXPECT_TRUE(near(picture.at(24, 16), glm::vec3(0), 0)) << "a face";
    }
}

} // namespace
} // namespace spotlab::test
