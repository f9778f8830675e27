#include "diagrams/view_labels.h"

namespace spotlab {

SideLabel labelOf(const Composition& composition, std::size_t index, const Route& route) {
    const Side& side = composition.sides[index];
    if (side.shading == Shading::vertex) {
        SideLabel label{"Per vertex", "Gouraud shading", "glLight lights only the corners",
                        palette::perVertex};
        if (composition.frame().lighting.shadeModel == ShadeModel::flat)
            label = {label.name, "Flat shading", "glLight lights one corner in three", label.color};
        if (route.onCpu())
            label = {"Per vertex (CPU)", label.textbookName, "The CPU lights only the corners", label.color};
        return label;
    }
    const auto perPixel = [](const char* name, const char* meaning, Color color = palette::perPixel) {
        return SideLabel{name, "Phong shading", meaning, color};
    };
    if (side.placeholder)
        return {"Placeholder", "", "Shown until your shader runs", palette::faint};
    if (side.program != 0) // which may light vertices or pixels
        return index == 0 ? SideLabel{"Right answer", "", "The assignment's solution", palette::perPixel}
                          : SideLabel{"Your shader", "", "Reloaded each time that you save", palette::good};
    if (index == 0)
        return perPixel("Right answer", "spotlab's own shader lights every pixel");
    if (route.kind == Route::Kind::passPerLight)
        return perPixel("Per pixel (multipass)", "A shader lights every pixel, one light at a time");
    return route.onCpu() ? perPixel("Per pixel (CPU)", "The CPU lights every pixel")
                         : perPixel("Per pixel", "A shader lights every pixel");
}

} // namespace spotlab
