#include "ui/panel/panel.h"

#include "base/text.h"
#include "ui/kit/plot.h"
#include "ui/kit/widgets.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab::ui {
namespace {

void metricRow(const char* name, const char* help, const std::string& value) {
    rowLabel(name, help);
    ImGui::TextUnformatted(value.c_str());
}

/// Triangles run along the plots by powers of ten.
float placeOf(const Comparison& row) {
    return std::log10(float(std::max<std::size_t>(row.triangles, 1)));
}

Plot plotOver(const std::vector<Comparison>& rows, float height, float top, const std::string& topLabel) {
    constexpr std::array<const char*, 8> names{"1", "10", "100", "1k", "10k", "100k", "1M", "10M"};
    const int first = std::min(int(placeOf(rows.front())), 5);
    const Plot plot(height, float(first), {7, top}, topLabel);
    for (int power = first; power <= 7; ++power)
        plot.tick(float(power), names[std::size_t(power)]);
    return plot;
}

template <typename Measure>
std::vector<glm::vec2> pointsOf(const std::vector<Comparison>& rows, Measure measure) {
    std::vector<glm::vec2> points;
    points.reserve(rows.size());
    for (const Comparison& row : rows)
        points.emplace_back(placeOf(row), measure(row));
    return points;
}

float highest(const std::vector<glm::vec2>& points) {
    return std::max_element(points.begin(), points.end(), [](glm::vec2 a, glm::vec2 b) { return a.y < b.y; })
        ->y;
}

void plotRows(const std::vector<Comparison>& rows, float height) {
    const std::vector<glm::vec2> errors =
        pointsOf(rows, [](const Comparison& row) { return row.metrics.meanError; });
    heading("Mean error against triangles");
    plotOver(rows, height, highest(errors), fmt::format("{:.2g} levels", highest(errors)))
        .curve(errors, palette::perVertex, true);

    const std::vector<glm::vec2> times = pointsOf(rows, [](const Comparison& row) { return row.vertexMs; });
    const auto perPixel = float(rows.front().pixelMs);
    const float top = std::max(highest(times), perPixel);
    heading("Frame time against triangles");
    legend({{"per vertex", palette::perVertex},
            {fmt::format("per pixel, coarse mesh: {:.1f} ms", perPixel), palette::perPixel}});
    const Plot plot = plotOver(rows, height, top, fmt::format("{:.1f} ms", top));
    plot.curve({{0, perPixel}, {7, perPixel}}, palette::perPixel);
    plot.curve(times, palette::perVertex, true);
}

} // namespace

void startSweep(State& state, const Screen& screen) {
    state.sweep.emplace(state.scene, state.assets,
                        FrameOptions{screen.composition.frame().view.size, state.seconds, state.display.term,
                                     screen.layout.minAspect});
}

void sweepPlots(State& state, const Screen& screen) {
    if (state.sweep && !state.sweep->done()) {
        ImGui::ProgressBar(state.sweep->progress(), {-76 * unit(), 0});
        ImGui::SameLine();
        if (ImGui::Button("Cancel", {-1, 0}))
            state.sweep->cancel();
    } else if (ImGui::Button(state.sweep ? "Measure again" : "Measure on this machine", {-1, 0})) {
        startSweep(state, screen);
    }
    if (!state.sweep || state.sweep->rows().empty())
        return;
    const std::vector<Comparison>& rows = state.sweep->rows();
    plotRows(rows, std::clamp(ImGui::GetContentRegionAvail().y / unit() / 2 - 96, 60.0F, 200.0F));
    const Comparison& last = rows.back();
    paragraph(fmt::format("With {} triangles, per vertex takes {:.1f} ms and {:.1f}% of pixels still differ.",
                          withCommas(last.triangles), last.vertexMs, last.metrics.percentDiffering()),
              palette::question);
}

void metricsTab(State& state, const Screen& screen) {
    const Frame& frame = screen.composition.frame();
    metricRow("triangles", "", withCommas(triangleCount(frame)));
    metricRow("vertices", "", withCommas(vertexCount(frame)));
    const ErrorMetrics metrics = screen.metrics.value_or(ErrorMetrics{0, 0, {}, 0, 1});
    metricRow("mean error", "Over all pixels and channels, in levels of 255",
              fmt::format("{:.2f} levels", metrics.meanError));
    metricRow("largest error", "In any channel of any pixel", fmt::format("{} levels", metrics.maxError));
    metricRow("PSNR", "Peak signal-to-noise ratio: higher is more alike",
              metrics.psnr ? fmt::format("{:.1f} dB", *metrics.psnr) : "identical");
    metricRow("pixels differing", "By more than 2 levels in any channel",
              fmt::format("{} ({:.1f}%)", withCommas(metrics.pixelsDiffering), metrics.percentDiffering()));
    ImGui::Separator();
    heading("Why not just use more triangles?");
    sweepPlots(state, screen);
}

} // namespace spotlab::ui
