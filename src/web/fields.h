#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace spotlab::web {

/// Names and values, written as in an address: "scene=stage&set=title=Two%20words".
class Fields {
public:
    Fields() = default;
    explicit Fields(std::string_view text);

    void add(std::string name, std::string value) { fields_.emplace_back(std::move(name), std::move(value)); }

    [[nodiscard]] std::vector<std::string_view> names() const;
    [[nodiscard]] std::vector<std::string> all(std::string_view name) const;
    [[nodiscard]] std::optional<std::string> last(std::string_view name) const;
    [[nodiscard]] std::string text() const;

private:
    std::vector<std::pair<std::string, std::string>> fields_;
};

} // namespace spotlab::web
