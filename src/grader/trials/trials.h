#pragma once

#include "grader/trials/terms.h"

// The grader's questions. Each trial is a small scene in which one thing matters and all else is neutral,
// so that a wrong picture points at one topic.

namespace spotlab::grader {

struct Trial {
    std::string name;  ///< its group's, with a number from the second on
    std::string group; ///< the trials of a group ask one thing with different numbers
    Topic topic;
    std::string subject; ///< what is wrong if it fails, as the start of a sentence
    Setup setup;
    Image expected; ///< the solution's picture

    /// Groups that must be in order, or a failure here would say nothing new.
    std::vector<std::string> needs{};

    /// A trial on the same surface that differs only in what this one asks. If the student's picture is wrong
    /// there, this one can still be judged by how it changes from that.
    std::string base{};
    bool sameAsBase = false; ///< only the matrices differ, so the picture should not

    std::optional<Topic> alsoShows{}; ///< a topic that this can vouch for, if its own trials are dark
    bool onlyHints = false;           ///< it tells mistakes apart, and fails nobody
    bool behindLamp = false;          ///< where pow() of the cone's cosine is undefined

    [[nodiscard]] bool needsGroupOf(const Trial& other) const;
};

/// In an order in which each comes after its base and those it needs. `anyAxisLength` is whether the axis
/// may be of a length other than 1, as glLight's may.
std::vector<Trial> trialsFor(Shader& solution, const Terms& terms, bool anyAxisLength);

} // namespace spotlab::grader
