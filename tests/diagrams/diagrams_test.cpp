#include "diagrams/chart.h"
#include "diagrams/equation.h"
#include "diagrams/marks.h"
#include "diagrams/plots.h"
#include "support/scenes.h"

#include <algorithm>

namespace spotlab::test {
namespace {

// The lamp is 2 above the middle of the floor, and the probed point 1 from it: d = √5, and cos θ = n·l =
// 2/√5.
class Diagrams : public testing::Test {
protected:
    Drawing vectors(Shading shading) const {
        Drawing drawing{frame.view.size};
        markVectors(drawing, reading.probe, reading.probe.lights.data(), frame.view, shading, Focus::none);
        return drawing;
    }

    /// The tips of the arrows of one colour.
    static std::vector<glm::vec2> tips(const Drawing& drawing, Color color) {
        std::vector<glm::vec2> found;
        for (const Path& path : drawing.paths) {
            if (path.color == color && path.width == 0 && path.points.size() == 3)
                found.push_back(path.points.front());
        }
        return found;
    }

    static std::ptrdiff_t count(const Drawing& drawing, const std::string& text) {
        return std::count_if(drawing.labels.begin(), drawing.labels.end(),
                             [&](const Label& label) { return label.text == text; });
    }

    [[nodiscard]] glm::vec2 seen(glm::vec3 point) const { return project(frame.view, point).value(); }

    Frame frame = frameOf(
        floorScene({"camera.position=[0, 9, 14]", "camera.up=[0, 1, 0]", "camera.fov=45", "object.0.scale=10",
                    "light.0.cutoff=30", "light.0.exponent=2", "light.0.attenuation=[0, 0, 0.4]"}),
        {1600, 1200});
    cpu::ShadowMaps shadows;
    cpu::Reading reading = cpu::readingAt(frame, {1, 0, 0}, shadows).value();
};

TEST_F(Diagrams, PerPixelTheVectorsStandAtThePointAndLAimsAtTheLamp) {
    const Drawing drawing = vectors(Shading::pixel);
    for (const char* name : {"n", "l", "v", "h", "axis", "cutoff 30°"})
        EXPECT_EQ(count(drawing, name), 1) << name;
    EXPECT_EQ(count(drawing, "θ = 27°") + count(drawing, "θ = 26°"), 1); // 26.57°, to within a pixel
    const auto wayTo = [&](glm::vec2 at) { return glm::normalize(at - seen({1, 0, 0})); };
    EXPECT_GT(glm::dot(wayTo(tips(drawing, palette::diffuse).at(0)), wayTo(seen({0, 2, 0}))), 0.999);
    EXPECT_GT(glm::dot(wayTo(tips(drawing, palette::text).at(0)), wayTo(seen({1, 1, 0}))), 0.995);
}

TEST_F(Diagrams, PerVertexTheyStandAtTheThreeCorners) {
    const Drawing drawing = vectors(Shading::vertex);
    const std::vector<glm::vec2> normals = tips(drawing, palette::text);
    ASSERT_EQ(normals.size(), 3U);
    for (std::size_t i = 0; i < 3; ++i)
        EXPECT_LT(glm::distance(normals[i], seen(reading.probe.corners[i].position)), 250);
    EXPECT_EQ(count(drawing, "θ at A = 74°"), 1); // atan(5√2 / 2)
}

TEST_F(Diagrams, TheEquationHasThePointsNumbersAndHighlightsOneTerm) {
    std::string numbers;
    for (const EquationPart& part : equationOf(&reading.probe, reading.probe.lights.data(), Focus::spot)) {
        EXPECT_EQ(part.highlighted, part.name == "spot");
        for (const spotlab::Run& run : part.numbers)
            numbers += (run.style == spotlab::Run::Style::superscript ? "^" : " ") + run.text;
    }
    // 1 / (0.4 × 5) × (2/√5)² × 2/√5 = 0.358
    EXPECT_TRUE(mentions(numbers, " 0.36 = 0.00 + 0.50 · 0.89"));
    EXPECT_TRUE(mentions(numbers, "^2 ( 1.00 × 0.89 + "));
}

TEST_F(Diagrams, APlotHasTicksOnBothAxesAndADashedCurvePerVertex) {
    Drawing drawing{{400, 300}};
    rowPlot(reading).draw(drawing);
    for (const char* text : {"0", "here", "per vertex", "per pixel"})
        EXPECT_EQ(count(drawing, text), 1) << text;
    for (const Path& path : drawing.paths)
        EXPECT_EQ(path.dashed, path.color == palette::perVertex);
}

TEST(Labels, MoveOutOfARegionThatIsKeptClear) {
    Drawing drawing{{400, 400}};
    drawing.place({"n", {200, 200}}, {-1, 0});
    EXPECT_LT(drawing.labels[0].at.x, 200);

    drawing.labels.clear();
    drawing.keptClear.push_back({{100, 200}, {200, 400}}); // the left half
    drawing.place({"n", {200, 200}}, {-1, 0});
    EXPECT_GE(drawing.labels[0].at.x - drawing.sizeOf(drawing.labels[0]).x / 2, 200);
}

TEST(Charts, EndTheirAxesOnRoundNumbers) {
    for (const auto& [max, end, ticks] :
         {std::tuple{1.0F, 1.0F, 5U}, {0.53F, 0.6F, 4U}, {37.0F, 40.0F, 5U}, {130.0F, 150.0F, 4U}}) {
        EXPECT_FLOAT_EQ(axisUpTo(max).max, end);
        EXPECT_EQ(axisUpTo(max).ticks.size(), ticks);
    }
}

TEST(Marks, NameEachPoolOfEdgesUnderIt) {
    const Scene scene = opened("edges");
    const Frame frame = frameOf(scene, {1024, 768});
    Drawing drawing{frame.view.size, 25};
    markLightNames(drawing, scene, frame);
    ASSERT_EQ(drawing.labels.size(), 6U);
    for (std::size_t i = 0; i < 6; ++i) {
        const glm::vec3 pool = project(frame.view, {scene.lights[i].position.x, 0, 0}).value();
        EXPECT_EQ(drawing.labels[i].text, scene.lights[i].name);
        EXPECT_NEAR(drawing.labels[i].at.x, pool.x, 1);
        EXPECT_GT(drawing.labels[i].at.y, pool.y);
    }
}

} // namespace
} // namespace spotlab::test
