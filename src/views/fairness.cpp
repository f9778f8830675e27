#include "views/fairness.h"

#include "base/text.h"
#include "scene/keys.h"

#include <algorithm>

namespace spotlab {

std::string beyondGlNote(const Scene& scene) {
    static const std::map<std::string_view, std::string_view> plainNames{
        {"specular_model", "Phong's highlight"}, {"edge", "soft edge"}};
    std::vector<std::string_view> features;
    for (const Slot slot : beyondGlInUse(scene)) {
        const auto plain = plainNames.find(slot.key->name);
        const std::string_view name = plain == plainNames.end() ? slot.key->name : plain->second;
        if (std::find(features.begin(), features.end(), name) == features.end())
            features.push_back(name);
    }
    return features.empty() ? "" : "Per pixel only: " + listed(features, "and");
}

std::string flatShadingNote(const Scene& scene) {
    return scene.lighting.shadeModel == ShadeModel::flat ? "Per vertex only: flat shading" : "";
}

} // namespace spotlab
