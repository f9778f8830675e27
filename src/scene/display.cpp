#include "scene/display.h"

#include "base/error.h"
#include "base/text.h"

#include <fmt/core.h>

#include <algorithm>

namespace spotlab {

std::size_t indexOfName(std::string_view word, const std::vector<std::string_view>& names,
                        const std::string& where) {
    const std::string lowered = lowercase(trimmed(word));
    const auto found = std::find(names.begin(), names.end(), lowered);
    if (found == names.end())
        throw InputError(where, fmt::format("{} is not one of {}; did you mean \"{}\"?", inQuotes(word),
                                            listed(names), nearestWord(lowered, names)));
    return static_cast<std::size_t>(found - names.begin());
}

} // namespace spotlab
