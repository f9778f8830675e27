#include "grader/exam.h"

#include "base/text.h"
#include "grader/blame/observation.h"
#include "grader/shader/glsl_text.h"
#include "image/error_metrics.h"

#include <glm/gtx/component_wise.hpp>

#include <algorithm>

namespace spotlab::grader {
namespace {

constexpr int coverageSide = 48;
constexpr int faint = 20; // levels: too few to divide by

/// How many pixels only the first shader draws.
std::size_t drawnOnlyBy(Shader& first, Shader& second, const Setup& setup) {
    const std::vector<bool> one = coverageOf(first, setup, coverageSide);
    const std::vector<bool> other = coverageOf(second, setup, coverageSide);
    std::size_t count = 0;
    for (std::size_t i = 0; i < one.size(); ++i)
        count += one[i] && !other[i] ? 1U : 0U;
    return count;
}

/// The order in which to fix things, which is also that of the starter's gaps.
std::ptrdiff_t rankOf(const Finding& finding) {
    constexpr std::array order{Topic::transforms,  Topic::diffuse,  Topic::cone,
                               Topic::attenuation, Topic::specular, Topic::ambient};
    return std::find_first_of(order.begin(), order.end(), finding.topics.begin(), finding.topics.end()) -
           order.begin();
}

/// A picture, and the part of it that is ambient light.
struct Layers {
    const Image& whole;
    Image ambient;

