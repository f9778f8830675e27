#include "views/renderer.h"

#include "cpu/render.h"
#include "format/open.h"
#include "image/error_metrics.h"

namespace spotlab {

SelfTest selfTest(gl::Driver& driver, Shading shading) {
    Assets assets;
    Progress unwatched;
    const Frame frame = makeFrame(openDocument("builtin:scenes/mixed.toml", {}, assets, unwatched).scene,
                                  assets, {{320, 180}});
    const Job job{frame, shading};
    Renderer renderer(&driver);
    const Route route = renderer.prepare(job);
    if (route.onCpu())
        return {route, driver.prepare(job).empty() ? std::optional(false) : std::nullopt};

    const int rounding = route.kind == Route::Kind::passPerLight ? int(frame.lamps.size()) / 2 : 1;
    const Image expected = cpu::render(frame, shading, renderer.cpuShadows());
    if (fractionDifferingOffEdges(expected, renderer.picture(job), sameLevels + rounding) < 0.005)
        return {route, true};
    return {{Route::Kind::cpu, "this driver lights the test scene wrongly"}, false};
}

} // namespace spotlab
