#include "base/text.h"

#include "base/error.h"
#include "base/spelling.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace spotlab {

std::string lowercase(std::string_view text) {
    std::string lowered(text);
    for (char& c : lowered) {
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    }
    return lowered;
}

std::string_view trimmed(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    if (first == std::string_view::npos)
        return {};
    return text.substr(first, text.find_last_not_of(" \t\r\n") - first + 1);
}

bool startsWith(std::string_view text, std::string_view prefix) {
    return text.substr(0, prefix.size()) == prefix;
}

bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> pieces;
    for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        pieces.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    pieces.push_back(text);
    return pieces;
}

std::string percentDecoded(std::string_view uri) {
    std::string bytes;
    for (std::size_t i = 0; i < uri.size(); ++i) {
        unsigned char code = 0;
        const char* digits = uri.data() + i + 1;
        const bool escaped = uri[i] == '%' && i + 2 < uri.size() &&
                             std::from_chars(digits, digits + 2, code, 16).ptr == digits + 2;
        bytes += escaped ? char(code) : uri[i];
        i += escaped ? 2 : 0;
    }
    return bytes;
}

std::string listed(const std::vector<std::string_view>& words, std::string_view conjunction) {
    std::string list;
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (i > 0)
            list += i + 1 < words.size() ? ", " : " " + std::string(conjunction) + " ";
        list += words[i];
    }
    return list;
}

std::size_t indexOfName(std::string_view word, const std::vector<std::string_view>& names,
                        const std::string& where) {
    const std::string lowered = lowercase(trimmed(word));
    const auto found = std::find(names.begin(), names.end(), lowered);
    if (found == names.end())
        throw InputError(where, fmt::format("{} is not one of {}{}", inQuotes(word), listed(names),
                                            didYouMean(word, names)));
    return static_cast<std::size_t>(found - names.begin());
}

std::string withCommas(std::size_t number) {
    std::string digits = std::to_string(number);
    for (std::size_t end = digits.size(); end > 3; end -= 3)
        digits.insert(end - 3, ",");
    return digits;
}

std::string inQuotes(std::string_view text) {
    std::size_t length = std::min<std::size_t>(text.size(), 80);
    while (length < text.size() && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U)
        ++length; // to the end of a UTF-8 sequence
    std::string shown(text.substr(0, length));
    std::replace_if(
        shown.begin(), shown.end(), [](char c) { return static_cast<unsigned char>(c) < 0x20; }, ' ');
    return "\"" + shown + (length < text.size() ? "...\"" : "\"");
}

} // namespace spotlab
