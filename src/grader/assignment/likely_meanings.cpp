#include "grader/assignment/likely_meanings.h"

#include "base/text.h"

#include <algorithm>
#include <set>

namespace spotlab::grader {
namespace {

using Words = std::initializer_list<std::string_view>;
using Guesses = std::vector<std::string>; ///< the likeliest first

/// A name such as "u_spotLight.outerCutOff", to be searched for words.
class Name {
public:
    explicit Name(const std::string& name) {
        const auto lower = [](char c) { return c >= 'a' && c <= 'z'; };
        const auto upper = [](char c) { return c >= 'A' && c <= 'Z'; };
        for (std::size_t i = 0; i < name.size(); ++i) {
            if (!lower(name[i]) && !upper(name[i]))
                continue;
            const bool afterLetter = i > 0 && (lower(name[i - 1]) || upper(name[i - 1]));
            const bool hump =
                afterLetter && upper(name[i]) &&
                (lower(name[i - 1]) || (i + 2 < name.size() && lower(name[i + 1]) && lower(name[i + 2])));
            if (!afterLetter || hump)
                words_.emplace_back();
            words_.back() += lowercase(name.substr(i, 1));
            letters_ += words_.back().back();
        }
    }

    /// Anywhere in it.
    [[nodiscard]] bool has(Words parts) const {
        return std::any_of(parts.begin(), parts.end(),
                           [&](std::string_view part) { return contains(letters_, part); });
    }

    /// As a word of its own, or as all that follows a prefix such as "u".
    [[nodiscard]] bool is(Words words) const {
        return std::any_of(words.begin(), words.end(), [&](std::string_view word) {
            return std::count(words_.begin(), words_.end(), word) > 0 || letters_ == word ||
                   letters_ == "u" + std::string(word);
        });
    }

