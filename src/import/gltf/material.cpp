#include "import/gltf/material.h"

#include "import/baking.h"
#include "import/readers.h"

#include <glm/gtc/color_space.hpp>

namespace spotlab::gltf {
namespace {

using Use = ModelDraft::Use;

/// How bright the highlight of a perfectly smooth surface that is not metal is.
constexpr float dielectricHighlight = 0.5F;

float fraction(const Json& number, double otherwise) {
    return float(std::clamp(number.number(otherwise), 0.0, 1.0));
}

glm::vec4 colorOf(const Json& numbers, double otherwise) {
    return glm::clamp(numbers.vector(glm::dvec4(otherwise)), 0.0, 1.0);
}

Wrap wrapOf(const Json& mode) {
    constexpr double clampToEdge = 33071;
    constexpr double mirroredRepeat = 33648;
    return mode.number(0) == clampToEdge      ? Wrap::clamp
           : mode.number(0) == mirroredRepeat ? Wrap::mirror
                                              : Wrap::repeat;
}

/// `reference` stands for an item of "textures", and may be missing.
std::optional<ImageId> addTexture(Asset& asset, const Json& reference, Use use) {
    if (!reference)
        return std::nullopt;
    const Json texture = asset.get("textures", reference);
    if (!texture["source"]) {
        texture.warn("has no PNG or JPEG image, and is left out");
        return std::nullopt;
    }
    const Json sampler = texture["sampler"] ? asset.get("samplers", texture["sampler"]) : texture["sampler"];
    return asset.addImage(asset.get("images", texture["source"]),
                          {wrapOf(sampler["wrapS"]), wrapOf(sampler["wrapT"])}, use);
}

UvSource uvSourceOf(const Json& textureInfo) {
    const Json transform = textureInfo.extension("KHR_texture_transform");
    const glm::dvec2 scale = transform["scale"].vector(glm::dvec4(1));
    const glm::dvec2 offset = transform["offset"].vector(glm::dvec4(0));
    const double cos = std::cos(transform["rotation"].number(0));
    const double sin = std::sin(transform["rotation"].number(0));
    return {transform["texCoord"].whole(textureInfo["texCoord"].whole(0)),
            {scale.x * glm::dvec3(cos, -sin, 0), scale.y * glm::dvec3(sin, cos, 0), glm::dvec3(offset, 1)}};
}

/// The Blinn-Phong highlight that is as wide as a microfacet one with alpha = roughness², and fades as it
/// widens. One with a shininess under 8 would reach the unlit side, where OpenGL cuts it off with a hard
/// edge.
void setHighlight(Material& material, glm::vec3 color, float roughness) {
    const float alpha = roughness * roughness;
    material.specular = color * (1 - 0.75F * alpha);
    material.shininess = std::clamp(2 / std::max(alpha * alpha, 1e-6F) - 2, 8.0F, 128.0F);
}

/// Without the texture, the factors count alone.
void setGlossMap(Asset& asset, const Json& textureInfo, Look& look) {
    look.surface.applyGloss(look.surface.material.value(), glm::vec3(1));
    if (const auto image = addTexture(asset, textureInfo["index"], Use::baking))
        look.surface.glossMap = BakedMap{*image, {}};
    look.glossUv = uvSourceOf(textureInfo);
}

void readMetallicRoughness(Asset& asset, const Json& material, Look& look) {
    const Json pbr = material["pbrMetallicRoughness"];
    const float metallic = fraction(pbr["metallicFactor"], 1);
    const float roughness = fraction(pbr["roughnessFactor"], 1);
    const glm::vec3 dielectric(dielectricHighlight *
                               fraction(material.extension("KHR_materials_specular")["specularFactor"], 1));
    // The texture has the roughness in green and the metalness in blue.
    look.surface.applyGloss = [=](Material& own, glm::vec3 texel) {
        setHighlight(own, glm::mix(dielectric, own.diffuse, metallic * texel.b), roughness * texel.g);
    };
    setGlossMap(asset, pbr["metallicRoughnessTexture"], look);
}

void readSpecularGlossiness(Asset& asset, const Json& extension, Look& look) {
    const glm::vec3 specular = srgbFromLinear(colorOf(extension["specularFactor"], 1));
    const float roughness = 1 - fraction(extension["glossinessFactor"], 1);
    look.surface.applyGloss = [=](Material& own, glm::vec3 texel) {
        setHighlight(own, specular * texel, roughness);
    };
    setGlossMap(asset, extension["specularGlossinessTexture"], look);
}

void readEmission(Asset& asset, const Json& material, Look& look) {
    const double strength =
        material.extension("KHR_materials_emissive_strength")["emissiveStrength"].number(1);
    look.surface.material.value().emission =
        srgbFromLinear(glm::dvec3(colorOf(material["emissiveFactor"], 0)) * strength);
    const Json texture = material["emissiveTexture"];
    look.emissionUv = uvSourceOf(texture);
    const bool sameUv =
        look.emissionUv.set == look.textureUv.set && look.emissionUv.transform == look.textureUv.transform;
    const auto add = [&](Use use) { return addTexture(asset, texture["index"], use); };
    if (texture && setEmissionMap(look.surface, sameUv, add))
        look.textureUv = look.emissionUv;
}

/// Version 1 has OpenGL's own terms, each a colour or the name of a texture.
Look lookOfVersion1(Asset& asset, const Json& material) {
    const Json common = material.extension("KHR_materials_common");
    const Json values = (common ? common : material)["values"];
    const auto color = [&](const char* name, double otherwise) {
        return values[name].isText() ? glm::vec3(float(otherwise))
                                     : glm::vec3(colorOf(values[name], otherwise));
    };
    Look look;
    if (values["diffuse"].isText())
        look.surface.texture = addTexture(asset, values["diffuse"], Use::texture);
    const std::vector<Json> shininess =
        values["shininess"].isArray() ? values["shininess"].items() : std::vector{values["shininess"]};
    if (values)
        look.surface.material =
            withinRange({color("ambient", 0), color("diffuse", 0.8), color("specular", 0),
                         color("emission", 0), shininess.empty() ? 0 : float(shininess[0].number(0))});
    return look;
}

} // namespace

glm::vec3 srgbFromLinear(glm::vec3 linear) {
    const glm::dvec3 clamped = glm::min(glm::max(glm::vec3(0), linear), 1.0F);
    return glm::convertLinearToSRGB(clamped, 2.4);
}

Look lookOf(Asset& asset, const Json& reference) {
    const Json material = reference ? asset.get("materials", reference) : reference;
    if (asset.isVersion1())
        return lookOfVersion1(asset, material);

    const Json glossy = material.extension("KHR_materials_pbrSpecularGlossiness");
    const Json pbr = material["pbrMetallicRoughness"];
    const glm::vec4 base = colorOf(glossy ? glossy["diffuseFactor"] : pbr["baseColorFactor"], 1);
    const std::string_view alphaMode = material["alphaMode"].text();
    Look look;
    look.visible = alphaMode == "MASK" ? base.a >= material["alphaCutoff"].number(0.5)
                                       : alphaMode != "BLEND" || base.a > 0;
    if (!look.visible)
        return look;

    look.baseColor = base;
    Material& own = look.surface.material.emplace();
    own.ambient = own.diffuse = srgbFromLinear(base);
    const Json texture = glossy ? glossy["diffuseTexture"] : pbr["baseColorTexture"];
    look.surface.texture = addTexture(asset, texture["index"], Use::texture);
    look.textureUv = uvSourceOf(texture);
    if (glossy)
        readSpecularGlossiness(asset, glossy, look);
    else
        readMetallicRoughness(asset, material, look);
    readEmission(asset, material, look);
    return look;
}

} // namespace spotlab::gltf
