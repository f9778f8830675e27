#include "cpu/render.h"

#include "base/parallel.h"
#include "cpu/simd/kernels.h"

namespace spotlab::cpu {

Image render(const Frame& frame, Shading shading, ShadowMaps& shadows) {
    return render(frame, shading, shadows, supportedKernels().back());
}

Image render(const Frame& frame, Shading shading, ShadowMaps& shadows, const Kernels& kernels) {
    if (shading == Shading::pixel)
        shadows.update(frame);
    const Raster raster(frame.parts, frame.view);

    // Per vertex, the lighting equation is evaluated here.
    std::vector<PartVaryings> varyings(frame.parts.size());
    for (std::size_t part = 0; part < varyings.size(); ++part) {
        if (raster.shows(part))
            varyings[part] = runVertexStage(frame, frame.parts[part], shading, kernels);
    }

    // Per pixel, it is evaluated here.
    Image picture(frame.view.size);
    parallelFor(raster.bandCount(), [&](std::size_t index) {
        kernels.shadeBand(picture, raster.band(index), {frame, shading, varyings, shadows});
    });
    return picture;
}

} // namespace spotlab::cpu
