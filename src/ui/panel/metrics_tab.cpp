#include "ui/panel/panel.h"

#include "base/text.h"
#include "diagrams/plots.h"
#include "ui/kit/figures.h"
#include "ui/kit/widgets.h"

#include <fmt/format.h>

namespace spotlab::ui {
namespace {

void metricRow(const char* name, const char* help, const std::string& value) {
    rowLabel(name, help);
    ImGui::TextUnformatted(value.c_str());
}

} // namespace

void sweepPane(State& state, const Screen& screen) {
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
    const Comparison& last = rows.back();
    const std::string result =
        fmt::format("With {} triangles, per vertex takes {:.1f} ms and {:.1f}% of pixels still differ.",
                    withCommas(last.triangles), last.vertexMs, last.metrics.percentDiffering());
    showFigures(sweepPlots(rows), 3 * ImGui::GetTextLineHeightWithSpacing());
    paragraph(result, palette::question);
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
    sweepPane(state, screen);
}

} // namespace spotlab::ui
