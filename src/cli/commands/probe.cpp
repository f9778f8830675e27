#include "cli/commands.h"

#include "base/text.h"
#include "cli/json.h"
#include "cpu/probe.h"

namespace spotlab::cli {
namespace {

using cpu::Probe;
using cpu::ProbedLight;

Json jsonOfLight(const ProbedLight& light) {
    const LightTerms& terms = light.terms;
    return {{"index", light.lamp.index},
            {"distance", light.lamp.positional() ? jsonOf(terms.d) : Json()},
            {"angle", jsonOf(light.degreesOffAxis())},
            {"cutoff", jsonOf(light.lamp.cutoff)},
            {"in_cone", light.inCone},
            {"corners_in_cone", light.cornersInCone},
            {"spot", jsonOf(terms.spot)},
            {"edge", jsonOf(light.edge)},
            {"cookie", jsonOf(light.cookie)},
            {"shadow", jsonOf(light.shadow)},
            {"attenuation", jsonOf(terms.attenuation)},
            {"to_light", jsonOf(light.toLight)},
            {"half", jsonOf(light.half)},
            {"n_dot_l", jsonOf(terms.nDotL)},
            {"n_dot_h", jsonOf(terms.nDotH)},
            {"ambient", jsonOf(terms.ambient)},
            {"diffuse", jsonOf(terms.diffuse)},
            {"specular", jsonOf(terms.specular)}};
}

Json jsonOfProbe(const Probe& probe) {
    Json corners = Json::array();
    Json lights = Json::array();
    for (std::size_t i = 0; probe.hit && i < probe.corners.size(); ++i) {
        const cpu::ProbedCorner& corner = probe.corners[i];
        corners.push_back({{"position", jsonOf(corner.position)},
                           {"color", jsonOf(corner.color)},
                           {"weight", jsonOf(corner.weight)}});
    }
    for (const ProbedLight& light : probe.lights)
        lights.push_back(jsonOfLight(light));
    const auto ifHit = [&](const Json& value) { return probe.hit ? value : Json(); };
    return {{"hit", probe.hit},
            {"object", ifHit(probe.object)},
            {"position", ifHit(jsonOf(probe.position))},
            {"normal", ifHit(jsonOf(probe.normal))},
            {"to_viewer", ifHit(jsonOf(probe.toViewer))},
            {"vertex_color", jsonOf(probe.vertexColor)},
            {"pixel_color", jsonOf(probe.pixelColor)},
            {"corners", corners},
            {"unlit", ifHit(jsonOf(probe.shaded.unlit))},
            {"lights", lights},
            {"texel", probe.texel ? jsonOf(*probe.texel) : Json()},
            {"why", probe.why}};
}

std::string textOf(glm::vec3 three) {
    return fmt::format("({:.3f}, {:.3f}, {:.3f})", three.x, three.y, three.z);
}

void printLight(const ProbedLight& light, const Scene& scene) {
    const bool phong = scene.lighting.specularModel == SpecularModel::phong;
    const LightTerms& terms = light.terms;
    const auto row = [](const char* name, const std::string& value) {
        fmt::print("    {:<13}{}\n", name, value);
    };
    const auto number = [&](const char* name, float value) { row(name, fmt::format("{:.4f}", value)); };
    fmt::print("  {}\n", nameOf(scene.lights[light.lamp.index], light.lamp.index));
    if (light.lamp.positional())
        number("distance", terms.d);
    if (light.lamp.cutoff != noCone)
        row("off the axis", fmt::format("{:.2f} degrees, {} the cutoff of {:g}", light.degreesOffAxis(),
                                        light.inCone ? "within" : "past", light.lamp.cutoff));
    number("spot factor", terms.spot);
    if (light.edge < 0.99995F)
        number("soft edge", light.edge);
    if (light.cookie != glm::vec3(1))
        row("cookie", textOf(light.cookie));
    if (light.shadow < 1)
        number("shadow", light.shadow);
    number("attenuation", terms.attenuation);
    number("n.l", terms.nDotL);
    number(phong ? "r.v" : "n.h", terms.nDotH);
    row("ambient", textOf(terms.ambient));
    row("diffuse", textOf(terms.diffuse));
    row("specular",
        textOf(terms.specular) + (scene.lighting.separateSpecular ? ", kept out of the sum" : ""));
}

void printFinish(const Probe& probe, Shading shading) {
    for (const cpu::FinishingStep& step : finishingSteps(probe, shading))
        fmt::print("  {:<15}{}\n", step.name, textOf(step.color));
}

void printCorners(const Probe& probe) {
    const bool flat = probe.lighting.shadeModel == ShadeModel::flat;
    for (const cpu::ProbedCorner& corner : probe.corners) {
        const float weight = flat ? float(&corner == &probe.corners.back()) : corner.weight;
        const std::string specular = " and specular " + textOf(glm::min(corner.shaded.specular, 1.0F));
        fmt::print("  weight {:.3f} of colour {}{} at {}\n", weight,
                   textOf(glm::min(corner.shaded.color, 1.0F)),
                   probe.lighting.separateSpecular ? specular : "", textOf(corner.position));
    }
}

void printProbe(const Probe& probe, const Scene& scene) {
    if (probe.hit) {
        fmt::print("The pixel shows {} at {}.\n\nPer vertex: {}\n",
                   nameOf(scene.objects[probe.object], probe.object), textOf(probe.position),
                   textOf(probe.vertexColor));
        printCorners(probe);
        printFinish(probe, Shading::vertex);
        fmt::print("\nPer pixel: {}\n  emission and scene ambient {}\n", textOf(probe.pixelColor),
                   textOf(probe.shaded.unlit));
        for (const ProbedLight& light : probe.lights)
            printLight(light, scene);
        printFinish(probe, Shading::pixel);
        fmt::print("\n");
    }
    fmt::print("{}\n", probe.why);
}

} // namespace

Status probe(const Arguments& arguments) {
    Subject subject = openSubject(arguments);
    const glm::ivec2 at = pixelOf(arguments, subject.options.size);
    cpu::ShadowMaps shadows;
    const Probe found = cpu::probe(subject.makeFrame(), at, shadows);
    if (arguments.json)
        print(jsonOfProbe(found));
    else
        printProbe(found, subject.slide.scene);
    return done;
}

} // namespace spotlab::cli
