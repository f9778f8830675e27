#include "gl/shader_source.h"

#include "base/files.h"
#include "base/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace spotlab::gl {
namespace {

constexpr std::string_view versionLine = "#version 120\n";

/// A shader file after its #version line, which must come before the #defines.
std::string bodyOf(const char* path) {
    return readText(path).substr(versionLine.size());
}

template <typename Member>
std::vector<const Lamp*> lampsWith(const Shot& shot, Member Lamp::*feature) {
    std::vector<const Lamp*> lamps;
    for (const Lamp& lamp : shot.lamps) {
        if (lamp.*feature)
            lamps.push_back(&lamp);
    }
    return lamps;
}

std::string placeOf(const Lamp& lamp, const std::vector<const Lamp*>& lamps) {
    const auto found = std::find(lamps.begin(), lamps.end(), &lamp);
    return found == lamps.end() ? "NONE" : std::to_string(found - lamps.begin());
}

std::string definesBeyondGl(const Shot& shot) {
    const std::vector<const Lamp*> cookies = lampsWithCookies(shot);
    const std::vector<const Lamp*> shadows = lampsWithShadows(shot);
    const auto isSoft = [](const Lamp& lamp) { return lamp.edge != Edge::hard; };
    if (cookies.empty() && shadows.empty() && std::none_of(shot.lamps.begin(), shot.lamps.end(), isSoft))
        return {};
    constexpr std::array<const char*, 3> edgeNames{"HARD", "LINEAR", "SMOOTHSTEP"};
    std::string defines = fmt::format("#define COOKIES {}\n#define SHADOWS {}\n#define SHADOW_MAP_SIDE {}\n",
                                      cookies.size(), shadows.size(), shadowMapSide);
    for (const Lamp& lamp : shot.lamps)
        defines +=
            fmt::format("#define EDGE{0} {1}\n#define COOKIE{0} {2}\n#define SHADOW{0} {3}\n", lamp.index,
                        edgeNames[std::size_t(lamp.edge)], placeOf(lamp, cookies), placeOf(lamp, shadows));
    return defines;
}

} // namespace

std::vector<const Lamp*> lampsWithCookies(const Shot& shot) {
    return lampsWith(shot, &Lamp::cookie);
}

std::vector<const Lamp*> lampsWithShadows(const Shot& shot) {
    return lampsWith(shot, &Lamp::shadow);
}

std::string definesFor(const Shot& shot, const Part& part) {
    std::string defines;
    for (const Lamp& lamp : shot.lamps)
        defines += fmt::format("#define LIGHT{} {}, {}\n", lamp.index,
                               lamp.positional() ? "POSITIONAL" : "DIRECTIONAL",
                               lamp.hasCone() ? "CONE" : "NO_CONE");
    const auto defineIf = [&](bool on, const char* name) {
        if (on)
            defines += fmt::format("#define {}\n", name);
    };
    defineIf(shot.lighting.localViewer, "LOCAL_VIEWER");
    defineIf(shot.lighting.twoSide, "TWO_SIDE");
    defineIf(shot.lighting.separateSpecular, "SEPARATE_SPECULAR");
    defineIf(shot.lighting.specularModel == SpecularModel::phong, "PHONG");
    defineIf(part.texture != nullptr, "TEXTURE");
    defineIf(part.vertexColors, "VERTEX_COLORS");
    return defines + definesBeyondGl(shot);
}

std::string vertexSource(const std::string& defines) {
    return std::string(versionLine) + defines + bodyOf("builtin:shaders/spotlight.vert");
}

std::string fragmentSource(const std::string& defines) {
    const std::string beyond =
        contains(defines, "COOKIES") ? bodyOf("builtin:shaders/beyond.glsl") + "\n" : "";
    return std::string(versionLine) + defines + "\n" + beyond + bodyOf("builtin:shaders/spotlight.frag");
}

} // namespace spotlab::gl
