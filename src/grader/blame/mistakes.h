#pragma once

#include "grader/blame/equation.h"
#include "grader/blame/names.h"

// The mistakes that the grader can name. Each is a change to the right answer, and is named only if the right
// answer so changed draws the student's pictures. One course's mistake is another's convention, so the same
// list serves to find out how a solution differs from OpenGL's equation.

namespace spotlab::grader {

struct Mistake {
    std::vector<Topic> topics;
    std::string finding;
    std::function<void(Equation&, Values&)> make;

    bool inValues = false; ///< it changes only what a shader is given, so any solution can be made to make it
    bool convention = false; ///< a solution may be written so
    bool omission = false;   ///< it says only that something is missing, which is true whatever the cause
    bool discards = false;   ///< it needs pixels that are not drawn
};

/// Collects the mistakes that can be made in one right answer.
class MistakeList {
public:
    MistakeList(Equation equation, const Names& inputNames) : right(std::move(equation)), names(inputNames) {}

    Mistake& add(std::string finding, std::function<void(Equation&, Values&)> make);
    Mistake& inValues(std::string finding, const std::function<void(Values&)>& make);

    /// Sets one switch of the equation.
    template <typename Switch>
    Mistake& set(Switch Equation::*member, Switch value, std::string finding) {
        return add(std::move(finding), [=](Equation& e, Values&) { e.*member = value; });
    }

    const Equation right;
    const Names& names;
    std::vector<Topic> topics; ///< of those that are added next
    std::vector<Mistake> mistakes;
};

void addTermMistakes(MistakeList& list);
void addHighlightMistakes(MistakeList& list);
void addConeMistakes(MistakeList& list);
void addAttenuationMistakes(MistakeList& list);
void addSpaceMistakes(MistakeList& list);

/// Of two that draw the same, the earlier says less, and so is safer to say.
std::vector<Mistake> mistakesIn(const Equation& right, const Names& names);

} // namespace spotlab::grader
