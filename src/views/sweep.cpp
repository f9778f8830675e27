#include "views/sweep.h"

#include "base/stopwatch.h"

#include <cmath>

namespace spotlab {
namespace {

constexpr std::size_t timedFrames = 3;

double pixelsIn(const ShotOptions& options) {
    return double(options.size.x) * options.size.y;
}

Comparison comparisonOf(const Shot& shot, const Image& perVertex, const Image& perPixel) {
    Comparison comparison;
    comparison.triangles = triangleCount(shot);
    comparison.vertices = vertexCount(shot);
    comparison.figures = reference::compare(perVertex, perPixel);
    return comparison;
}

} // namespace

Comparison compareViews(const Shot& shot, Renderer& renderer) {
    return comparisonOf(shot, renderer.picture({shot, Shading::vertex}),
                        renderer.picture({shot, Shading::pixel}));
}

void Sweep::advance(Renderer& renderer) {
    if (done_)
        return;
    if (!shot_) {
        shot_ = shoot(scene_, assets_, options_);
    } else if (!perVertex_) {
        // The two pictures also take each view's first, slow frame out of the timing.
        perVertex_ = renderer.picture({*shot_, Shading::vertex});
    } else if (!row_) {
        row_ = comparisonOf(*shot_, *perVertex_, renderer.picture({*shot_, Shading::pixel}));
    } else if (times_[1].size() < timedFrames) {
        const bool perVertex = times_[0].size() == times_[1].size();
        times_[perVertex ? 0 : 1].push_back(
            renderer.timeFrame({*shot_, perVertex ? Shading::vertex : Shading::pixel}));
    } else {
        finishRow();
    }
}

void Sweep::finishRow() {
    row_->refine = scene_.refine;
    row_->vertexMs = median(times_[0]);
    row_->pixelMs = median(times_[1]);
    rows_.push_back(*row_);
    shot_.reset();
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
