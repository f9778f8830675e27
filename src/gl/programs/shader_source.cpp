#include "gl/programs/shader_source.h"

#include "base/files.h"
#include "base/text.h"

#include <fmt/format.h>

#include <regex>

namespace spotlab::gl {
namespace {

constexpr std::string_view versionLine = "#version 120\n";

/// A shader file after its #version line, which must come before the #defines.
std::string bodyOf(const char* path) {
    return readText(path).substr(versionLine.size());
}

/// beyond.glsl for one light.
std::string beyondSource(std::size_t light) {
    static const std::regex number(R"(([_\[])N\b)");
    return std::regex_replace(bodyOf("builtin:shaders/beyond.glsl"), number, fmt::format("$01{}", light));
}

} // namespace

std::string definesFor(const Frame& frame, const Part& part) {
    std::string defines = "#define SPOTLAB\n";
    const auto defineIf = [&](bool on, const char* name, const std::string& suffix = "") {
        if (on)
            defines += fmt::format("#define {}{}\n", name, suffix);
    };
    for (const Lamp& lamp : frame.lamps) {
        const std::string number = std::to_string(lamp.index);
        const bool plain = lamp.edge == Edge::hard && !lamp.cookie && !lamp.shadow;
        defines += fmt::format(
            "#define LIGHT{} {}, {}, {}\n", number, lamp.positional() ? "POSITIONAL" : "DIRECTIONAL",
            lamp.hasCone() ? "CONE" : "NO_CONE", plain ? "PLAIN" : "beyond_" + number + "(eyePosition, n)");
        defineIf(lamp.edge != Edge::hard, "SOFT_EDGE_", number);
        defineIf(lamp.edge == Edge::smoothstep, "SMOOTHSTEP_", number);
        defineIf(lamp.cookie != nullptr, "COOKIE_", number);
        defineIf(lamp.shadow.has_value(), "SHADOW_", number);
    }
    if (contains(defines, "SHADOW_"))
        defines +=
            fmt::format("#define SHADOW_MAP_SIDE {}.0\n#define NORMAL_OFFSET {}\n#define SHADOW_BIAS {}\n",
                        shadowMapSide, shadowNormalOffset, shadowBias);
    defineIf(frame.lighting.localViewer, "LOCAL_VIEWER");
    defineIf(frame.lighting.twoSide, "TWO_SIDE");
    defineIf(frame.lighting.separateSpecular, "SEPARATE_SPECULAR");
    defineIf(frame.lighting.specularModel == SpecularModel::phong, "PHONG");
    defineIf(part.texture != nullptr, "TEXTURE");
    defineIf(part.vertexColors, "VERTEX_COLORS");
    return defines;
}

std::string vertexSource(const std::string& defines) {
    return std::string(versionLine) + defines + bodyOf("builtin:shaders/spotlight.vert");
}

std::string fragmentSource(const std::string& defines) {
    std::string beyond;
    for (std::size_t light = 0; light < maxLights; ++light) {
        if (contains(defines, fmt::format("beyond_{}", light)))
            beyond += beyondSource(light) + "\n";
    }
    return std::string(versionLine) + defines + "\n" + beyond + bodyOf("builtin:shaders/spotlight.frag");
}

} // namespace spotlab::gl
