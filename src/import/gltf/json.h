#pragma once

#include "import/draft.h"

#include <nlohmann/json_fwd.hpp>

namespace spotlab::gltf {

/// A place in a glTF file's JSON, which may hold nothing. A value of the wrong type is a warning that names
/// the place, and then counts as nothing.
class Json {
public:
    Json(const nlohmann::json* value, std::string place, ModelDraft& draft)
        : value_(value), place_(std::move(place)), draft_(&draft) {}

    explicit operator bool() const { return value_ != nullptr; }

    Json operator[](const std::string& key) const;
    [[nodiscard]] Json extension(const std::string& name) const { return (*this)["extensions"][name]; }

    /// The items of an array, or the values of an object.
    [[nodiscard]] std::vector<Json> items() const;
    [[nodiscard]] std::vector<std::string> keys() const;

    /// The item that `reference` gives the index of, or in glTF 1.0 the name of. Throws InputError if none.
    [[nodiscard]] Json item(const Json& reference) const;

    [[nodiscard]] bool isArray() const;
    [[nodiscard]] bool isText() const;
    [[nodiscard]] std::string_view text() const;
    [[nodiscard]] bool flag(bool otherwise) const;
    [[nodiscard]] double number(double otherwise) const;

    /// A count, a size or an offset. Throws InputError if it cannot be one.
    [[nodiscard]] std::size_t whole(std::size_t otherwise) const;

    /// An array of numbers, with `otherwise` for those that are missing.
    [[nodiscard]] glm::dvec4 vector(glm::dvec4 otherwise) const;

    /// As in "meshes[0].primitives[1]".
    [[nodiscard]] const std::string& place() const { return place_; }

    [[noreturn]] void fail(const std::string& what) const;
    void warn(const std::string& what) const;

private:
    [[nodiscard]] Json child(const nlohmann::json* value, const std::string& step) const;
    [[nodiscard]] bool expect(bool holds, const char* type) const;

    const nlohmann::json* value_;
    std::string place_;
    ModelDraft* draft_;
};

/// Throws InputError, with the line.
std::shared_ptr<const nlohmann::json> parseJson(const std::string& text, const std::string& path);

} // namespace spotlab::gltf
