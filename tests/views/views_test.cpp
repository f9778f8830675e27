#include "cpu/probe.h"
#include "gl/pixel_transfer.h"
#include "image/error_metrics.h"
#include "support/with_driver.h"
#include "views/sweep.h"

namespace spotlab::test {
namespace {

class Views : public WithDriver {
protected:
    Image view(const Scene& scene, Display display, glm::ivec2 size = {101, 101}) {
        Assets assets;
        return pictureOf(compose(scene, assets, {size}, display), renderer);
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

// The floor ends at x = 0, in the middle of a column of pixels, so two of that column's four samples hit it.
TEST_F(Views, MultisamplingAveragesTheSamplesOnAnEdgeAndNowhereElse) {
    const Frame frame = frameOf(floorScene({"light.0.position=[0, 1, 0, 0]", "object.0.position=[6, 0, 0]"}));
    driver.setSurface({101, 101});
    driver.multisampled([&] { driver.paint({frame, Shading::pixel}, {0, 0}, {{0, 0}, {101, 101}}); });
    const Image picture = gl::readPixels({101, 101});
    EXPECT_EQ(picture.at(49, 30), Pixel(0));
    EXPECT_TRUE(near(picture.at(50, 30), glm::vec3(127.5F), 1));
    EXPECT_EQ(picture.at(51, 30), Pixel(255));
}

TEST_F(Views, LiftingTakesEachToneToTwiceItselfLessItsSquare) {
    gl::fill({{0, 0}, surface}, {0.2F, 0, 1}, surface);
    gl::liftDarks({{0, 0}, surface}, surface);
    EXPECT_TRUE(near(gl::readPixels({8, 8}).at(4, 4), {0.36F * 255, 0, 255}, 1));
}

// Per vertex all is black; per pixel a disc of radius 20 pixels is white.
TEST_F(Views, ComparingAVanishedPoolMeasuresItsArea) {
    const Comparison row = compareViews(
        frameOf(floorScene({"light.0.cutoff=45", "light.0.diffuse=0", "light.0.ambient=1"})), renderer);
    const double share = 3.14159 * 400 / (101 * 101);
    EXPECT_EQ(row.triangles, 2U);
    EXPECT_EQ(row.vertices, 4U);
    EXPECT_EQ(row.metrics.maxError, 255);
    EXPECT_NEAR(double(row.metrics.pixelsDiffering), 3.14159 * 400, 14);
    EXPECT_NEAR(row.metrics.meanError, 255 * share, 0.4);
    EXPECT_NEAR(row.metrics.psnr.value(), -10 * std::log10(share), 0.06);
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

} // namespace
} // namespace spotlab::test
