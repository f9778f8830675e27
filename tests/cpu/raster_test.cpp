#include "cpu/raster.h"
#include "support/scenes.h"

#include <algorithm>

namespace spotlab::test {
namespace {

/// For each pixel, how many of a frame's triangles cover it when each is drawn alone.
std::vector<int> coverageOf(const Frame& frame) {
    std::vector<int> counts(std::size_t(frame.view.size.x) * std::size_t(frame.view.size.y));
    std::vector<Part> alone{frame.parts.at(0)};
    for (const Triangle& triangle : frame.parts[0].mesh->triangles) {
        Mesh mesh = *frame.parts[0].mesh;
        mesh.triangles = {triangle};
        alone[0].mesh = std::make_shared<Mesh>(mesh);
        const std::vector<float> map = cpu::inverseDepthMap(alone, frame.view);
        for (std::size_t i = 0; i < counts.size(); ++i)
            counts[i] += int(map[i] > 1 / frame.view.farPlane);
    }
    return counts;
}

void expectEachPixelOnce(const Frame& frame) {
    const std::vector<int> counts = coverageOf(frame);
    EXPECT_EQ(std::count(counts.begin(), counts.end(), 0), 0) << "holes";
    EXPECT_EQ(*std::max_element(counts.begin(), counts.end()), 1) << "overlaps";
}

TEST(Raster, GivesAPixelOnACornerOrAnEdgeToExactlyOneTriangle) {
    // At 33 × 33 a pixel is a quarter of a unit wide, so every vertex and edge lies on pixels' centres.
    for (const int turn : {0, 45, 90, 180}) {
        SCOPED_TRACE(turn);
        expectEachPixelOnce(frameOf(floorScene({"camera.position=[0, 4.125, 0]", "object.0.detail=8",
                                                fmt::format("object.0.rotation=[0, {}, 0]", turn)}),
                                    {33, 33}));
    }
}

TEST(Raster, LeavesNoGapInAFloorThatPassesBehindTheCamera) {
    for (int turn = 0; turn < 90; turn += 11) {
        SCOPED_TRACE(turn);
        expectEachPixelOnce(
            frameOf(floorScene({"camera.position=[0, 1, 0.8]", "camera.fov=70", "object.0.detail=5",
                                "object.0.scale=100", fmt::format("object.0.rotation=[0, {}, 0]", turn)}),
                    {47, 35}));
    }
}

TEST(Raster, CutsATriangleAtTheNearPlane) {
    // Looking level from a height of 1, row y of 100 sees the floor at a depth of 50 / (y + 0.5 - 50).
    const Frame frame = frameOf(
        floorScene({"camera.position=[0, 1, 0]", "camera.target=[0, 1, -1]", "camera.near=2"}), {100, 100});
    const std::vector<float> map = cpu::inverseDepthMap(frame.parts, frame.view);
    EXPECT_NEAR(map[74 * 100 + 50], 24.5 / 50, 1e-5);
    EXPECT_EQ(map[75 * 100 + 50], 1 / frame.view.farPlane);
}

} // namespace
} // namespace spotlab::test
