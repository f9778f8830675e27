#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace spotlab {

/// The bytes of a shader or a model's text as UTF-8 with "\n" line endings: see decode() in decode.h.
/// Only comments and names in such a file are outside ASCII, so a wrong guess at its code page changes
/// nothing that is drawn, and is not reported.
std::string decodeText(std::string bytes);

/// Lowers A to Z only, so the result never depends on the locale.
std::string lowercase(std::string_view text);

std::string_view trimmed(std::string_view text);
bool startsWith(std::string_view text, std::string_view prefix);
bool contains(std::string_view text, std::string_view part);
std::vector<std::string_view> split(std::string_view text, char separator);

/// Turns each "%41" of a URI into its byte. Anything else stays as it is.
std::string percentDecoded(std::string_view uri);

/// "a, b or c", with `conjunction` in the place of "or".
std::string listed(const std::vector<std::string_view>& words, std::string_view conjunction = "or");

/// The index of `word`, in any letter case, among `names`. Throws InputError at `where` if it is none.
std::size_t indexOfName(std::string_view word, const std::vector<std::string_view>& names,
                        const std::string& where);

/// The enumerator that `word` names.
template <typename Enum>
Enum named(std::string_view word, const std::vector<std::string_view>& names, const std::string& where) {
    return static_cast<Enum>(indexOfName(word, names, where));
}

/// The `name` of each row of a table.
template <typename Table>
std::vector<std::string_view> namesIn(const Table& table) {
    std::vector<std::string_view> names;
    names.reserve(table.size());
    for (const auto& row : table)
        names.emplace_back(row.name);
    return names;
}

/// 1234567 as "1,234,567".
std::string withCommas(std::size_t number);

/// A user's text in double quotes for a message: shortened if long, with control characters replaced.
std::string inQuotes(std::string_view text);

} // namespace spotlab
