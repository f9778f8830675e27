#pragma once

#include "grader/blame/mistakes.h"
#include "grader/trials/trials.h"

namespace spotlab::grader {

/// Finds mistakes that, made in the right answer, reproduce a student's pictures.
///
/// A mistake in a value is made by giving the solution that value. Any other is made in the Equation, which
/// stands for the solution only in those trials in which it draws the solution's picture.
class Proof {
public:
    /// `pictures` are the student's, one for each trial; `discards` is whether they have holes. All the
    /// arguments must outlive this.
    Proof(Shader& solution, const Terms& terms, const Names& names, const std::vector<Trial>& trials,
          const std::vector<Image>& pictures, bool discards);

    /// Whether the right answer, with the mistakes proved so far, draws the student's picture.
    [[nodiscard]] bool reproduces(std::size_t trial) const { return reproduced_[trial]; }

    /// Tries to prove one more mistake, or two, that reproduce this trial and the rest of its group.
    void extend(std::size_t trial);

    /// Call once every trial has had its turn. If a mistake then turns out to be needless, or to fit only
    /// some of the pictures that it changes, this forgets all proofs, leaves only the other proved mistakes
    /// to be tried again, and returns true.
    bool retractOne();

    [[nodiscard]] const std::vector<Mistake>& proved() const { return proved_; }

private:
    using Hypothesis = std::vector<const Mistake*>;

    void fit();
    [[nodiscard]] Coloring modelOf(std::size_t trial, const Hypothesis& more) const;
    [[nodiscard]] Coloring predict(std::size_t trial, const Hypothesis& more) const;
    [[nodiscard]] std::vector<bool> test(std::size_t trial, const Hypothesis& more);
    [[nodiscard]] bool contradicts(std::size_t trial, const Hypothesis& more,
                                   const Coloring& predicted) const;
    [[nodiscard]] long errorOf(const Hypothesis& more, const std::vector<bool>& reproduced) const;
    [[nodiscard]] bool areRivals(const Hypothesis& first, const Hypothesis& second,
                                 const std::vector<bool>& reproduced) const;
    [[nodiscard]] bool fitsGroup(std::size_t trial, const Hypothesis& more) const;
    [[nodiscard]] bool restsOnReproduced(std::size_t trial) const;
    [[nodiscard]] bool isSound(const Mistake& mistake, const std::vector<Coloring>& with,
                               const std::vector<Coloring>& without) const;
    [[nodiscard]] std::vector<Coloring> predictAll() const;
    void forgetProofs();
    bool adoptBest(std::size_t trial, const std::vector<Hypothesis>& candidates);

    Shader& solution_;
    const Names& names_;
    const std::vector<Trial>& trials_;
    const std::vector<Image>& pictures_;
    Equation equation_;
    std::vector<Mistake> conventions_; ///< in which the solution differs from OpenGL's equation
    std::vector<bool> modelled_;       ///< for each trial, whether the equation draws the solution's picture
    std::vector<Mistake> mistakes_;
    std::vector<Mistake> proved_;
    std::vector<bool> reproduced_;
    int comparisons_ = 0; ///< of whole pictures, so far
};

} // namespace spotlab::grader
