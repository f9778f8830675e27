#include "grader/trials/terms.h"

#include "gl/pixel_transfer.h"

#include <glm/gtx/component_wise.hpp>

#include <algorithm>

namespace spotlab::grader {
namespace {

constexpr float displayGamma = 2.2F;

bool among(const std::vector<Color>& colors, Color color) {
    return color == Color::white || std::find(colors.begin(), colors.end(), color) != colors.end();
}

/// Values in which only these two colours are not black. All three terms together stay below 1.
Values valuesWith(Color light, Color material) {
    Setup setup = neutralSetup(surfaces().patch);
    setup.keepOnly({});
    setup.values[light] = glm::vec3(0.45F);
    setup.values[material] = glm::vec3(0.8F);
    setup.values[Color::white] = glm::vec3(1);
    return setup.values;
}

/// Eight bits measure a gain to about a hundredth, and people write round ones.
glm::vec3 rounded(glm::vec3 gain) {
    const glm::vec3 round = glm::round(gain * 20.0F) / 20.0F;
    return glm::mix(gain, round, glm::lessThan(glm::abs(gain - round), 0.009F + 0.012F * round));
}

/// A picture grows in step with the light, unless it is gamma-corrected.
float gammaOf(Shader& shader) {
    const auto curvatureWith = [&](float gamma) {
        const auto levelAt = [&](float strength) {
            Values values = neutralSetup(surfaces().patch).values;
            for (const Color color : lightColors)
                values[color] *= strength;
            const std::array<glm::vec3, 3> terms = measureTerms(shader, values, gamma);
            return glm::compAdd(terms[0] + patchNormal.z * terms[1]);
        };
        const float none = levelAt(0);
        const float range = levelAt(0.4F) - none;
        return range > 0.1F ? std::abs((levelAt(0.1F) - none) / range - 0.25F) : 0;
    };
    return curvatureWith(1) > 0.035F && curvatureWith(displayGamma) < 0.02F ? displayGamma : 1;
}

bool respondsTo(Shader& shader, const std::function<void(Values&)>& change) {
    Setup setup = neutralSetup(surfaces().wall);
    setup.placeLamp({0, 0, 1.5F});
    for (const Color color : lightColors)
        setup.values[color] *= 0.4F;
    const Image before = pictureOf(shader, setup);
    change(setup.values);
    return !agree(before, coloringOf(pictureOf(shader, setup)), *setup.surface);
}

} // namespace

std::vector<Color> Terms::colorsOf(Topic term) const {
    std::vector<Color> colors;
    for (const Product& product : products) {
        if (product.term == term)
            colors.insert(colors.end(), {product.light, product.material});
    }
    return colors;
}

bool Terms::shows(Topic term, const std::vector<Color>& colors) const {
    return std::any_of(products.begin(), products.end(), [&](const Product& product) {
        return product.term == term && among(colors, product.light) && among(colors, product.material);
    });
}

std::array<glm::vec3, 3> measureTerms(Shader& shader, const Values& values, float gamma, float distance) {
    const auto levelWithLampAt = [&](glm::vec3 direction) {
        constexpr int side = 15;
        Setup setup{surfaces().patch, values};
        setup.values.clipFromEye = setup.surface->clipFromEye;
        setup.placeLamp(distance * direction);
        paint(shader, setup, side);
        const Pixel middle = gl::readPixels(glm::ivec2(side)).at(side / 2, side / 2);
        return glm::pow(glm::vec3(middle) / 255.0F, glm::vec3(gamma));
    };
    // Behind the patch; far from the highlight; and at its peak, with the same n·l.
    const glm::vec3 toEye(0, 0, 1);
    const glm::vec3 behind = levelWithLampAt(-patchNormal);
    const glm::vec3 matte = levelWithLampAt(toEye);
    const glm::vec3 peak = levelWithLampAt(glm::reflect(-toEye, patchNormal));
    return {behind, (matte - behind) / patchNormal.z, peak - matte};
}

Terms termsOf(Shader& solution) {
    Terms terms;
    terms.gamma = gammaOf(solution);

    // A sum of products is known from each colour alone and each pair, less what the fewer already give.
    std::vector<Color> lights{Color::white};
    std::vector<Color> materials{Color::white};
    lights.insert(lights.end(), lightColors.begin(), lightColors.end());
    materials.insert(materials.end(), materialColors.begin(), materialColors.end());
    for (const Color light : lights) {
        for (const Color material : materials) {
            Values values = valuesWith(light, material);
            values.shininess = 60;
            std::array<glm::vec3, 3> levels = measureTerms(solution, values, terms.gamma);
            for (const Product& known : terms.products)
                levels[std::size_t(known.term)] -= known.gain * values[known.light] * values[known.material];
            for (std::size_t term = 0; term < levels.size(); ++term) {
                if (glm::compMax(levels[term]) > (term == 0 ? 2.5F : 5.0F) / 255)
                    terms.products.push_back({Topic(term), light, material,
                                              rounded(levels[term] / (values[light] * values[material]))});
            }
        }
    }
    std::stable_sort(terms.products.begin(), terms.products.end(),
                     [](const Product& a, const Product& b) { return a.term < b.term; });

    terms.exponent = respondsTo(solution, [](Values& values) { values.exponent = 8; });
    for (int i = 0; i < 3; ++i)
        terms.attenuation[i] = respondsTo(solution, [&](Values& values) { values.attenuation[i] += 1; });
    return terms;
}

Setup withoutDirectLight(Setup setup, const Terms& terms) {
    const std::vector<Color> ambient = terms.colorsOf(Topic::ambient);
    const std::vector<Color> diffuse = terms.colorsOf(Topic::diffuse);
    const std::vector<Color> specular = terms.colorsOf(Topic::specular);
    std::vector<Color> kept;
    for (const auto& colors : {lightColors, materialColors}) {
        for (const Color color : colors) {
            if (among(ambient, color) || !(among(diffuse, color) || among(specular, color)))
                kept.push_back(color);
        }
    }
    if (terms.shows(Topic::diffuse, kept) || terms.shows(Topic::specular, kept)) {
        setup.values.setCone(2, 1);
        setup.turnLamp(10);
    } else {
        setup.keepOnly(kept);
    }
    return setup;
}

std::string nameOf(const Product& product) {
    if (product.term != Topic::ambient)
        return topicNames[std::size_t(product.term)];
    if (product.material == Color::emission)
        return "emission";
    return product.light == Color::sceneAmbient ? "scene-ambient"
           : product.light == Color::white      ? "fixed-ambient"
                                                : "lamp-ambient";
}

} // namespace spotlab::grader
