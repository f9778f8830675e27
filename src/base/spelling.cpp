#include "base/spelling.h"

#include "base/text.h"

#include <algorithm>

namespace spotlab {
namespace {

/// Two letters in the wrong order are one edit.
std::size_t editDistance(std::string_view from, std::string_view to) {
    std::vector<std::vector<std::size_t>> edits(from.size() + 1, std::vector<std::size_t>(to.size() + 1));
    for (std::size_t i = 0; i <= from.size(); ++i) {
        for (std::size_t j = 0; j <= to.size(); ++j) {
            edits[i][j] = i == 0 || j == 0
                              ? i + j
                              : std::min({edits[i - 1][j] + 1, edits[i][j - 1] + 1,
                                          edits[i - 1][j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                edits[i][j] = std::min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
    }
    return edits.back().back();
}

} // namespace

std::string_view nearMatch(std::string_view word, const std::vector<std::string_view>& candidates) {
    const std::string typed = lowercase(word.substr(0, 64));
    std::string_view nearest;
    std::size_t least = std::string_view::npos;
    for (const std::string_view candidate : candidates) {
        const std::string known = lowercase(candidate.substr(0, 64));
        const std::size_t edits = editDistance(typed, known);
        // "spot_cutoff" is many edits from "cutoff", and still plainly means it.
        const auto [shorter, longer] = std::minmax({typed.size(), known.size()});
        const bool within =
            shorter >= 3 && (startsWith(known, typed) ||
                             (2 * shorter >= longer && (contains(typed, known) || contains(known, typed))));
        const std::size_t allowed = std::min<std::size_t>(longer / 3, 3);
        if (const std::size_t cost = edits * (within ? 1 : 3); (within || edits <= allowed) && cost < least) {
            least = cost;
            nearest = candidate;
        }
    }
    return nearest;
}

std::string didYouMean(std::string_view word, const std::vector<std::string_view>& candidates) {
    const std::string_view match = nearMatch(word, candidates);
    return match.empty() ? "" : "; did you mean \"" + std::string(match) + "\"?";
}

} // namespace spotlab
