#include "grader/blame/mistakes.h"

namespace spotlab::grader {

Mistake& MistakeList::add(std::string finding, std::function<void(Equation&, Values&)> make) {
    return mistakes.emplace_back(Mistake{topics, std::move(finding), std::move(make)});
}

Mistake& MistakeList::inValues(std::string finding, const std::function<void(Values&)>& make) {
    Mistake& mistake = add(std::move(finding), [=](Equation&, Values& values) { make(values); });
    mistake.inValues = true;
    return mistake;
}

std::vector<Mistake> mistakesIn(const Equation& right, const Names& names) {
    MistakeList list(right, names);
    addConeMistakes(list);
    addAttenuationMistakes(list);
    addTermMistakes(list);
    addHighlightMistakes(list);
    addSpaceMistakes(list);
    return std::move(list.mistakes);
}

} // namespace spotlab::grader
