#pragma once

#include "frame/viewpoint.h"

#include <cstdint>
#include <vector>

// Finds which triangle each pixel sees. It works in homogeneous coordinates, where a corner's
// perspective-correct weight is linear in the pixel's position, up to a common factor. So a triangle that
// crosses the near plane needs no cutting up: the plane is one more edge.

namespace spotlab::cpu {

/// A triangle as it lies in the picture.
struct ScreenTriangle {
    std::uint32_t part = 0;
    std::uint32_t triangle = 0;
    bool backFacing = false;
    glm::ivec2 anchor{0}; ///< a pixel that it covers
    /// Dotted with (x, y, 1), row i gives corner i's weight over the depth there.
    std::array<glm::dvec3, 3> planes{};

    /// The three weights over the depth, at the centre of a pixel. They add up to 1 / depth.
    [[nodiscard]] glm::dvec3 barycentricsAt(glm::ivec2 pixel) const {
        const glm::dvec3 at(glm::dvec2(pixel) + 0.5, 1);
        return {glm::dot(planes[0], at), glm::dot(planes[1], at), glm::dot(planes[2], at)};
    }
};

/// A few whole rows of the picture, with hidden surfaces removed.
struct Band {
    static constexpr std::int32_t nothing = -1;
    static constexpr std::size_t maxRows = 16;
    static constexpr std::size_t padding = 16;

    Rect area;
    std::size_t stride =
        0; ///< from one row to the next: a multiple of `padding`, and at least that much spare
    std::vector<ScreenTriangle> triangles; ///< part by part
    std::vector<std::int32_t> triangleIds; ///< for each pixel, an index into `triangles`, or `nothing`
    std::vector<float> inverseDepth;       ///< for each pixel, 1 / depth

    /// Where row `y` of the picture starts among the pixels.
    [[nodiscard]] std::size_t rowStart(int y) const { return std::size_t(y - area.corner.y) * stride; }
};

/// The parts of a scene, projected and sorted into bands that can be drawn on separate threads.
class Raster {
public:
    /// `parts` must outlive it.
    Raster(const std::vector<Part>& parts, const Viewpoint& view);

    [[nodiscard]] std::size_t bandCount() const { return bins_.size(); }
    [[nodiscard]] Band band(std::size_t index) const;

    /// Whether any triangle of a part is in any band.
    [[nodiscard]] bool shows(std::size_t part) const { return !corners_[part].empty(); }

private:
    struct Entry {
        std::uint32_t part;
        std::uint32_t triangle;
        std::uint16_t firstRow;
        std::uint16_t endRow;
    };

    void sortIntoBands(std::uint32_t part);

    const std::vector<Part>& parts_;
    Viewpoint view_;
    std::vector<std::vector<glm::vec3>> corners_; ///< for each part and vertex, (x · depth, y · depth, depth)
    std::vector<bool> mirrored_;                  ///< for each part
    std::vector<std::vector<Entry>> bins_;
};

/// 1 / depth for every pixel, in rows from the top.
std::vector<float> inverseDepthMap(const std::vector<Part>& parts, const Viewpoint& view);

} // namespace spotlab::cpu
