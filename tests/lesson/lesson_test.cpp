#include "cpu/probe.h"
#include "lesson/cards.h"
#include "support/with_driver.h"
#include "views/composition.h"
#include "views/sweep.h"

#include <algorithm>

namespace spotlab::test {
namespace {

constexpr glm::ivec2 size(320, 240);

class Lessons : public WithDriver {
protected:
    Document open(const std::string& name) {
        Progress progress;
        return openDocument(name, {}, assets, progress);
    }

    Slide slide(const std::string& name, long step) {
        const Document lesson = open(name);
        return slideOf(lesson, beatOfStep(lesson, step), assets);
    }

    /// The brightest channel of the pixel where a point of the world is seen.
    int levelAt(const Slide& shown, Shading shading, glm::vec3 point) {
        const Frame frame = frameOf(shown.scene, size);
        const glm::ivec2 at(project(frame.view, point).value());
        EXPECT_TRUE((Rect{{0, 0}, size}.holds(at)));
        const Pixel pixel = renderer.picture({frame, shading}).at(at.x, at.y);
        return std::max({pixel.r, pixel.g, pixel.b});
    }

    /// How many pixels are nearly white.
    std::ptrdiff_t whiteIn(const Slide& shown, Shading shading, int level) {
        const Image picture = draw(shown.scene, shading, size);
        return std::count_if(picture.pixels().begin(), picture.pixels().end(), [&](Pixel p) {
            return std::min({p.r, p.g, p.b}) >= level;
        });
    }

    cpu::Probe probeOf(const Slide& shown) {
        const Frame frame = frameOf(shown.scene, size * 4);
        return cpu::probe(frame, glm::ivec2(project(frame.view, shown.probe.value()).value()),
                          cpuRenderer.cpuShadows());
    }

    ErrorMetrics metrics(const Slide& shown) {
        return compareViews(frameOf(shown.scene, size), renderer).metrics;
    }

