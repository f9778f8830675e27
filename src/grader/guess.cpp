#include "grader/guess.h"

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"
#include "grader/assignment/likely_meanings.h"
#include "grader/shader/canvas.h"
#include "grader/shader/glsl_text.h"
#include "grader/trials/behaviour.h"

#include <glm/gtx/component_wise.hpp>

#include <algorithm>

namespace spotlab::grader {
namespace {

using Meanings = std::vector<std::string_view>;

constexpr int maxAttempts = 6000; // in one search: a few seconds

class Guesser {
public:
    Guesser(Shader& shader, Assignment& assignment)
        : shader_(shader), assignment_(assignment), inputs_(assignment.inputs) {}

    void guess() {
        const Meanings placing{"matrix.model",           "matrix.view",
                               "matrix.projection",      "matrix.model_view",
                               "matrix.view_projection", "matrix.model_view_projection"};
        // Attribute 0 gets gl_Vertex's values on some drivers, so a picture alone does not prove it placed.
        const std::string code = withoutComments(shader_.sources().vertex.text);
        const bool builtIn = hasWord(code, "gl_Vertex") || hasWord(code, "ftransform");
        search({placing, {"vertex.position"}}, [&] {
            return (builtIn || usesOf(*findMeaning("vertex.position")) > 0) && placesObjectsRightly(shader_);
        });

        const Meanings cutoffs{"light.cos_cutoff",           "light.cutoff_degrees",
                               "light.cutoff_radians",       "light.cos_inner_cutoff",
                               "light.inner_cutoff_degrees", "light.inner_cutoff_radians"};
        const bool coned =
            search({cutoffs, {"light.direction", "light.toward", "light.position"}, {"vertex.normal"}},
                   [&] { return drawsTheConeRightly(shader_); });
        for (auto& [name, input] : inputs_) {
            if (!coned && among(cutoffs, input.meaning))
                input.meaning = nullptr; // its unit is not known
        }

        for (const Variable& variable : shader_.variables()) {
            if (isOpen(variable) && variable.base == Variable::Base::real && variable.size() == 1)
                place(variable,
                      meaningsOfNumber([&](float number) -> Shader& { return with(variable, number); }));
        }
        findSpace();
        for (const Variable& variable : shader_.variables()) {
            if (isOpen(variable) && (variable.sampler || (variable.columns == 1 && variable.rows >= 3)) &&
                !variable.attribute)
                place(variable,
                      meaningsOfColor([&](float level) -> Shader& { return with(variable, level); }));
        }
        dropAbsentTopics();
    }

private:
    static bool among(const Meanings& meanings, const Meaning* meaning) {
        return meaning != nullptr && std::count(meanings.begin(), meanings.end(), meaning->name) > 0;
    }

    [[nodiscard]] bool isOpen(const Variable& variable) const {
        const auto input = inputs_.find(variable.name);
        return input != inputs_.end() && input->second.meaning == nullptr && input->second.constant.empty();
    }

    /// What a meaning stands for, whatever its unit, sign or other name. A solution takes each once.
    static std::string_view quantityOf(const Meaning& meaning) {
        const std::string_view name = meaning.name;
        return contains(name, "inner")    ? "inner"
               : contains(name, "cutoff") ? "cutoff"
               : name == "light.toward"   ? "light.direction"
               : name == "light.color"    ? "light.diffuse"
               : name == "material.color" ? "material.diffuse"
                                          : name;
    }

    [[nodiscard]] std::ptrdiff_t usesOf(const Meaning& meaning) const {
        return std::count_if(inputs_.begin(), inputs_.end(), [&](const auto& entry) {
            return entry.second.meaning != nullptr &&
                   quantityOf(*entry.second.meaning) == quantityOf(meaning);
        });
    }

    /// Gives the shader the inputs so far, and to those that are open a value that lets light through.
    void bind(Inputs inputs) {
        for (const Variable& variable : shader_.variables()) {
            const bool whole = variable.base != Variable::Base::real || variable.columns > 1;
            if (isOpen(variable) && inputs[variable.name].constant.empty() && !variable.attribute &&
                variable.base != Variable::Base::boolean)
                inputs[variable.name].constant = {whole ? 1.0F : 0.55F};
            else if (isOpen(variable) && inputs[variable.name].constant.empty())
                inputs.erase(variable.name);
        }
        shader_.setInputs(inputs, assignment_.space);
    }

    Shader& with(const Variable& variable, float number) {
        Inputs inputs = inputs_;
        inputs[variable.name].constant = {number};
        bind(inputs);
        return shader_;
    }

    void place(const Variable& variable, const Meanings& meanings) {
        const auto free = std::find_if(meanings.begin(), meanings.end(), [&](std::string_view name) {
            return usesOf(*findMeaning(name)) == 0;
        });
        if (free != meanings.end())
            inputs_[variable.name].meaning = findMeaning(*free);
    }