    [[nodiscard]] glm::vec3 direct(const Sample& sample) const {
        return glm::vec3(coloringOf(whole)(sample)) - glm::vec3(coloringOf(ambient)(sample));
    }
};

} // namespace

Answer::Answer(Shader shader, const Assignment& assignment)
    : solution(std::move(shader)), names(assignment, solution.sources()), terms(termsOf(solution)),
      trials(trialsFor(solution, terms, assignment.file.empty())) {}

Exam::Exam(Answer& answer, Shader& student) : answer_(answer), trials_(answer.trials), student_(student) {
    for (const Trial& trial : trials_) {
        const Image& picture = pictures_.emplace_back(pictureOf(student, trial.setup));
        const bool right = agree(trial.expected, coloringOf(picture), *trial.setup.surface);
        results_.push_back(right ? Result::right : trial.onlyHints ? Result::skipped : Result::wrong);
    }
}

std::vector<std::size_t> Exam::wrongPictures() const {
    std::vector<std::size_t> wrong;
    for (std::size_t i = 0; i < trials_.size(); ++i) {
        if (results_[i] == Result::wrong || results_[i] == Result::proved)
            wrong.push_back(i);
    }
    return wrong;
}

std::size_t Exam::indexOf(const std::string& name) const {
    const auto named = [&](const Trial& trial) { return trial.name == name; };
    return std::size_t(std::find_if(trials_.begin(), trials_.end(), named) - trials_.begin());
}

bool Exam::needsOneThatIs(Result result, std::size_t trial) const {
    for (std::size_t i = 0; i < trial; ++i) {
        if (trials_[trial].needsGroupOf(trials_[i]) && results_[i] == result)
            return true;
    }
    return false;
}

/// If the solution itself changes with the matrices, a picture that is already wrong cannot be held to it.
bool Exam::isFair(std::size_t index) const {
    const Trial& trial = trials_[index];
    return !trial.sameAsBase || results_[indexOf(trial.base)] == Result::right ||
           agree(trials_[indexOf(trial.base)].expected, coloringOf(trial.expected), *trial.setup.surface,
                 0.01);
}

bool Exam::misplaced(std::size_t trial) const {
    const Setup& setup = trials_[trial].setup;
    const bool mayDiscard = hasWord(withoutComments(student_.sources().fragment.text), "discard") ||
                            hasWord(withoutComments(answer_.solution.sources().fragment.text), "discard");
    return !mayDiscard &&
           drawnOnlyBy(student_, answer_.solution, setup) + drawnOnlyBy(answer_.solution, student_, setup) >
               coverageSide / 2;
}

/// An attenuation with numbers of its own dims every term alike, by a factor that changes with distance.
/// Returns that factor at distance 1, or else 1.
float Exam::gainFromAttenuation() const {
    const auto gainIn = [&](const char* name) {
        return gainOf(trials_[indexOf(name)], pictures_[indexOf(name)]);
    };
    const float close = gainIn("diffuse-sides");
    const float distant = gainIn("distance");
    return close > 0 && distant > 0 && std::abs(distant / close - 1) > 0.02F ? close : 1;
}

/// Whether a picture is right once the errors that belong to other topics are taken out.
bool Exam::isExcused(std::size_t index, float gain) const {
    const Trial& trial = trials_[index];
    const Surface& surface = *trial.setup.surface;
    const std::size_t base = trial.base.empty() ? index : indexOf(trial.base);
    if (trial.sameAsBase)
        return agree(pictures_[base], coloringOf(pictures_[index]), surface, 0.01);

    const auto layersOf = [&](std::size_t i, const Image& whole, Shader& shader) {
        return Layers{whole, trials_[i].topic == Topic::ambient
                                 ? Image(whole.size())
                                 : pictureOf(shader, withoutDirectLight(trials_[i].setup, answer_.terms))};
    };
    const Layers theirs = layersOf(index, pictures_[index], student_);
    const Layers right = layersOf(index, trial.expected, answer_.solution);
    const bool relative = base != index && results_[base] != Result::right;
    if (!relative && gain == 1 && errorMetrics(theirs.ambient, right.ambient).maxError <= tolerance)
        return false;
    const Layers theirBase = layersOf(base, pictures_[base], student_);
    const Layers rightBase = layersOf(base, trials_[base].expected, answer_.solution);

    std::size_t wrong = 0;
    for (const Sample& sample : surface.samples) {
        glm::vec3 scale(gain);
        if (relative) {
            if (glm::compMin(rightBase.direct(sample)) < faint ||
                glm::compMax(coloringOf(theirBase.whole)(sample)) == 255)
                continue;
            scale = theirBase.direct(sample) / rightBase.direct(sample);
        }
        const glm::vec3 predicted =
            glm::vec3(coloringOf(theirs.ambient)(sample)) + scale * right.direct(sample);
        const int levels = tolerance + int(std::min(2 * glm::compMax(glm::abs(scale)), 20.0F));
        wrong += differs(theirs.whole, sample.pixel, toPixel(predicted / 255.0F), levels) ? 1U : 0U;
    }
    return wrong <= surface.samples.size() / 100;
}

std::vector<Finding> Exam::diagnose() {
    if (wrongPictures().empty())
        return {};
    const std::size_t wall = indexOf("wall");
    if (misplaced(wall)) {
        results_.assign(results_.size(), Result::skipped);
        results_[wall] = Result::wrong;
        return {{{Topic::ambient, Topic::transforms},
                 "The object is not drawn where it should be, so gl_Position is wrong. It is the projection, "
                 "times the view, times the model, times the vertex."}};
    }
    const bool discards = drawnOnlyBy(answer_.solution, student_, trials_[indexOf("cone")].setup) > 0;
    Proof proof(answer_.solution, answer_.terms, answer_.names, trials_, pictures_, discards);
    const std::vector<Result> drawn = results_;
    std::set<std::string> tried;
    // A later proof may explain an earlier picture, so go round until nothing changes.
    for (bool changed = true; changed;) {
        const std::size_t proved = proof.proved().size();
        results_ = drawn;
        judge(proof, tried);
        changed = proof.proved().size() > proved;
        if (!changed && proof.retractOne()) {
            tried.clear();
            changed = true;
        }
    }
    const std::vector<Finding> findings = observations();
    std::vector<Finding> all;
    for (const Mistake& mistake : proof.proved())
        all.push_back({mistake.topics, mistake.finding, !mistake.omission && findings.empty()});
    all.insert(all.end(), findings.begin(), findings.end());
    std::stable_sort(all.begin(), all.end(),
                     [](const Finding& a, const Finding& b) { return rankOf(a) < rankOf(b); });
    return all;
}

bool Exam::isMovedByMatrices(std::size_t trial) const {
    return trials_[trial].sameAsBase && trials_[trial].topic == Topic::transforms && misplaced(trial);
}

/// Gives each wrong picture its result, and extends the proof to each group that has not been tried.
void Exam::judge(Proof& proof, std::set<std::string>& tried) {
    const float gain = gainFromAttenuation();
    for (const std::size_t i : wrongPictures()) {
        const Trial& trial = trials_[i];
        const bool excused =
            (trial.sameAsBase || !proof.reproduces(i)) && isExcused(i, trial.group == "distance" ? 1 : gain);
        const bool blocked =
            needsOneThatIs(Result::wrong, i) || (trial.behindLamp && needsOneThatIs(Result::proved, i));
        if (!proof.reproduces(i) && !excused && !blocked && !isMovedByMatrices(i) &&
            tried.insert(trial.group).second)
            proof.extend(i);
        if (excused || proof.reproduces(i))
            results_[i] = excused ? Result::excused : Result::proved;
        else if (blocked || needsOneThatIs(Result::proved, i) || !isFair(i))
            results_[i] = Result::skipped;
    }
}

/// Describes the first picture of each topic that is still unexplained.
std::vector<Finding> Exam::observations() const {
    std::map<Topic, std::size_t> firstWrong;
    for (std::size_t i = 0; i < trials_.size(); ++i) {
        if (results_[i] == Result::wrong)
            firstWrong.emplace(trials_[i].topic, i);
    }
    const auto seenIn = [&](std::size_t i) {
        return isMovedByMatrices(i)
                   ? "With a model or view matrix that is not the identity, the object is drawn in the "
                     "wrong place. Check which matrices gl_Position is multiplied by, and their order."
                   : observe(trials_[i], pictures_[i], student_, answer_.solution, answer_.names);
    };
    // If the diffuse light and the highlight both have the wrong shape, neither need be at fault itself, and
    // nor need anything else that the lamp does.
    const auto misshapen = [&](Topic term) {
        const auto found = firstWrong.find(term);
        return found != firstWrong.end() && trials_[found->second].base.empty() &&
               gainOf(trials_[found->second], pictures_[found->second]) == 0;
    };
    const bool shared = misshapen(Topic::diffuse) && misshapen(Topic::specular);
    std::vector<Finding> findings;
    std::vector<Topic> ofTheLamp;
    for (const auto& [topic, i] : firstWrong) {
        if (shared && topic != Topic::ambient)
            ofTheLamp.push_back(topic);
        else if (!shared || !contains(trials_[i].group, "lamp-ambient"))
            findings.push_back({{topic}, seenIn(i)});
    }
    if (shared)
        findings.push_back(
            {ofTheLamp, "The diffuse light and the highlight are both off, so look first at what they share: "
                        "the normal, the vector to the lamp, the cone and the attenuation. " +
                            seenIn(firstWrong[Topic::diffuse])});
    return findings;
}

bool Exam::shows(Topic topic) const {
    bool asked = false;
    for (std::size_t i = 0; i < trials_.size(); ++i) {
        const Trial& trial = trials_[i];
        const Surface& surface = *trial.setup.surface;
        if ((trial.topic != topic && trial.alsoShows != topic) || trial.onlyHints ||
            contrastOf(trial.expected, surface) < faint)
            continue;
        asked = true;
        if (results_[i] != Result::wrong && results_[i] != Result::skipped &&
            contrastOf(pictures_[i], surface) >= faint / 2)
            return true;
    }
    return !asked || topic == Topic::ambient;
}

} // namespace spotlab::grader
