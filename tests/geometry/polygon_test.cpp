#include "geometry/polygon.h"

#include <glm/gtc/constants.hpp>
#include <gtest/gtest.h>

#include <algorithm>

namespace spotlab::test {
namespace {

/// Triangles that overlap, or leave the outline, would make the sum of their sizes too large.
void expectCovers(const std::vector<glm::vec3>& corners, double area, glm::dvec3 normal = {0, 0, 1}) {
    const std::vector<Triangle> triangles = triangulated(corners);
    EXPECT_EQ(triangles.size(), corners.size() - 2);
    glm::dvec3 directed(0);
    double sizes = 0;
    for (const auto& [a, b, c] : triangles) {
        const glm::dvec3 origin = corners.at(a);
        const glm::dvec3 own =
            glm::cross(glm::dvec3(corners.at(b)) - origin, glm::dvec3(corners.at(c)) - origin) / 2.0;
        directed += own;
        sizes += glm::length(own);
    }
    EXPECT_NEAR(sizes, area, 1e-4 * area);
    EXPECT_NEAR(glm::dot(directed, normal), area, 1e-4 * area);
}

TEST(Polygon, KeepsItsNotchFromAnyFirstCornerAndEitherSide) {
    std::vector<glm::vec3> corners{{0, 2, 1}, {0, 1, 1}, {0, 1, 2}, {0, 0, 2},
                                   {0, 0, 0}, {0, 1, 0}, {0, 2, 0}};
    for (std::size_t i = 0; i < corners.size(); ++i) {
        std::rotate(corners.begin(), corners.begin() + 1, corners.end());
        expectCovers(corners, 3, {1, 0, 0});
        expectCovers({corners.rbegin(), corners.rend()}, 3, {-1, 0, 0});
    }
}

TEST(Polygon, KeepsAHoleThatIsJoinedToItsOutline) {
    expectCovers({{0, 0, 0},
                  {3, 0, 0},
                  {3, 3, 0},
                  {0, 3, 0},
                  {0, 0, 0},
                  {1, 1, 0},
                  {1, 2, 0},
                  {2, 2, 0},
                  {2, 1, 0},
                  {1, 1, 0}},
                 8);
}

TEST(Polygon, MayHave64000CornersConvexOrNot) {
    constexpr int count = 64'000;
    const double step = glm::two_pi<double>() / count;
    for (const double inner : {1.0, 0.5}) {
        std::vector<glm::vec3> star;
        star.reserve(count);
        for (int i = 0; i < count; ++i)
            star.emplace_back(glm::dvec3(std::cos(i * step), std::sin(i * step), 0) *
                              (i % 2 == 0 ? 1 : inner));
        expectCovers(star, count * inner * std::sin(step) / 2);
    }
}

TEST(Polygon, ThatCrossesItselfOrHasNoAreaStillGivesTriangles) {
    EXPECT_EQ(triangulated({{0, 0, 0}, {1, 1, 0}, {1, 0, 0}, {0, 1, 0}}).size(), 2U);
    EXPECT_EQ(triangulated(std::vector(9, glm::vec3(1))).size(), 7U);
}

} // namespace
} // namespace spotlab::test
