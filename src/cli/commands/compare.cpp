#include "cli/commands.h"

#include "base/text.h"
#include "cli/backend.h"
#include "cli/json.h"
#include "views/sweep.h"

#include <cstdio>

namespace spotlab::cli {
namespace {

Json jsonOfRow(const Comparison& row, bool timed) {
    const ErrorMetrics& metrics = row.metrics;
    Json json{{"refine", jsonOf(row.refine)},
              {"triangles", row.triangles},
              {"vertices", row.vertices},
              {"mean_error", metrics.meanError},
              {"max_error", metrics.maxError},
              {"psnr", metrics.psnr ? Json(*metrics.psnr) : Json()},
              {"pixels_differing", metrics.pixelsDiffering}};
    if (timed)
        json.update({{"vertex_ms", row.vertexMs}, {"pixel_ms", row.pixelMs}});
    return json;
}

void printHeader(bool timed) {
    fmt::print("refine  triangles   vertices  mean error  max error       PSNR  pixels differing{}\n",
               timed ? "  vertex ms  pixel ms" : "");
}

void printRow(const Comparison& row, bool timed) {
    const ErrorMetrics& metrics = row.metrics;
    fmt::print("{:>6g} {:>10} {:>10} {:>11.3f} {:>10} {:>10} {:>9} ({:>4.1f}%){}\n", row.refine,
               withCommas(row.triangles), withCommas(row.vertices), metrics.meanError, metrics.maxError,
               metrics.psnr ? fmt::format("{:.1f} dB", *metrics.psnr) : "identical",
               withCommas(metrics.pixelsDiffering), metrics.percentDiffering(),
               timed ? fmt::format(" {:>10.2f} {:>9.2f}", row.vertexMs, row.pixelMs) : "");
    std::fflush(stdout);
}

} // namespace

Status compare(const Arguments& arguments) {
    Subject subject = openSubject(arguments);
    const Frame frame = subject.makeFrame();
    Backend backend(rendererOf(arguments), subject.options.size);
    Json rows = Json::array();
    const auto add = [&](const Comparison& row) {
        if (!arguments.json && rows.empty())
            printHeader(arguments.sweep);
        if (!arguments.json)
            printRow(row, arguments.sweep);
        rows.push_back(jsonOfRow(row, arguments.sweep));
    };
    if (arguments.sweep) {
        for (Sweep sweep(subject.slide.scene, subject.assets, subject.options); !sweep.done();) {
            sweep.advance(backend.renderer());
            if (sweep.rows().size() > rows.size())
                add(sweep.rows().back());
        }
    } else {
        Comparison row = compareViews(frame, backend.renderer());
        row.refine = subject.slide.scene.refine;
        add(row);
    }
    if (arguments.json)
        print(arguments.sweep ? rows : rows.front());
    return done;
}

} // namespace spotlab::cli
