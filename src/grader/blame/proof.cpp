#include "grader/blame/proof.h"

#include "image/error_metrics.h"

#include <algorithm>

namespace spotlab::grader {
namespace {

constexpr int dark = 8;                  // levels: a picture with no more than this shows nothing
constexpr std::size_t samplesToFit = 60; // of each trial
constexpr int maxConventions = 12;
constexpr int maxComparisons = 5000; // a second or two; after that, what is left is only described

/// Many mistakes draw black or white, so neither proves any.
bool isTelling(Pixel color) {
    return glm::any(glm::greaterThan(color, Pixel(dark)) && glm::lessThan(color, Pixel(255)));
}

/// The share of the samples at which two colourings are further apart than the tolerance.
double shareApart(const Coloring& one, const Coloring& other, const Surface& surface) {
    const auto apart = [&](const Sample& s) { return levelsBetween(one(s), other(s)) > tolerance; };
    return double(std::count_if(surface.samples.begin(), surface.samples.end(), apart)) /
           double(surface.samples.size());
}

bool has(const std::vector<const Mistake*>& mistakes, bool Mistake::*flag) {
    return std::all_of(mistakes.begin(), mistakes.end(),
                       [&](const Mistake* mistake) { return mistake->*flag; });
}

std::string findingsOf(const std::vector<const Mistake*>& mistakes) {
    std::string text;
    for (const Mistake* mistake : mistakes)
        text += mistake->finding;
    return text;
}

} // namespace

Proof::Proof(Shader& solution, const Terms& terms, const Names& names, const std::vector<Trial>& trials,
             const std::vector<Image>& pictures, bool discards)
    : solution_(solution), names_(names), trials_(trials), pictures_(pictures), equation_(equationOf(terms)) {
    fit();
    mistakes_.erase(std::remove_if(mistakes_.begin(), mistakes_.end(),
                                   [&](const Mistake& m) { return m.discards && !discards; }),
                    mistakes_.end());
    for (std::size_t i = 0; i < trials.size(); ++i)
        modelled_.push_back(agree(trials[i].expected, modelOf(i, {}), *trials[i].setup.surface));
    forgetProofs();
}

void Proof::forgetProofs() {
    proved_.clear();
    reproduced_.clear();
    comparisons_ = 0;
    for (std::size_t i = 0; i < trials_.size(); ++i)
        reproduced_.push_back(
            agree(trials_[i].expected, coloringOf(pictures_[i]), *trials_[i].setup.surface));
}

/// Adopts one convention after another, each time the one that brings the equation nearest to the solution.
void Proof::fit() {
    const auto errorWith = [&](const Hypothesis& more, long limit) {
        long error = 0;
        for (std::size_t i = 0; i < trials_.size() && error < limit; ++i) {
            const Coloring model = modelOf(i, more);
            const std::vector<Sample>& samples = trials_[i].setup.surface->samples;
            for (std::size_t s = 0; s < std::min(samples.size(), samplesToFit) && !trials_[i].behindLamp;
                 ++s) {
                const glm::ivec2 at = samples[s].pixel;
                error += std::clamp(levelsBetween(model(samples[s]), trials_[i].expected.at(at.x, at.y)) - 1,
                                    0, 20);
            }
        }
        return error;
    };
    Equation right = equation_;
    Values unused;
    for (int round = 0; round <= maxConventions; ++round) {
        mistakes_ = mistakesIn(right, names_);
        long least = round < maxConventions ? errorWith({}, 1L << 30) - 10 : 0;
        const Mistake* best = nullptr;
        for (const Mistake& mistake : mistakes_) {
            if (const long error = mistake.convention ? errorWith({&mistake}, least) : least; error < least) {
                least = error;
                best = &mistake;
            }
        }
        if (best == nullptr)
            return;
        conventions_.emplace_back(*best).make(right, unused);
    }
}

Coloring Proof::modelOf(std::size_t trial, const Hypothesis& more) const {
    Equation equation = equation_;
    Setup setup = trials_[trial].setup;
    for (const std::vector<Mistake>* known : {&conventions_, &proved_}) {
        for (const Mistake& mistake : *known)
            mistake.make(equation, setup.values);
    }
    for (const Mistake* mistake : more)
        mistake->make(equation, setup.values);
    return coloringOf(std::move(equation), setup);
}

/// Empty if the mistakes cannot be made in this trial.
Coloring Proof::predict(std::size_t trial, const Hypothesis& more) const {
    if (modelled_[trial])
        return modelOf(trial, more);
    Hypothesis all;
    for (const Mistake& mistake : proved_)
        all.push_back(&mistake);
    all.insert(all.end(), more.begin(), more.end());
    if (!has(all, &Mistake::inValues))
        return {};
    Equation unused;
    Setup setup = trials_[trial].setup;
    for (const Mistake* mistake : all)
        mistake->make(unused, setup.values);
    return
        [picture = pictureOf(solution_, setup)](const Sample& sample) { return coloringOf(picture)(sample); };
}

/// Whether `more` takes a trial that is not reproduced further from the student's picture.
bool Proof::contradicts(std::size_t trial, const Hypothesis& more, const Coloring& predicted) const {
    const Trial& own = trials_[trial];
    const Surface& surface = *own.setup.surface;
    const Image& picture = pictures_[trial];
    if (contrastOf(picture, surface) > dark && contrastOf(own.expected, surface) > dark &&
        peakOf(predicted, surface) == 0)
        return true; // it puts out a light that the student has
    const std::vector<Topic>& topics = more.front()->topics;
    if (own.onlyHints || std::count(topics.begin(), topics.end(), own.topic) == 0)
        return false;
    const Coloring before = predict(trial, {});
    const auto spoilt = std::count_if(surface.samples.begin(), surface.samples.end(), [&](const Sample& s) {
        return isTelling(coloringOf(picture)(s)) && !differs(picture, s.pixel, before(s)) &&
               differs(picture, s.pixel, predicted(s), 2 * tolerance);
    });
    return std::size_t(spoilt) > surface.samples.size() / 20;
}

/// A quick first look, at a few samples of each picture in a trial's group.
bool Proof::fitsGroup(std::size_t trial, const Hypothesis& more) const {
    for (std::size_t i = trial; i < trials_.size() && trials_[i].group == trials_[trial].group; ++i) {
        const Coloring predicted = predict(i, more);
        if (!predicted)
            return reproduced_[i];
        const std::vector<Sample>& samples = trials_[i].setup.surface->samples;
        int wrong = 0;
        for (std::size_t s = 0; s < std::min(samples.size(), 3 * samplesToFit); ++s) {
            if (differs(pictures_[i], samples[s].pixel, predicted(samples[s])) && ++wrong > 7)
                return false;
        }
    }
    return true;
}

/// Which trials are reproduced with `more`. Empty if that is not a proof.
std::vector<bool> Proof::test(std::size_t trial, const Hypothesis& more) {
    if (!fitsGroup(trial, more))
        return {};
    std::vector<bool> reproduced = reproduced_;
    bool seen = has(more, &Mistake::omission);
    for (std::size_t step = 0; step < trials_.size(); ++step) {
        const std::size_t i = (trial + step) % trials_.size();
        const std::vector<Sample>& samples = trials_[i].setup.surface->samples;
        const Coloring predicted = predict(i, more);
        ++comparisons_;
        // Behind the lamp pow() is undefined, so a picture there can only speak for a mistake.
        if (predicted && !(trials_[i].behindLamp && reproduced_[i]))
            reproduced[i] = agree(pictures_[i], predicted, *trials_[i].setup.surface, 0.004);
        if (reproduced[i]) {
            const auto telling = [&](const Sample& sample) {
                return isTelling(coloringOf(pictures_[i])(sample));
            };
            seen = seen || (!reproduced_[i] && std::any_of(samples.begin(), samples.end(), telling));
        } else if (i == trial ||
                   (!trials_[i].behindLamp && (reproduced_[i] || trials_[i].group == trials_[trial].group ||
                                               (predicted && contradicts(i, more, predicted))))) {
            return {};
        }
    }
    return seen ? reproduced : std::vector<bool>();
}

long Proof::errorOf(const Hypothesis& more, const std::vector<bool>& reproduced) const {
    long error = 0;
    for (std::size_t i = 0; i < trials_.size(); ++i) {
        const Coloring predicted = reproduced[i] && !reproduced_[i] ? predict(i, more) : Coloring();
        for (const Sample& sample : trials_[i].setup.surface->samples)
            error += predicted ? std::min(levelsBetween(predicted(sample), coloringOf(pictures_[i])(sample)),
                                          tolerance)
                               : 0;
    }
    return error;
}

/// Whether two hypotheses differ in a trial that neither reproduces, so that nothing tells which was made.
bool Proof::areRivals(const Hypothesis& first, const Hypothesis& second,
                      const std::vector<bool>& reproduced) const {
    for (std::size_t i = 0; i < trials_.size() && findingsOf(first) != findingsOf(second); ++i) {
        if (reproduced[i] || trials_[i].behindLamp)
            continue;
        const Coloring one = predict(i, first);
        const Coloring other = predict(i, second);
        const std::vector<Sample>& samples = trials_[i].setup.surface->samples;
        if (one && other && std::any_of(samples.begin(), samples.end(), [&](const Sample& s) {
                return levelsBetween(one(s), other(s)) > dark;
            }))
            return true;
    }
    return false;
}

bool Proof::adoptBest(std::size_t trial, const std::vector<Hypothesis>& candidates) {
    std::vector<std::pair<Hypothesis, std::vector<bool>>> best;
    const auto count = [](const std::vector<bool>& flags) {
        return std::count(flags.begin(), flags.end(), true);
    };
    for (const Hypothesis& candidate : candidates) {
        if (comparisons_ > maxComparisons)
            return false;
        std::vector<bool> reproduced = test(trial, candidate);
        if (!best.empty() && count(reproduced) > count(best.front().second))
            best.clear();
        if (!reproduced.empty() && (best.empty() || count(reproduced) == count(best.front().second)))
            best.emplace_back(candidate, std::move(reproduced));
    }
    if (best.empty())
        return false;

    // Those that draw the very same pictures are one mistake in other words, and the first says least.
    auto chosen = best.begin();
    long least = errorOf(chosen->first, chosen->second);
    for (auto other = std::next(chosen); other != best.end(); ++other) {
        if (!has(chosen->first, &Mistake::omission) && areRivals(chosen->first, other->first, chosen->second))
            return false;
        if (const long error = errorOf(other->first, other->second); 2 * error + 50 < least) {
            least = error;
            chosen = other;
        }
    }
    for (const Mistake* mistake : chosen->first)
        proved_.push_back(*mistake);
    reproduced_ = std::move(chosen->second);
    return true;
}

void Proof::extend(std::size_t trial) {
    std::vector<Hypothesis> candidates;
    candidates.reserve(mistakes_.size());
    for (const Mistake& mistake : mistakes_)
        candidates.push_back({&mistake});
    const std::vector<Sample>& samples = trials_[trial].setup.surface->samples;
    const auto telling = [&](const Sample& sample) {
        return isTelling(coloringOf(pictures_[trial])(sample));
    };
    if (adoptBest(trial, candidates) || !modelled_[trial] ||
        std::none_of(samples.begin(), samples.end(), telling))
        return;

    Hypothesis related;
    for (const Mistake& mistake : mistakes_) {
        if (mistake.topics == std::vector{trials_[trial].topic})
            related.push_back(&mistake);
    }
    candidates.clear();
    for (std::size_t first = 0; first < related.size(); ++first) {
        for (std::size_t second = first + 1; second < related.size(); ++second)
            candidates.push_back({related[first], related[second]});
    }
    adoptBest(trial, candidates);
}

std::vector<Coloring> Proof::predictAll() const {
    std::vector<Coloring> all;
    all.reserve(trials_.size());
    for (std::size_t i = 0; i < trials_.size(); ++i)
        all.push_back(predict(i, {}));
    return all;
}

bool Proof::restsOnReproduced(std::size_t trial) const {
    for (std::size_t i = 0; i < trial; ++i) {
        if (!reproduced_[i] &&
            (trials_[trial].needsGroupOf(trials_[i]) || trials_[trial].base == trials_[i].name))
            return false;
    }
    return true;
}

/// A picture that a mistake changes and does not reproduce speaks against it. But if there is plainly another
/// mistake too, only the pictures that ask about its own topic and nothing else do.
bool Proof::isSound(const Mistake& mistake, const std::vector<Coloring>& with,
                    const std::vector<Coloring>& without) const {
    bool needed = false;
    bool another = false;
    bool against = false;
    bool plainlyAgainst = false;
    for (std::size_t i = 0; i < trials_.size(); ++i) {
        const Trial& trial = trials_[i];
        if (!with[i] || !without[i])
            continue;
        const bool changes = shareApart(with[i], without[i], *trial.setup.surface) > 0;
        needed = needed || changes;
        if (trial.behindLamp || agree(pictures_[i], with[i], *trial.setup.surface, 0.03))
            continue;
        another = another || !changes;
        against = against || changes;
        const bool own = std::count(mistake.topics.begin(), mistake.topics.end(), trial.topic) > 0;
        plainlyAgainst =
            plainlyAgainst || (changes && own && trial.group != "colours" && restsOnReproduced(i));
    }
    return needed && !(another ? plainlyAgainst : against);
}

bool Proof::retractOne() {
    const std::vector<Mistake> all = proved_;
    const std::vector<Coloring> with = predictAll();
    for (std::size_t i = all.size(); i-- > 0;) {
        proved_.erase(proved_.begin() + std::ptrdiff_t(i));
        if (!isSound(all[i], with, predictAll())) {
            mistakes_ = proved_;
            forgetProofs();
            return true;
        }
        proved_ = all;
    }
    return false;
}

} // namespace spotlab::grader
