#include "lesson/listings.h"

#include "gl/programs/shader_source.h"

#include <algorithm>

// Statements of the shader are found by how they start. A test checks that each is still there.

namespace spotlab {
namespace {

using Starts = std::vector<std::string_view>;

Focus termOf(std::string_view statement) {
    static const std::vector<std::pair<Focus, Starts>> terms{
        {Focus::ambient, {"color += arriving * product.ambient", "color += gl_FrontLightModelProduct"}},
        {Focus::diffuse, {"vec3 l =", "float nDotL", "color += arriving * max(nDotL"}},
        {Focus::specular, {"float nDotH", "float highlight", "specular +="}},
        {Focus::spot, {"float spot", "float cosAngle", "spot ="}},
        {Focus::attenuation, {"float d =", "float attenuation", "attenuation /="}}};
    for (const auto& [term, starts] : terms) {
        if (std::any_of(starts.begin(), starts.end(),
                        [&](std::string_view start) { return startsWith(statement, start); }))
            return term;
    }
    return Focus::none;
}

Starts excerptFor(const Frame& frame, Focus focus) {
    if (focus == Focus::spot)
        return {"vec3 l =", "float cosAngle = -dot(l,", "spot =", "vec3 arriving", "color += arriving * max"};
    if (focus == Focus::attenuation)
        return {"float d =", "float attenuation", "attenuation /=", "vec3 arriving"};
    for (const Lamp& lamp : focus == Focus::none ? frame.lamps : std::vector<Lamp>()) {
        if (lamp.shadow)
            return {"vec4 inMap", "vec3 at =", "factor *= 0.25", "vec3 arriving"};
        if (lamp.cookie)
            return {"vec3 factor", "// Where the lamp sees", "vec4 inCookie",
                    "vec2 uv",     "factor *= texture2D",    "vec3 arriving"};
        if (lamp.edge != Edge::hard)
            return {"// t is 1", "float t =", "t = ", "factor *= mix", "return factor", "vec3 arriving"};
    }
    return {"float nDotL",   "float nDotH",       "float highlight",
            "vec3 arriving", "color += arriving", "specular +="};
}

/// The shader for `frame` as its compiler sees it: without the lines that an #ifdef leaves out.
std::vector<CodeLine> compiledLines(const Frame& frame) {
    const std::string defines = gl::definesFor(frame, {});
    std::vector<CodeLine> lines;
    std::vector<bool> conditions;
    for (const CodeLine& line : shaderLines(gl::fragmentSource(defines))) {
        const std::vector<std::string_view> words = split(line.text, ' ');
        if (startsWith(line.text, "#if")) {
            const std::string define = "#define " + std::string(words.at(1));
            conditions.push_back((contains(defines, define + "\n") || contains(defines, define + " ")) ==
                                 (words[0] == "#ifdef"));
        } else if (startsWith(line.text, "#else")) {
            conditions.back() = !conditions.back();
        } else if (startsWith(line.text, "#endif")) {
            conditions.pop_back();
        } else if (std::find(conditions.begin(), conditions.end(), false) == conditions.end()) {
            lines.push_back(line);
        }
    }
    return lines;
}

bool endsStatement(std::string_view line) {
    return line.find_first_of(";{") != std::string_view::npos || startsWith(trimmed(line), "//");
}

} // namespace

std::vector<CodeLine> shaderLines(std::string_view source) {
    std::vector<CodeLine> lines;
    Focus term = Focus::none;
    for (const std::string_view line : split(source, '\n')) {
        term = term == Focus::none ? termOf(trimmed(line)) : term;
        lines.push_back({std::string(line), term});
        term = endsStatement(line) ? Focus::none : term;
    }
    return lines;
}

Listing shaderListing(const Frame& frame, const Frame* earlier, Focus focus) {
    const std::vector<CodeLine> all = compiledLines(frame);
    const std::vector<CodeLine> before = earlier != nullptr ? compiledLines(*earlier) : all;
    const Starts starts = excerptFor(frame, focus);

    Listing listing{"The fragment shader, for every pixel", {}};
    std::optional<std::size_t> indent; // of the statement being copied
    for (CodeLine line : all) {
        const auto startsLine = [&](std::string_view start) { return startsWith(trimmed(line.text), start); };
        if (!indent && std::any_of(starts.begin(), starts.end(), startsLine))
            indent = line.text.find_first_not_of(' ');
        if (!indent)
            continue;
        line.highlighted = (focus != Focus::none && line.term == focus) ||
                           std::none_of(before.begin(), before.end(),
                                        [&](const CodeLine& old) { return old.text == line.text; });
        line.text.erase(0, *indent);
        if (endsStatement(line.text))
            indent.reset();
        listing.lines.push_back(line);
    }
    // Several lights may each have a copy of beyond.glsl. The first is enough, with the line that uses it.
    constexpr std::ptrdiff_t maxLines = 10;
    if (std::ptrdiff_t(listing.lines.size()) > maxLines)
        listing.lines.erase(listing.lines.begin() + maxLines - 1, listing.lines.end() - 1);
    return listing;
}

} // namespace spotlab
