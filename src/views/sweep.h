#pragma once

#include "image/error_metrics.h"
#include "views/cpu_renderer.h"

#include <array>

namespace spotlab {

/// The two views of a scene compared at one fineness of its meshes.
struct Comparison {
    float refine = 1;
    std::size_t triangles = 0;
    std::size_t vertices = 0;
    ErrorMetrics metrics;
    double vertexMs = 0; ///< the median time of a frame; 0 if it was not measured
    double pixelMs = 0;
};

/// Draws both views and measures their difference, but not their times.
Comparison compareViews(const Frame& frame, CpuRenderer& renderer);

/// Compares the views again and again with `refine` doubling, until there are more triangles than pixels.
/// It works one frame at a time, so that a window can stay alive meanwhile.
class Sweep {
public:
    Sweep(Scene scene, Assets assets, const FrameOptions& options)
        : scene_(std::move(scene)), assets_(std::move(assets)), options_(options) {}

    /// Does the next small piece of the work.
    void advance(CpuRenderer& renderer);

    [[nodiscard]] bool done() const { return done_; }
    void cancel() { done_ = true; }

    /// From 0 to 1.
    [[nodiscard]] float progress() const;
    [[nodiscard]] const std::vector<Comparison>& rows() const { return rows_; }

private:
    void finishRow();

    Scene scene_;
    Assets assets_;
    FrameOptions options_;
    std::vector<Comparison> rows_;
    bool done_ = false;

    // The row being worked on.
    std::optional<Frame> frame_;
    std::optional<Image> perVertex_;
    std::optional<Comparison> row_;
    std::array<std::vector<double>, 2> times_;
};

} // namespace spotlab
