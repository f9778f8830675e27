#include "grader/blame/names.h"

#include "base/text.h"
#include "grader/shader/glsl_text.h"

namespace spotlab::grader {
namespace {

bool readsFixedFunction(const Sources& sources) {
    const std::string code = withoutComments(sources.vertex.text + "\n" + sources.fragment.text);
    return contains(code, "gl_LightSource") || contains(code, "gl_FrontLightProduct");
}

} // namespace

Names::Names(const Assignment& assignment, const Sources& solution)
    : fixedFunction_(readsFixedFunction(solution)), space_(assignment.space) {
    for (const auto& [name, input] : assignment.inputs) {
        if (input.meaning != nullptr)
            names_.emplace(input.meaning->name, name);
    }
    if (fixedFunction_)
        names_.insert({{"light.position", "gl_LightSource[0].position"},
                       {"light.direction", "spotDirection"},
                       {"light.cos_cutoff", "spotCosCutoff"},
                       {"light.cutoff_degrees", "spotCutoff"},
                       {"light.exponent", "spotExponent"},
                       {"light.constant", "constantAttenuation"},
                       {"light.linear", "linearAttenuation"},
                       {"light.quadratic", "quadraticAttenuation"},
                       {"light.ambient", "gl_LightSource[0].ambient"},
                       {"light.diffuse", "gl_LightSource[0].diffuse"},
                       {"light.specular", "gl_LightSource[0].specular"},
                       {"scene.ambient", "gl_LightModel.ambient"},
                       {"material.ambient", "gl_FrontMaterial.ambient"},
                       {"material.diffuse", "gl_FrontMaterial.diffuse"},
                       {"material.specular", "gl_FrontMaterial.specular"},
                       {"material.emission", "gl_FrontMaterial.emission"},
                       {"material.shininess", "gl_FrontMaterial.shininess"},
                       {"matrix.normal", "gl_NormalMatrix"}});
}

std::string Names::of(const std::vector<std::string_view>& meanings) const {
    for (const std::string_view meaning : meanings) {
        if (const auto found = names_.find(meaning); found != names_.end())
            return "`" + found->second + "`";
    }
    return {};
}

std::string Names::of(Color color, bool orProduct) const {
    constexpr std::array<std::array<const char*, 3>, 9> meanings{{
        {"", "", ""},
        {"light.ambient", "", "product.ambient"},
        {"light.diffuse", "light.color", "product.diffuse"},
        {"light.specular", "", "product.specular"},
        {"scene.ambient", "", ""},
        {"material.ambient", "", "product.ambient"},
        {"material.diffuse", "material.color", "product.diffuse"},
        {"material.specular", "", "product.specular"},
        {"material.emission", "", ""},
    }};
    const auto& [own, shared, product] = meanings[std::size_t(color)];
    return of({own, shared, orProduct ? product : ""});
}

std::string Names::cutoff() const {
    return of({"light.cos_cutoff", "light.cutoff_degrees", "light.cutoff_radians"});
}

std::string Names::innerCutoff() const {
    return of({"light.cos_inner_cutoff", "light.inner_cutoff_degrees", "light.inner_cutoff_radians"});
}

std::string Names::coefficient(int index) const {
    const std::string own =
        of({std::array{"light.constant", "light.linear", "light.quadratic"}[std::size_t(index)]});
    const std::string all = of({"light.attenuation"});
    return !own.empty() || all.empty() ? own : all.substr(0, all.size() - 1) + "." + "xyz"[index] + "`";
}

} // namespace spotlab::grader
