#include "web/fields.h"

#include "base/text.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab::web {
namespace {

std::string percentEncoded(std::string_view bytes) {
    std::string text;
    for (const char c : bytes) {
        const bool plain = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
                           contains("-._,=:/", {&c, 1});
        text += plain      ? std::string{c}
                : c == ' ' ? "+"
                           : fmt::format("%{:02X}", static_cast<unsigned char>(c));
    }
    return text;
}

} // namespace

Fields::Fields(std::string_view text) {
    std::string spaced(text);
    std::replace(spaced.begin(), spaced.end(), '+', ' ');
    for (const std::string_view field : split(spaced, '&')) {
        const std::string_view name = field.substr(0, field.find('='));
        if (!field.empty())
            add(lowercase(percentDecoded(name)),
                percentDecoded(field.substr(std::min(name.size() + 1, field.size()))));
    }
}

std::vector<std::string_view> Fields::names() const {
    std::vector<std::string_view> names;
    names.reserve(fields_.size());
    for (const auto& field : fields_)
        names.emplace_back(field.first);
    return names;
}

std::vector<std::string> Fields::all(std::string_view name) const {
    std::vector<std::string> values;
    for (const auto& field : fields_) {
        if (field.first == name)
            values.push_back(field.second);
    }
    return values;
}

std::optional<std::string> Fields::last(std::string_view name) const {
    const std::vector<std::string> values = all(name);
    return values.empty() ? std::nullopt : std::optional(values.back());
}

std::string Fields::text() const {
    std::string text;
    for (const auto& [name, value] : fields_)
        text += (text.empty() ? "" : "&") + name + "=" + percentEncoded(value);
    return text;
}

} // namespace spotlab::web
