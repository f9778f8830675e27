#pragma once

#include "cpu/simd/gradients.h"
#include "cpu/simd/lighting.h"

#include <glm/gtx/component_wise.hpp>

#include <optional>

namespace spotlab::cpu::SPOTLAB_ISA {

/// The levels of a colour, as the three low bytes of a number.
SPOTLAB_INLINE Ints packed(Vec3 color) {
    // A little over 255, so that a half is rounded up as toPixel() does it.
    const Vec3 levels = mulAdd(saturated(color), 255.002F, broadcast(glm::vec3(1 << 23)));
    return bitsOf(levels.x) | shiftedLeft(bitsOf(levels.y), 8) | shiftedLeft(bitsOf(levels.z), 16);
}

class BandShader {
public:
    BandShader(const Band& band, const PixelInputs& inputs)
        : shader_(inputs.frame, inputs.shading, inputs.shadows), whole_(wholePatchOf(band)), band_(band),
          frame_(inputs.frame), perPixel_(inputs.shading == Shading::pixel), rays_(frame_.view),
          runs_(band.triangles.size()) {
        for (std::size_t id = 0; id < runs_.size(); ++id)
            takeVaryings(id, inputs);
        for (std::size_t id = runs_.size(); id-- > 0;) {
            const bool last =
                id + 1 == runs_.size() || band.triangles[id + 1].part != band.triangles[id].part;
            runs_[id].lastOfPart = last ? std::int32_t(id) : runs_[id + 1].lastOfPart;
        }
        for (std::size_t i = 0; i < frame_.lamps.size(); ++i)
            sinCutoff_[i] = std::sqrt(1 - frame_.lamps[i].cosCutoff * frame_.lamps[i].cosCutoff);
    }

    void draw(Image& picture) {
        const auto width = std::size_t(band_.area.size.x);
        const auto rows = std::size_t(band_.area.size.y);
        for (std::size_t x = 0; x < width; x += tileWidth) {
            // storeRgb() spoils the next two pixels, so the last tile is drawn aside and copied.
            std::array<std::uint8_t, 3 * batchSize + 4> aside;
            std::uint8_t* const to = &picture.at(int(x), band_.area.corner.y).r;
            const bool last = x + tileWidth + 2 > width;
            target_ = last ? aside.data() : to;
            pitch_ = 3 * (last ? tileWidth : width);
            shadeTile({&band_.triangleIds[x], &band_.inverseDepth[x], band_.stride, rows,
                       glm::vec2(x, band_.area.corner.y)});
            for (std::size_t row = 0; last && row < rows; ++row)
                std::memcpy(to + 3 * row * width, &aside[row * pitch_], 3 * std::min(tileWidth, width - x));
        }
    }

private:
    /// The band's triangles come part by part. This says how one belongs with its neighbours in that order.
    struct Run {
        std::int32_t lastOfPart;
        std::int32_t
            flatSince; ///< from this id to its own, all are in one plane, or per vertex of one colour
        Plane plane;   ///< per vertex, its normal is the colour
    };

    void takeVaryings(std::size_t id, const PixelInputs& inputs) {
        const ScreenTriangle& seen = band_.triangles[id];
        const Part& part = frame_.parts[seen.part];
        const TriangleVaryings corners =
            triangleVaryings(frame_, seen, inputs.varyings[seen.part], inputs.shading);
        const glm::mat3& main = perPixel_ ? corners.second : corners.first;
        main_.set(band_, id, main);
        if (!perPixel_ && frame_.lighting.separateSpecular)
            separate_.set(band_, id, corners.second);
        if (perPixel_ && part.vertexColors)
            vertexColor_.set(band_, id, corners.vertexColor);
        if (part.texture)
            uv_.set(band_, id, glm::mat3(corners.uv));

        Run& run = runs_[id];
        run.flatSince = std::int32_t(id + 1);
        if (main[0] != main[1] || main[0] != main[2])
            return;
        const glm::vec3 offsets = perPixel_ ? main[0] * corners.first : glm::vec3(0);
        const glm::vec3 size =
            glm::abs(corners.first[0]) + glm::abs(corners.first[1]) + glm::abs(corners.first[2]);
        const float tolerance = 3e-7F * (size.x + size.y + size.z);
        const auto farthestFrom = [&](float offset) { return glm::compMax(glm::abs(offsets - offset)); };
        const Run& before = runs_[id == 0 ? 0 : id - 1];
        if (before.flatSince < std::int32_t(id) && before.plane.normal == main[0] &&
            farthestFrom(before.plane.offset) <= tolerance)
            run = before;
        else if (farthestFrom(offsets[0]) <= tolerance)
            run = {0, std::int32_t(id), {main[0], offsets[0]}};
    }

