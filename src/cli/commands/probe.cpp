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
    row("specular", textOf(terms.specular));
}

void printProbe(const Probe& probe, const Scene& scene) {
    if (probe.hit) {
        fmt::print("The pixel shows {} at {}.\n\nPer vertex: {}\n",
                   nameOf(scene.objects[probe.object], probe.object), textOf(probe.position),
                   textOf(probe.vertexColor));
        for (const cpu::ProbedCorner& corner : probe.corners)
            fmt::print("  weight {:.3f} of colour {} at {}\n", corner.weight, textOf(corner.color),
                       textOf(corner.position));
        fmt::print("\nPer pixel: {}\n  emission and scene ambient {}\n", textOf(probe.pixelColor),
                   textOf(probe.shaded.unlit));
        for (const ProbedLight& light : probe.lights)
            printLight(light, scene);
        if (probe.texel)
            fmt::print("\nBoth are multiplied by the texel {}.\n", textOf(*probe.texel));
        fmt::print("\n");
    }
    fmt::print("{}\n", probe.why);
}

} // namespace

Status probe(const Arguments& arguments) {
    Subject subject = openSubject(arguments);
    const glm::ivec2 size = subject.options.size;
    const std::optional<glm::ivec2> at = pairOf(arguments.at, ',');
    if (!at || !Rect{{0, 0}, size}.holds(*at))
        throw InputError("--at", fmt::format("{} must be a pixel of the picture, from 0,0 to {},{}",
                                             inQuotes(arguments.at), size.x - 1, size.y - 1));
    cpu::ShadowMaps shadows;
    const Probe found = cpu::probe(subject.makeFrame(), *at, shadows);
    if (arguments.json)
        print(jsonOfProbe(found));
    else
        printProbe(found, subject.slide.scene);
    return done;
}

} // namespace spotlab::cli