    [[nodiscard]] bool ofLamp() const { return has({"light", "lamp", "spot", "torch", "luz"}); }

private:
    std::vector<std::string> words_;
    std::string letters_;
};

Guesses forAttribute(const Name& name, int rows) {
    if (name.has({"tangent", "binormal"}))
        return {};
    if (name.has({"norm", "nrm"}))
        return {"vertex.normal"};
    if (rows == 2 || name.has({"texc", "texture"}) || name.is({"uv", "tex"}))
        return {"vertex.uv"};
    if (name.has({"color", "colour"}))
        return {"material.color"};
    return name.has({"pos", "vert", "coord"}) ? Guesses{"vertex.position"} : Guesses();
}

Guesses forMatrix(const Name& name) {
    if (name.has({"norm", "transp"}) || name.is({"n", "nm", "it"}))
        return {name.has({"world"}) ? "matrix.world_normal" : "matrix.normal"};
    if (name.ofLamp() || name.has({"inv", "shadow", "tex", "bone"}))
        return {};
    const bool all = name.has({"mvp", "pvm", "wvp"});
    const bool model = all || name.has({"model", "world", "object"}) || name.is({"m", "mv", "vm"});
    const bool view = all || name.has({"view", "camera", "eye"}) || name.is({"v", "mv", "vm", "vp", "pv"});
    const bool projection = all || name.has({"proj", "persp", "clip"}) || name.is({"p", "vp", "pv"});
    if (projection)
        return {model  ? "matrix.model_view_projection"
                : view ? "matrix.view_projection"
                       : "matrix.projection"};
    return model || view ? Guesses{!view   ? "matrix.model"
                                   : model ? "matrix.model_view"
                                           : "matrix.view"}
                         : Guesses();
}

Guesses forColor(const Name& name, bool texture) {
    if (name.has({"fog", "shadow", "normal", "cookie", "sky", "bump"}) || name.is({"rim", "tint"}))
        return {};
    if (name.has({"emis", "emit"}) || name.is({"ke"}))
        return {"material.emission"};
    const std::string term = name.has({"amb"}) || name.is({"ka", "la", "ia", "ma"})              ? "ambient"
                             : name.has({"spec"}) || name.is({"ks", "ls", "is", "ms"})           ? "specular"
                             : name.has({"diff", "albedo"}) || name.is({"kd", "ld", "id", "md"}) ? "diffuse"
                             : name.has({"color", "colour", "intensit", "radiance"}) || name.is({"col"}) ||
                                     (texture && name.has({"tex"}))
                                 ? "color"
                                 : "";
    if (term.empty())
        return {};
    if (name.has({"prod"}) && term != "color")
        return {"product." + term};
    if (term == "ambient" && name.has({"scene", "global", "lightmodel", "ambientlight", "world"}))
        return {"scene.ambient"};
    if (texture || name.has({"material", "object", "surface", "albedo", "base", "reflect"}) ||
        name.is({"mat", "ka", "kd", "ks", "ma", "md", "ms"}))
        return {"material." + term};
    if (name.ofLamp() || name.has({"intensit", "radiance"}) || name.is({"la", "ld", "ls", "ia", "id", "is"}))
        return {"light." + term};
    return term == "ambient" ? Guesses{"material.ambient", "light.ambient", "scene.ambient"}
                             : Guesses{"material." + term, "light." + term};
}

Guesses forVector(const Name& name) {
    if (name.has({"atten"}))
        return {"light.attenuation"};
    if (Guesses colors = forColor(name, false); !colors.empty())
        return colors;
    const bool camera = !name.ofLamp() && name.has({"cam", "view", "eye"});
    if (name.has({"dir", "axis"}) && !name.has({"pos"}))
        return camera ? Guesses() : Guesses{"light.direction"};
    if (camera)
        return {"camera.position"};
    return name.has({"pos", "location", "origin"}) ? Guesses{"light.position"} : Guesses();
}

/// A cutoff's unit is only a first guess, which the pictures then settle.
Guesses forNumber(const Name& name) {
    if (name.has({"shin", "gloss", "phong"}) || name.is({"ns"}) ||
        (name.has({"spec"}) && name.has({"pow", "exp"})))
        return {"material.shininess"};
    if (name.has({"const"}) || name.is({"kc"}))
        return {"light.constant"};
    if (name.has({"linear"}) || name.is({"kl"}))
        return {"light.linear"};
    if (name.has({"quad"}) || name.is({"kq"}))
        return {"light.quadratic"};
    if (name.is({"ka", "kd", "ks"}))
        return forColor(name, false);
    if (name.has({"spotexp"}))
        return {"light.exponent"};
    if (!name.has({"cut", "angle", "cone", "inner", "outer", "limit", "umbra", "aperture"}) ||
        name.has({"exp", "alpha"}))
        return {};
    const bool degrees = name.has({"deg", "angle"}) && !name.has({"cos"});
    const std::string outer = degrees ? "light.cutoff_degrees" : "light.cos_cutoff";
    const std::string inner = degrees ? "light.inner_cutoff_degrees" : "light.cos_inner_cutoff";
    return name.has({"inner"})   ? Guesses{inner}
           : name.has({"outer"}) ? Guesses{outer}
                                 : Guesses{outer, inner};
}

Guesses guessesFor(const Variable& variable) {
    const Name name(variable.name);
    if (variable.attribute)
        return forAttribute(name, variable.rows);
    if (variable.base == Variable::Base::sampler2D)
        return forColor(name, true);
    if (variable.base != Variable::Base::real || variable.rows == 2)
        return {};
    return variable.columns > 1 ? forMatrix(name) : variable.rows > 1 ? forVector(name) : forNumber(name);
}

} // namespace

Inputs likelyInputs(const std::vector<Variable>& variables) {
    const bool hasSpot = std::any_of(variables.begin(), variables.end(), [](const Variable& variable) {
        return Name(variable.name).has({"spot", "flash"});
    });
    Inputs inputs;
    std::vector<std::pair<std::string, Guesses>> open;
    for (const Variable& variable : variables) {
        const Guesses guesses = guessesFor(variable);
        const std::size_t bracket = variable.name.find('[');
        const bool laterElement =
            bracket != std::string::npos && variable.name.compare(bracket, 3, "[0]") != 0;
        if (!laterElement &&
            !(hasSpot && Name(variable.name).has({"dirlight", "directional", "pointlight", "sun"}))) {
            inputs[variable.name].constant = guesses.empty() ? variable.initial : std::vector<float>();
            open.emplace_back(variable.name, guesses);
        } else if (guesses == Guesses{"light.constant"} || guesses == Guesses{"light.attenuation"}) {
            inputs[variable.name].constant = {1}; // or the lamp's black is divided by zero
        } else if (guesses == Guesses{"light.direction"}) {
            inputs[variable.name].constant = {0, 0, -1};
        }
    }
    // Those whose names leave no doubt choose first.
    std::stable_sort(open.begin(), open.end(),
                     [](const auto& a, const auto& b) { return a.second.size() < b.second.size(); });
    std::set<std::string> taken;
    for (const auto& [name, guesses] : open) {
        const auto free = std::find_if(guesses.begin(), guesses.end(),
                                       [&](const std::string& guess) { return taken.count(guess) == 0; });
        if (free != guesses.end())
            inputs[name].meaning = findMeaning(*taken.insert(*free).first);
    }
    return inputs;
}

} // namespace spotlab::grader
