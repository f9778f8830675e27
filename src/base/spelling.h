#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace spotlab {

/// The candidate of which `word` is likely a misspelling, in any letter case; empty if none is near.
std::string_view nearMatch(std::string_view word, const std::vector<std::string_view>& candidates);

/// The end of a message: `; did you mean "match"?`, or nothing if there is no near match.
std::string didYouMean(std::string_view word, const std::vector<std::string_view>& candidates);

} // namespace spotlab