    /// Changes as few inputs as will pass `test`, or none if no change does. An input may take any meaning
    /// in the same family as its own, and an open one any at all.
    bool search(const std::vector<Meanings>& families, const std::function<bool()>& test) {
        choices_.clear();
        for (const Variable& variable : shader_.variables()) {
            const auto input = inputs_.find(variable.name);
            if (input == inputs_.end() || variable.base != Variable::Base::real)
                continue;
            std::vector<const Meaning*> others;
            for (const Meanings& family : families) {
                for (const std::string_view name : family) {
                    const Meaning* meaning = findMeaning(name);
                    const bool apt = fits(variable, {meaning}) &&
                                     variable.attribute == (meaning->kind == Meaning::Kind::vertex) &&
                                     (meaning->kind != Meaning::Kind::number || variable.size() == 1);
                    if (apt && meaning != input->second.meaning &&
                        (isOpen(variable) || among(family, input->second.meaning)))
                        others.push_back(meaning);
                }
            }
            if (!others.empty())
                choices_.emplace_back(&input->second, std::move(others));
        }
        attempts_ = 0;
        for (std::size_t changes = 0; changes <= std::min<std::size_t>(choices_.size(), 6); ++changes) {
            if (change(0, changes, test))
                return true;
        }
        return false;
    }

    /// Tries every way to change `count` of the inputs from `first` on.
    bool change(std::size_t first, std::size_t count, const std::function<bool()>& test) {
        if (count == 0) {
            const auto twice = [&](const auto& choice) {
                return choice.first->meaning != nullptr && usesOf(*choice.first->meaning) > 1;
            };
            if (std::any_of(choices_.begin(), choices_.end(), twice))
                return false;
            ++attempts_;
            bind(inputs_);
            return test();
        }
        for (std::size_t i = first; i < choices_.size() && attempts_ < maxAttempts; ++i) {
            auto& [input, others] = choices_[i];
            const Meaning* own = input->meaning;
            for (const Meaning* other : others) {
                input->meaning = other;
                if (change(i + 1, count - 1, test))
                    return true;
            }
            input->meaning = own;
        }
        return false;
    }

    /// In the right space, with the right normal matrix, a picture does not change with the matrices.
    void findSpace() {
        const bool hasCamera = usesOf(*findMeaning("camera.position")) > 0;
        const Space likely = hasCamera ? Space::world : Space::eye;
        for (const bool stretched : {true, false}) {
            for (const Space space : {likely, hasCamera ? Space::eye : Space::world}) {
                assignment_.space = space;
                if (search({{"matrix.normal", "matrix.world_normal"},
                            {"matrix.model", "matrix.view", "matrix.model_view"},
                            {"camera.position"}},
                           [&] { return ignoresTheMatrices(shader_, stretched); }))
                    return;
            }
        }
        assignment_.space = likely;
    }

    /// No points for what the solution does not have.
    void dropAbsentTopics() {
        bind(inputs_);
        const Terms terms = termsOf(shader_);
        if (terms.colorsOf(Topic::diffuse).empty())
            return;
        for (const Topic term : {Topic::ambient, Topic::specular})
            assignment_.points[std::size_t(term)] = terms.colorsOf(term).empty() ? 0 : 1;
        Values values = neutralSetup(surfaces().patch).values;
        for (const Color color : lightColors)
            values[color] *= 0.4F;
        const glm::vec3 fading =
            measureTerms(shader_, values, 1, 1)[1] - measureTerms(shader_, values, 1, 3)[1];
        if (!glm::any(terms.attenuation) && glm::compMax(glm::abs(fading)) < 0.01F)
            assignment_.points[std::size_t(Topic::attenuation)] = 0;
    }

    Shader& shader_;
    Assignment& assignment_;
    Inputs& inputs_;
    std::vector<std::pair<Input*, std::vector<const Meaning*>>> choices_;
    int attempts_ = 0;
};

} // namespace

Assignment guessAssignment(const Submission& solution) {
    Assignment assignment;
    assignment.title = stemOf(solution.fragment);
    assignment.solution = solution;
    const Sources sources = solutionOf(assignment, {});
    const Canvas canvas({sources});
    Linked linked = link(sources);
    if (!linked.errors.empty())
        throw InputError(solution.fragment,
                         linked.errors.front() + (solution.vertex.empty()
                                                      ? ". If it has a vertex shader, add --vertex-shader"
                                                      : ""));
    Shader shader(std::move(linked.program), sources, assignment, sources.vertex);
    assignment.inputs = likelyInputs(shader.variables());
    Guesser(shader, assignment).guess();
    return assignment;
}

} // namespace spotlab::grader
