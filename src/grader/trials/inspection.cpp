#include "grader/trials/inspection.h"

#include "base/spelling.h"
#include "base/text.h"
#include "gl/programs/program.h"
#include "grader/shader/glsl_text.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab::grader {
namespace {

using fmt::format;

constexpr int maxRounds = 30000;     // of all loops together; llvmpipe gives up at 65,535
constexpr std::size_t maxListed = 6; // names in a sentence
constexpr std::size_t maxLoops = 64; // that are told apart

/// Nothing if the driver refuses it.
std::optional<Shader> variantOf(const Sources& code, const Assignment& assignment, const Source& solution) {
    gl::BuiltProgram built = gl::buildProgram(code.vertex.text, code.fragment.text);
    if (!built.ok())
        return std::nullopt;
    return Shader(std::move(built.program), code, assignment, solution);
}

/// Puts `spotlabGoesOn(n) &&` before the condition of loop n, counted from 1. Returns where each loop is.
std::vector<std::size_t> guardLoops(std::string& code) {
    const std::string original = code;
    const std::vector<std::string_view> tokens = tokensOf(original);
    const auto offset = [&](std::size_t token) {
        return std::size_t(tokens[token].data() - original.data());
    };
    std::vector<std::size_t> loops;
    std::vector<std::pair<std::size_t, std::string>> insertions;
    for (std::size_t i = 0; i + 2 < tokens.size() && loops.size() < maxLoops; ++i) {
        if ((tokens[i] != "for" && tokens[i] != "while") || tokens[i + 1] != "(")
            continue;
        std::size_t before = i + 1;
        while (tokens[i] == "for" && before + 1 < tokens.size() && tokens[before] != ";")
            ++before;
        std::size_t after = before + 1;
        for (int depth = 0;
             after < tokens.size() && tokens[after] != ";" && (depth > 0 || tokens[after] != ")"); ++after)
            depth += int(tokens[after] == "(") - int(tokens[after] == ")");
        if (after >= tokens.size())
            break;
        loops.push_back(offset(i));
        insertions.emplace_back(offset(before) + 1, format("spotlabGoesOn({}) && ({}", loops.size(),
                                                           after == before + 1 ? "true" : ""));
        insertions.emplace_back(offset(after), ")");
    }
    std::stable_sort(insertions.begin(), insertions.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    for (auto insertion = insertions.rbegin(); insertion != insertions.rend(); ++insertion)
        code.insert(insertion->first, insertion->second);
    return loops;
}

std::string listOf(std::vector<std::string> names) {
    if (names.size() > maxListed) {
        names[maxListed - 1] = format("{} more", names.size() - maxListed + 1);
        names.resize(maxListed);
    }
    return listed({names.begin(), names.end()}, "and");
}

} // namespace

std::vector<std::string> endlessLoopsIn(const Shader& shader, const Assignment& assignment,
                                        const Source& solution, const std::vector<Setup>& setups) {
    // Each loop counts its rounds since it last began, so that the one to blame is the one with the most.
    const auto globals = [](std::size_t loops) {
        std::string text = "uniform int spotlabAsked; int spotlabRounds = 0; int spotlabAskedRounds = 0;\n";
        return text +
               format("bool spotlabGoesOn(int loop) {{ if (loop == spotlabAsked) spotlabAskedRounds++;\n"
                      "if (spotlabRounds < {0}) spotlabRounds++; return spotlabRounds < {0}; }}\n"
                      "bool spotlabStuck() {{ return spotlabRounds == {0} && spotlabAskedRounds >= "
                      "spotlabLeast; }}",
                      maxRounds)
                   .insert(0, format("const int spotlabLeast = {};\n", maxRounds / int(4 * loops)));
    };
    std::vector<std::string> findings;
    for (Source Sources::*stage : {&Sources::vertex, &Sources::fragment}) {
        Sources code = prepared(shader.sources());
        std::string& text = (code.*stage).text;
        const std::string unguarded = text;
        const std::vector<std::size_t> loops = guardLoops(text);
        if (loops.empty())
            continue;
        // It draws only where the loop that is asked about is stuck.
        text =
            wrapped(text, globals(loops.size()),
                    stage == &Sources::vertex ? "if (!spotlabStuck()) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);"
                                              : "if (!spotlabStuck()) discard;");
        if (stage == &Sources::vertex)
            code.fragment.text =
                format("#version {}\nvoid main() {{}}\n", versionOf(text).empty() ? "110" : versionOf(text));
        std::optional<Shader> probe = variantOf(code, assignment, solution);
        const auto stuck = [&](std::size_t loop, const Setup& setup) {
            Inputs inputs = assignment.inputs;
            inputs["spotlabAsked"].constant = {float(loop)};
            probe->setInputs(inputs, assignment.space);
            const std::vector<bool> drawn = coverageOf(*probe, setup, 8);
            return std::count(drawn.begin(), drawn.end(), true) > 0;
        };
        if (!probe || stuck(0, setups.front())) // there is no loop 0, so the card is not running the probe
            continue;
        for (std::size_t loop = 1; loop <= loops.size() && findings.empty(); ++loop) {
            if (std::none_of(setups.begin(), setups.end(),
                             [&](const Setup& setup) { return stuck(loop, setup); }))
                continue;
            const Source& source = shader.sources().*stage;
            const auto linesAfter =
                std::count(unguarded.begin() + std::ptrdiff_t(loops[loop - 1]), unguarded.end(), '\n');
            findings.push_back(format(
                "{}:{}: a loop never ends: it did not finish in {} rounds. Check that its counter changes.",
                source.name, std::count(source.text.begin(), source.text.end(), '\n') + 2 - linesAfter,
                withCommas(maxRounds)));
        }
    }
    return findings;
}

std::vector<std::string> unsetInputsOf(const Shader& student, const Shader& solution,
                                       const Assignment& assignment) {
    std::vector<std::string_view> listedNames;
    listedNames.reserve(assignment.inputs.size());
    for (const auto& [name, input] : assignment.inputs)
        listedNames.emplace_back(name);
    std::vector<std::string> findings;
    std::array<std::vector<std::string>, 3> unset; // uniforms, samplers and attributes
    std::array<std::string, 3> hints;
    for (std::size_t i = 0; i < student.variables().size(); ++i) {
        const Variable& variable = student.variables()[i];
        const auto same = [&](const Variable& other) { return other.name == variable.name; };
        if (student.inputOf(i) || !variable.initial.empty() ||
            (variable.base == Variable::Base::boolean && variable.rows == 1))
            continue;
        if (assignment.inputs.count(variable.name) > 0) {
            findings.push_back(format(
                "Nothing sets `{}`: its type is not the one that the assignment gives it.", variable.name));
        } else if (std::none_of(solution.variables().begin(), solution.variables().end(), same)) {
            const std::size_t kind = variable.sampler ? 1 : variable.attribute ? 2 : 0;
            unset[kind].push_back("`" + variable.name + "`");
            if (const std::string_view match = nearMatch(variable.name, listedNames);
                !match.empty() && hints[kind].empty())
                hints[kind] = format(" For `{}`, did you mean `{}`?", variable.name, match);
        }
    }
    const char* advice = assignment.inputs.empty()
                             ? " The lamp is gl_LightSource[0], and the material is gl_FrontMaterial."
                             : "";
    if (!unset[0].empty())
        findings.push_back(format("Nothing sets the uniform{} {}, which stay{} 0.{}{}",
                                  unset[0].size() > 1 ? "s" : "", listOf(unset[0]),
                                  unset[0].size() > 1 ? "" : "s", advice, hints[0]));
    if (!unset[1].empty())
        findings.push_back(format("No texture is bound to {}, so the shader reads black there.{}",
                                  listOf(unset[1]), hints[1]));
    if (!unset[2].empty())
        findings.push_back(format("Nothing sets the attribute{} {}.{}", unset[2].size() > 1 ? "s" : "",
                                  listOf(unset[2]), hints[2]));
    return findings;
}

std::vector<std::string> unwrittenVaryingsOf(const Sources& sources) {
    const Sources code = prepared(sources);
    const std::string& fragment = code.fragment.text;
    if (!compiles(GL_FRAGMENT_SHADER, fragment) || !compiles(GL_VERTEX_SHADER, code.vertex.text))
        return {};
    // A name is in use, after the preprocessor, if the shader no longer compiles once it is not declared.
    const auto uses = [](GLenum stage, const std::string& text, const std::string& name) {
        if (!hasWord(text, name))
            return false;
        if (startsWith(name, "gl_"))
            return !compiles(stage, withWordReplaced(text, name, "spotlabUndeclared"));
        const std::vector<Declaration> all = declarationsIn(text);
        const auto own =
            std::find_if(all.begin(), all.end(), [&](const Declaration& d) { return d.name == name; });
        return own != all.end() &&
               !compiles(stage, std::string(text).replace(own->at, name.size(), "spotlabRenamed"));
    };
    std::vector<std::string> findings;
    for (const auto& [read, written] : {std::pair{"gl_Color", "gl_FrontColor"},
                                        {"gl_SecondaryColor", "gl_FrontSecondaryColor"},
                                        {"gl_TexCoord", "gl_TexCoord"},
                                        {"gl_FogFragCoord", "gl_FogFragCoord"}}) {
        if (uses(GL_FRAGMENT_SHADER, fragment, read) && !uses(GL_VERTEX_SHADER, code.vertex.text, written))
            findings.push_back(format("Nothing sets `{}`: no vertex shader writes `{}`.", read, written));
    }

    const std::vector<Declaration> outputs = declarationsIn(code.vertex.text);
    std::vector<std::string_view> names;
    for (const Declaration& output : outputs) {
        if (output.storage == "out" || output.storage == "varying")
            names.emplace_back(output.name);
    }
    for (const Declaration& input : declarationsIn(fragment)) {
        const auto partner = std::find_if(outputs.begin(), outputs.end(), [&](const Declaration& output) {
            return output.storage == "out" && input.location >= 0 && output.location == input.location;
        });
        if (input.storage == "out" || findings.size() >= maxListed ||
            uses(GL_VERTEX_SHADER, code.vertex.text, partner != outputs.end() ? partner->name : input.name) ||
            !uses(GL_FRAGMENT_SHADER, fragment, input.name))
            continue;
        const std::string_view match = nearMatch(input.name, names);
        findings.push_back(
            format("No vertex shader writes `{}`.{}", input.name,
                   match.empty() || match == input.name ? "" : format(" Did you mean `{}`?", match)));
    }
    return findings;
}

bool driverReplaces(Shader& shader, const Assignment& assignment, const Source& solution,
                    const Setup& setup) {
    const Image picture = pictureOf(shader, setup);
    const auto couldBeStandIn = [](Pixel pixel) { return pixel == Pixel(0) || pixel == Pixel(255, 0, 0); };
    if (!std::all_of(picture.pixels().begin(), picture.pixels().end(), couldBeStandIn))
        return false;
    // If the shader itself draws that, then with its green set to a half it draws green.
    Sources code = prepared(shader.sources());
    code.fragment.text =
        wrapped(code.fragment.text, "", format("{0}.r += {0}.g; {0}.g = 0.5;", outputOf(code.fragment.text)));
    std::optional<Shader> marked = variantOf(code, assignment, solution);
    if (!marked)
        return false;
    const Image green = pictureOf(*marked, setup);
    const std::vector<bool> drawn = coverageOf(*marked, setup, green.size().x);
    return std::count(drawn.begin(), drawn.end(), true) > 0 &&
           std::all_of(green.pixels().begin(), green.pixels().end(), couldBeStandIn);
}

} // namespace spotlab::grader
