#include "views/self_test.h"

#include "reference/figures.h"
#include "reference/render.h"
#include "scene/open.h"

namespace spotlab {

SelfTest selfTest(gl::Driver& driver) {
    Assets assets;
    Progress unwatched;
    const Shot shot =
        shoot(openDocument("builtin:scenes/mixed.toml", {}, assets, unwatched).scene, assets, {{320, 180}});
    reference::ShadowMaps shadows;
    const auto agrees = [&](Shading shading) {
        const Image expected = reference::render(shot, shading, shadows);
        return reference::shareDifferingOffEdges(expected, driver.picture({shot, shading}),
                                                 reference::sameLevels + 1) < 0.005;
    };
    SelfTest result;
    result.vertexAgrees = agrees(Shading::vertex);
    result.obstacle = driver.obstacleTo({shot, Shading::pixel});
    if (result.obstacle.empty())
        result.pixelAgrees = agrees(Shading::pixel);
    return result;
}

} // namespace spotlab
