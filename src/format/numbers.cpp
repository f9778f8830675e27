#include "format/numbers.h"

#include "base/error.h"
#include "base/text.h"
#include "image/image.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <locale>
#include <sstream>

namespace spotlab {

std::optional<glm::ivec2> pairOf(std::string_view text, char separator) {
    const std::vector<std::string_view> parts = split(text, separator);
    if (parts.size() != 2)
        return std::nullopt;
    glm::ivec2 pair(0);
    for (int i = 0; i < 2; ++i) {
        const std::string_view digits = trimmed(parts[std::size_t(i)]);
        const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), pair[i]);
        if (error == std::errc::invalid_argument || end != digits.data() + digits.size())
            return std::nullopt;
        if (error == std::errc::result_out_of_range)
            pair[i] = std::numeric_limits<int>::max();
    }
    return pair;
}

std::optional<glm::ivec2> pictureSizeOf(const std::string& text, const char* where) {
    if (text.empty())
        return std::nullopt;
    const std::optional<glm::ivec2> size = pairOf(lowercase(text), 'x');
    if (!size || size->x < 1 || size->y < 1)
        throw InputError(where, inQuotes(text) + " must be a width and a height in pixels, as 1280x720");
    if (std::max(size->x, size->y) > maxPictureSide)
        throw InputError(
            where, fmt::format("{} is over the limit of {} pixels a side", text, withCommas(maxPictureSide)));
    return size;
}

double numberOf(const std::string& text, const char* where, double min, double max, double otherwise) {
    if (text.empty())
        return otherwise;
    std::istringstream stream(text);
    stream.imbue(std::locale::classic());
    double number = 0;
    if (!(stream >> number) || !stream.eof() || number < min || number > max)
        throw InputError(where,
                         fmt::format("{} must be a number from {:g} to {:g}{}", inQuotes(text), min, max,
                                     contains(text, ",") ? ", with a point and not a decimal comma" : ""));
    return number;
}

} // namespace spotlab