    void shadeTile(const Tile& tile) {
        const Extremes extremes = whole_.extremes = extremesOf(tile);
        std::int32_t id = extremes.firstId;
        if (extremes.lastId == Band::nothing)
            return keep<true>(whole_, tile, frame_.background);
        if (id != Band::nothing && extremes.lastId <= runs_[std::size_t(id)].lastOfPart)
            return shadePatch(whole_, tile);
        for (; id <= extremes.lastId; id = patch_.nextId) {
            findPatch(patch_, whole_, tile, id, id == Band::nothing ? id : runs_[std::size_t(id)].lastOfPart);
            if (id == Band::nothing)
                keep<true>(patch_, tile, frame_.background);
            else
                shadePatch(patch_, tile);
        }
        std::uint8_t* to = target_;
        for (std::size_t row = 0, rows = tile.rows, pitch = pitch_; row < rows; ++row, to += pitch) {
            for (std::size_t x = 0; x < tileWidth; x += lanes)
                storeRgb(to + 3 * x, load(&colors_[row * tileWidth + x]));
        }
    }

    void shadePatch(const Patch& patch, const Tile& tile) {
        const Run& run = runs_[std::size_t(patch.extremes.lastId)];
        const Part& part = frame_.parts[band_.triangles[std::size_t(patch.extremes.lastId)].part];
        const bool flat = run.flatSince <= patch.extremes.firstId;
        const std::size_t count = points_.count = patch.count;
        std::optional<glm::vec3> even;
        bool separate = false;
        if (perPixel_) {
            shader_.begin(part, flat ? &run.plane : nullptr);
            const glm::vec4 sphere = rays_.sphereAround(tile, patch.extremes);
            for (std::size_t i = 0; i < frame_.lamps.size(); ++i) {
                if (mayReach(frame_.lamps[i], sinCutoff_[i], sphere))
                    shader_.consider(frame_.lamps[i]);
            }
            if (shader_.isEven()) {
                even = shader_.evenColor();
            } else {
                rays_.findPositions(points_.position, patch, tile);
                if (!flat)
                    main_.interpolate<false>(points_.normal, patch, tile);
                if (part.vertexColors)
                    vertexColor_.interpolate<true>(points_.vertexColor, patch, tile);
                separate = shader_.shade(points_);
            }
        } else {
            separate = frame_.lighting.separateSpecular;
            if (separate)
                separate_.interpolate<true>(points_.separate, patch, tile);
            if (flat)
                even = run.plane.normal;
            else
                main_.interpolate<true>(points_.color, patch, tile);
        }

        if (even && !part.texture && !separate)
            return keep<true>(patch, tile, *even);
        if (even)
            fill(points_.color, count, *even);
        if (part.texture) {
            uv_.interpolate<true>(points_.position, patch, tile);
            sampleTextures(texels_, points_.position, count, *part.texture);
            for (std::size_t i = 0; i < count; i += lanes)
                store(points_.color, i, saturated(load(points_.color, i)) * load(texels_, i));
        }
        for (std::size_t i = 0; separate && i < count; i += lanes)
            store(points_.color, i, load(points_.color, i) + load(points_.separate, i));
        keep<false>(patch, tile, glm::vec3(0));
    }

    /// Writes a patch's own pixels: all in `color` if it is `even`, and otherwise from `points_`. A whole
    /// tile goes straight to its target, and any other patch to `colors_`.
    template <bool even>
    void keep(const Patch& patch, const Tile& tile, glm::vec3 color) {
        const Ints evenColor = packed(broadcast(color));
        const std::size_t count = patch.count;
        if (&patch == &whole_) {
            std::uint8_t* to = target_;
            for (std::size_t i = 0, pitch = pitch_; i < count; i += tileWidth, to += pitch) {
                for (std::size_t x = 0; x < tileWidth; x += lanes)
                    storeRgb(to + 3 * x, even ? evenColor : packed(load(points_.color, i + x)));
            }
            return;
        }
        // A later part's pixels may be spoiled, as its patch is still to come.
        const Tile own = tile;
        const Floats first = float(patch.extremes.firstId);
        for (std::size_t i = 0; i < count; i += lanes) {
            const Block block = patch.blocks[i / lanes];
            const std::size_t pixel = block.y * tileWidth + block.x;
            const Mask mine = toFloats(load(own.triangleIds + block.inBand)) >= first;
            store(&colors_[pixel],
                  select(mine, even ? evenColor : packed(load(points_.color, i)), load(&colors_[pixel])));
        }
    }

    Points points_;
    Vectors texels_;
    alignas(32) std::array<std::int32_t, batchSize> colors_{};
    Shader shader_;
    Patch whole_;
    Patch patch_;
    std::uint8_t* target_ = nullptr; ///< where the tile goes
    std::size_t pitch_ = 0;          ///< the bytes from one row there to the next

    const Band& band_;
    const Frame& frame_;
    bool perPixel_;
    Rays rays_;
    std::array<float, maxLights> sinCutoff_{};
    std::vector<Run> runs_;
    Gradients main_; ///< of the normal or the colour
    Gradients separate_;
    Gradients vertexColor_;
    Gradients uv_;
};

inline void shadeBand(Image& picture, const Band& band, const PixelInputs& inputs) {
    BandShader(band, inputs).draw(picture);
}

constexpr Kernels kernels{instructionSet, shadePoints, shadeBand};

} // namespace spotlab::cpu::SPOTLAB_ISA