    Assets assets;
};

TEST_F(Lessons, AllTenPlayToTheEnd) {
    int lessons = 0;
    for (const BuiltinDocument& builtin : builtinDocuments()) {
        SCOPED_TRACE(builtin.name);
        Document document = open(builtin.name);
        validateSteps(document, assets);
        EXPECT_EQ(document.warnings, Warnings());
        EXPECT_FALSE(document.scene.title.empty());
        if (!builtin.isLesson)
            continue;
        ++lessons;
        EXPECT_GE(document.steps.size(), 3U);
        EXPECT_GT(beatsOf(document.steps).size(), document.steps.size()) << "it asks nothing";
        for (const Beat beat : beatsOf(document.steps)) {
            const Slide shown = slideOf(document, beat, assets);
            const Composition composition = compose(shown.scene, assets, {{160, 120}}, shown.display);
            const Image picture = pictureOf(composition, renderer);
            EXPECT_EQ(composition.frame().notices, std::vector<std::string>());
            EXPECT_EQ(document.steps[beat.step].question.empty(), document.steps[beat.step].answer.empty());
            EXPECT_GT(errorMetrics(picture, Image(picture.size(), picture.at(0, 0))).maxError, 25)
                << "step " << beat.step + 1 << " is blank";
        }
    }
    EXPECT_EQ(lessons, 10);
}

TEST_F(Lessons, ThePoolVanishesAndComesBackWithTheMesh) {
    const glm::vec3 inPool(0.9F, 0, -0.5F);
    EXPECT_LT(levelAt(slide("vanishing", 2), Shading::vertex, inPool), 45);
    EXPECT_GT(levelAt(slide("vanishing", 2), Shading::pixel, inPool), 230);
    EXPECT_TRUE(mentions(probeOf(slide("vanishing", 3)).why, "none of the triangle's three vertices"));
    EXPECT_GT(levelAt(slide("vanishing", 4), Shading::vertex, {0, 0, 0}), 240);
    EXPECT_EQ(triangleCount(frameOf(slide("vanishing", 5).scene)), 512U);
}

TEST_F(Lessons, InterpolationMakesASymmetricBeamLopsided) {
    const auto lopsidedness = [&](Shading shading) {
        const Image picture = draw(slide("interpolation", 3).scene, shading, size);
        int count = 0;
        for (int y = 0; y < size.y; ++y) {
            for (int x = 0; x < size.x; ++x)
                count += levelsBetween(picture.at(x, y), picture.at(size.x - 1 - x, y)) > 20 ? 1 : 0;
        }
        return count;
    };
    EXPECT_GT(lopsidedness(Shading::vertex), 1000);
    EXPECT_LT(lopsidedness(Shading::pixel), 100);
}

TEST_F(Lessons, TheHighlightIsTooLargeAndThenGone) {
    EXPECT_GT(whiteIn(slide("highlight", 2), Shading::vertex, 100),
              2 * whiteIn(slide("highlight", 2), Shading::pixel, 100));
    EXPECT_EQ(whiteIn(slide("highlight", 3), Shading::vertex, 60), 0);
    EXPECT_GT(whiteIn(slide("highlight", 3), Shading::pixel, 240), 10);
    EXPECT_TRUE(mentions(probeOf(slide("highlight", 4)).why, "highlight"));
}

TEST_F(Lessons, SixteenTimesTheTrianglesQuarterTheErrorAndGentleLightNeedsNone) {
    EXPECT_NEAR(double(triangleCount(frameOf(slide("triangles", 2).scene))) /
                    double(triangleCount(frameOf(slide("triangles", 1).scene))),
                16, 1);
    EXPECT_NEAR(metrics(slide("triangles", 1)).meanError / metrics(slide("triangles", 2)).meanError, 4, 1);
    EXPECT_LT(metrics(slide("triangles", 4)).meanError, 0.7);
}

TEST_F(Lessons, TheConeHasTheNumbersThatItsTextGives) {
    EXPECT_GT(levelAt(slide("cone", 2), Shading::pixel, {2.9F, 0, 0}), 150);
    EXPECT_LT(levelAt(slide("cone", 2), Shading::pixel, {3.1F, 0, 0}), 45);
    EXPECT_NEAR(probeOf(slide("cone", 3)).lights.at(0).terms.cosAngle, 0.87, 0.007);
    Slide atRim = slide("cone", 4);
    atRim.probe = {2.99F, 0, 0};
    EXPECT_NEAR(probeOf(atRim).lights.at(0).terms.spot, 1.0 / 16, 0.002);
}

TEST_F(Lessons, ClampingShrinksTheWhitePatchToAPoint) {
    Slide atFour = slide("attenuation", 2);
    atFour.probe = {std::sqrt(12.0F), 0, 0};
    EXPECT_NEAR(probeOf(atFour).lights.at(0).terms.attenuation, 0.25, 0.003);
    EXPECT_GT(whiteIn(slide("attenuation", 4), Shading::pixel, 250), 500);
    EXPECT_LT(whiteIn(slide("attenuation", 4), Shading::vertex, 250),
              whiteIn(slide("attenuation", 4), Shading::pixel, 250) / 50);
    EXPECT_TRUE(mentions(probeOf(slide("attenuation", 5)).why, "clamped"));
}

TEST_F(Lessons, AWorldLightStaysAndACameraLightFollows) {
    const glm::vec3 teapot(0, 0.7F, 0.7F);
    const glm::vec3 ball(3, 1, 0.6F);
    EXPECT_GT(levelAt(slide("where", 2), Shading::pixel, teapot), 200);
    EXPECT_LT(levelAt(slide("where", 2), Shading::pixel, ball), 80);
    EXPECT_LT(levelAt(slide("where", 3), Shading::pixel, teapot), 80);
    EXPECT_GT(levelAt(slide("where", 3), Shading::pixel, ball), 200);
}

TEST_F(Lessons, TheShadowFallsAndTheFlashlightVanishes) {
    EXPECT_GT(levelAt(slide("beyond", 1), Shading::pixel, {1, 0, -0.2F}), 150);
    EXPECT_LT(levelAt(slide("beyond", 5), Shading::pixel, {1, 0, -0.2F}), 45);
    EXPECT_GT(levelAt(slide("beyond", 8), Shading::pixel, {56, 15, 12}), 100);
    EXPECT_LT(levelAt(slide("beyond", 8), Shading::vertex, {56, 15, 12}), 40);
}

TEST_F(Lessons, AStepStartsFromWhatTheOthersLeftAndAQuestionWaits) {
    const Document lesson = parseDocument("[[light]]\n[[step]]\nset = ['refine=2']\nview = "
                                          "'diff'\n[[step]]\nquestion = '?'\nset = ['light.0.cutoff=9']",
                                          "l.toml");
    const std::vector<Beat> beats = beatsOf(lesson.steps);
    ASSERT_EQ(beats.size(), 3U);
    EXPECT_EQ(slideOf(lesson, beats[1], assets).scene.lights[0].cutoff, 180);
    const Slide last = slideOf(lesson, beats[2], assets);
    EXPECT_EQ(glm::vec2(last.scene.refine, last.scene.lights[0].cutoff), glm::vec2(2, 9));
    EXPECT_EQ(last.display.view, View::diff);
}

TEST_F(Lessons, AMistakeInALateStepIsFoundOnOpening) {
    Document lesson = parseDocument("[[step]]\n[[step]]\nset = ['light.0.cutoff=9']", "l.toml");
    EXPECT_TRUE(startsWith(refusal([&] { validateSteps(lesson, assets); }), "l.toml:3: "));
}

TEST_F(Lessons, KeepTheNumbersThatTheyWereReleasedWith) {
    for (const char* name : {"1-vanishing", "2-interpolation", "3-highlight", "4-triangles", "5-cone",
                             "6-attenuation", "7-where", "8-beyond"})
        EXPECT_EQ(builtinDocumentNamed(name), builtinDocumentNamed(name + 2)) << name;
    EXPECT_NE(builtinDocumentNamed("8-beyond"), nullptr);
}

TEST_F(Lessons, AmbientIsExactDiffuseIsNearlyRightAndSpecularIsNot) {
    EXPECT_LE(metrics(slide("terms", 1)).maxError, 1);
    EXPECT_LT(metrics(slide("terms", 3)).maxError, 20);
    EXPECT_LT(metrics(slide("terms", 3)).meanError, 0.6);
    EXPECT_GT(metrics(slide("terms", 5)).maxError, 120);
    EXPECT_GT(probeOf(slide("terms", 4)).lights.at(0).terms.nDotH, 0.97);
    EXPECT_TRUE(probeOf(slide("terms", 8)).lights.at(0).inCone);
}

// The ball has 8 vertices round its equator, so the normals at the ends of an edge are 45° apart.
TEST_F(Lessons, OnlyPhongShadingFindsTheHighlightAndNeitherChangesTheOutline) {
    EXPECT_EQ(triangleCount(frameOf(slide("normals", 1).scene)), 48U);
    EXPECT_EQ(whiteIn(slide("normals", 2), Shading::vertex, 70), 0);
    EXPECT_GT(whiteIn(slide("normals", 3), Shading::pixel, 240), 20);
    EXPECT_NEAR(glm::length(probeOf(slide("normals", 4)).point.normal), std::cos(glm::radians(22.5)), 0.01);
    EXPECT_GT(whiteIn(slide("normals", 6), Shading::vertex, 200), 5);

    const Scene scene = slide("normals", 5).scene;
    const Image gouraud = draw(scene, Shading::vertex, size);
    const Image phong = draw(scene, Shading::pixel, size);
    const auto covers = [&](Pixel a, Pixel b) {
        return (a == toPixel(scene.background)) == (b == toPixel(scene.background));
    };
    EXPECT_TRUE(std::equal(gouraud.pixels().begin(), gouraud.pixels().end(), phong.pixels().begin(), covers));
}

TEST_F(Lessons, AStepShowsOnlyThePlotThatItDiscusses) {
    const auto titles = [&](const Slide& shown) {
        std::string all;
        for (const Figure& figure :
             cardsOf(topicOf(shown.aside, shown.focus, shown.display), frameOf(shown.scene), {}, nullptr)
                 .figures)
            all += figure.title;
        return all;
    };
    EXPECT_EQ(titles(slide("cone", 4)), "Spot factor against angle");
    EXPECT_EQ(titles(slide("attenuation", 2)), "Attenuation against distance");
}

TEST_F(Lessons, AViewOutlastsAChangeOfScene) {
    const Document lesson = parseDocument(
        "[[step]]\nview = 'diff'\n[[step]]\nscene = 'stage'\nset = ['refine=2']\n[[step]]\n", "l.toml");
    const Slide last = slideOf(lesson, {2, false}, assets);
    EXPECT_EQ(last.display.view, View::diff);
    EXPECT_EQ(last.scene.refine, 2);
}

} // namespace
} // namespace spotlab::test
