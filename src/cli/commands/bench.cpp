#include "cli/commands.h"

#include "base/stopwatch.h"
#include "cli/backend.h"
#include "cli/json.h"

namespace spotlab::cli {

Status bench(const Arguments& arguments) {
    Subject subject = openSubject(arguments);
    const Frame frame = subject.makeFrame();
    Backend backend(rendererOf(arguments), subject.options.size);
    Renderer cpuRenderer(nullptr);

    // In turns, so that a busy moment of the machine slows all three alike. The first turn compiles.
    std::array<std::vector<double>, 3> times;
    const Stopwatch watch;
    for (int turn = 0; turn < 4 || (turn < 60 && watch.seconds() < 2); ++turn) {
        const std::array<double, 3> taken{backend.renderer().timeFrame({frame, Shading::vertex}),
                                          backend.renderer().timeFrame({frame, Shading::pixel}),
                                          cpuRenderer.timeFrame({frame, Shading::pixel})};
        for (std::size_t i = 0; turn > 0 && i < times.size(); ++i)
            times[i].push_back(taken[i]);
    }
    if (arguments.json)
        print({{"vertex_ms", median(times[0])},
               {"pixel_ms", median(times[1])},
               {"cpu_ms", median(times[2])},
               {"triangles", triangleCount(frame)},
               {"frames", times[0].size()}});
    else
        fmt::print("Median of {} frames at {}x{}:\nper vertex      {:8.2f} ms\nper pixel       {:8.2f} "
                   "ms\nper pixel, CPU  {:8.2f} ms\n",
                   times[0].size(), frame.view.size.x, frame.view.size.y, median(times[0]), median(times[1]),
                   median(times[2]));
    return done;
}

} // namespace spotlab::cli
