#pragma once

#include "grader/blame/proof.h"

#include <set>

namespace spotlab::grader {

/// A solution, and the trials that were made from it.
struct Answer {
    Answer(Shader shader, const Assignment& assignment);

    Shader solution;
    Names names;
    Terms terms;
    std::vector<Trial> trials;
};

struct Finding {
    std::vector<Topic> topics;
    std::string text;
    bool cause = false; ///< it is proved, is more than something missing, and leaves nothing unexplained
};

/// A student's shader in every trial.
class Exam {
public:
    /// Draws the pictures. Both must outlive this.
    Exam(Answer& answer, Shader& student);

    /// The trials whose pictures are not the solution's.
    [[nodiscard]] std::vector<std::size_t> wrongPictures() const;
    [[nodiscard]] const Image& picture(std::size_t trial) const { return pictures_[trial]; }

    /// Finds out why they are not.
    std::vector<Finding> diagnose();

    /// After diagnose(): whether some trial shows a topic at work. One mistake may leave another's dark.
    [[nodiscard]] bool shows(Topic topic) const;

private:
    enum class Result {
        right,
        excused, ///< wrong only by as much as its base or its ambient light is
        proved,
        wrong,
        skipped, ///< wrong, but so is something that it needs
    };

    void judge(Proof& proof, std::set<std::string>& tried);
    [[nodiscard]] std::vector<Finding> observations() const;
    [[nodiscard]] bool isMovedByMatrices(std::size_t trial) const;
    [[nodiscard]] std::size_t indexOf(const std::string& name) const;
    [[nodiscard]] bool needsOneThatIs(Result result, std::size_t trial) const;
    [[nodiscard]] bool isFair(std::size_t trial) const;
    [[nodiscard]] bool misplaced(std::size_t trial) const;
    [[nodiscard]] float gainFromAttenuation() const;
    [[nodiscard]] bool isExcused(std::size_t trial, float gain) const;

    Answer& answer_;
    const std::vector<Trial>& trials_;
    Shader& student_;
    std::vector<Image> pictures_;
    std::vector<Result> results_;
};

} // namespace spotlab::grader
