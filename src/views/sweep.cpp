#include "views/sweep.h"

#include "base/stopwatch.h"

#include <cmath>

namespace spotlab {
namespace {

constexpr std::size_t timedFrames = 3;

double pixelsIn(const FrameOptions& options) {
    return double(options.size.x) * options.size.y;
}

Comparison comparisonOf(const Frame& frame, const Image& perVertex, const Image& perPixel) {
    return {1, triangleCount(frame), vertexCount(frame), errorMetrics(perVertex, perPixel)};
}

} // namespace

Comparison compareViews(const Frame& frame, CpuRenderer& renderer) {
    return comparisonOf(frame, renderer.picture({frame, Shading::vertex}),
                        renderer.picture({frame, Shading::pixel}));
}

void Sweep::advance(CpuRenderer& renderer) {
    if (done_)
        return;
    if (!frame_) {
        frame_ = makeFrame(scene_, assets_, options_);
    } else if (!perVertex_) {
        // The two pictures also take each view's first, slow frame out of the timing.
        perVertex_ = renderer.picture({*frame_, Shading::vertex});
    } else if (!row_) {
        row_ = comparisonOf(*frame_, *perVertex_, renderer.picture({*frame_, Shading::pixel}));
    } else if (times_[1].size() < timedFrames) {
        const bool perVertex = times_[0].size() == times_[1].size();
        times_[perVertex ? 0 : 1].push_back(
            renderer.timeFrame({*frame_, perVertex ? Shading::vertex : Shading::pixel}));
    } else {
        finishRow();
    }
}

void Sweep::finishRow() {
    row_->refine = scene_.refine;
    row_->vertexMs = median(times_[0]);
    row_->pixelMs = median(times_[1]);
    rows_.push_back(*row_);
    frame_.reset();
    perVertex_.reset();
    row_.reset();
    times_ = {};

    scene_.refine *= 2;
    const std::size_t triangles = rows_.back().triangles;
    done_ = triangles == 0 || double(triangles) > pixelsIn(options_) || !withinTriangleLimit(scene_, assets_);
}

float Sweep::progress() const {
    if (done_ || rows_.empty())
        return done_ ? 1 : 0;
    // Each row has four times the triangles of the one before.
    const double rowsLeft =
        std::floor(std::log(pixelsIn(options_) / double(rows_.back().triangles)) / std::log(4)) + 1;
    const double ofThisRow = double(times_[0].size() + times_[1].size()) / (2 * timedFrames + 1);
    return float((double(rows_.size()) + ofThisRow) / (double(rows_.size()) + rowsLeft));
}

} // namespace spotlab
