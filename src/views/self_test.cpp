#include "views/renderer.h"

#include "cpu/render.h"
#include "format/open.h"
#include "image/error_metrics.h"

namespace spotlab {

SelfTest selfTest(gl::Driver& driver) {
    Assets assets;
    Progress unwatched;
    const Frame frame = makeFrame(openDocument("builtin:scenes/mixed.toml", {}, assets, unwatched).scene,
                                  assets, {{320, 180}});
    cpu::ShadowMaps shadows;
    const auto agrees = [&](Shading shading) {
        const Image expected = cpu::render(frame, shading, shadows);
        return fractionDifferingOffEdges(expected, driver.picture({frame, shading}), sameLevels + 1) < 0.005;
    };
    SelfTest result;
    result.vertexAgrees = agrees(Shading::vertex);
    result.fallbackReason = driver.prepare({frame, Shading::pixel});
    if (result.fallbackReason.empty())
        result.pixelAgrees = agrees(Shading::pixel);
    return result;
}

} // namespace spotlab
