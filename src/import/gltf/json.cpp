#include "import/gltf/json.h"

#include "base/files.h"
#include "base/text.h"
#include "import/binary.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace spotlab::gltf {

Json Json::child(const nlohmann::json* value, const std::string& step) const {
    return {value == nullptr || value->is_null() ? nullptr : value, place_ + step, *draft_};
}

bool Json::expect(bool holds, const char* type) const {
    if (!holds)
        warn(fmt::format("should be {}, and is left out", type));
    return holds;
}

Json Json::operator[](const std::string& key) const {
    const bool found = value_ != nullptr && expect(value_->is_object(), "an object") && value_->contains(key);
    return child(found ? &value_->at(key) : nullptr, place_.empty() ? key : "." + key);
}

std::vector<Json> Json::items() const {
    std::vector<Json> all;
    if (value_ != nullptr && expect(value_->is_structured(), "an array")) {
        for (auto item = value_->begin(); item != value_->end(); ++item)
            all.push_back(child(&*item, fmt::format("[{}]", value_->is_array() ? std::to_string(all.size())
                                                                               : inQuotes(item.key()))));
    }
    return all;
}

std::vector<std::string> Json::keys() const {
    std::vector<std::string> all;
    if (value_ != nullptr && expect(value_->is_object(), "an object")) {
        for (auto item = value_->begin(); item != value_->end(); ++item)
            all.push_back(item.key());
    }
    return all;
}

Json Json::item(const Json& reference) const {
    if (!reference)
        reference.fail("is missing");
    if (value_ != nullptr && value_->is_object() && reference.isText()) {
        if (const auto found = value_->find(std::string(reference.text())); found != value_->end())
            return child(&*found, fmt::format("[{}]", inQuotes(reference.text())));
    } else if (value_ != nullptr && value_->is_array() && isIndex(reference.number(-1), value_->size())) {
        return child(&(*value_)[reference.whole(0)], fmt::format("[{}]", reference.whole(0)));
    }
    reference.fail(fmt::format("is not one of the file's {}", place_));
}

bool Json::isArray() const {
    return value_ != nullptr && value_->is_array();
}

bool Json::isText() const {
    return value_ != nullptr && value_->is_string();
}

std::string_view Json::text() const {
    return value_ != nullptr && expect(isText(), "text") ? value_->get_ref<const std::string&>()
                                                         : std::string_view();
}

bool Json::flag(bool otherwise) const {
    return value_ != nullptr && expect(value_->is_boolean(), "true or false") ? value_->get<bool>()
                                                                              : otherwise;
}

double Json::number(double otherwise) const {
    return value_ != nullptr && expect(value_->is_number(), "a number") ? value_->get<double>() : otherwise;
}

std::size_t Json::whole(std::size_t otherwise) const {
    const double value = number(double(otherwise));
    if (!isIndex(value, std::numeric_limits<std::uint32_t>::max()))
        fail(fmt::format("cannot be {}", value));
    return std::size_t(value);
}

glm::dvec4 Json::vector(glm::dvec4 otherwise) const {
    const std::vector<Json> numbers = items();
    for (int i = 0; i < 4 && std::size_t(i) < numbers.size(); ++i)
        otherwise[i] = numbers[std::size_t(i)].number(otherwise[i]);
    return otherwise;
}

void Json::fail(const std::string& what) const {
    throw InputError(draft_->path(), fmt::format("{} {}; export the model again", place_, what));
}

void Json::warn(const std::string& what) const {
    draft_->warn(fileNameOf(draft_->path()), fmt::format("{} {}", place_, what));
}

std::shared_ptr<const nlohmann::json> parseJson(const std::string& text, const std::string& path) {
    const auto refuse = [&](const std::string& where, std::string_view message) {
        // The library's message starts with its own code, and may end with megabytes of the file.
        message = message.substr(0, message.find("; last read"));
        message.remove_prefix(contains(message, ": ") ? message.find(": ") + 2 : message.find("] ") + 2);
        return InputError(where,
                          fmt::format("this is not glTF, or it is damaged: {}", message.substr(0, 160)));
    };
    try {
        auto json = std::make_shared<const nlohmann::json>(nlohmann::json::parse(text, nullptr, true, true));
        if (!json->is_object())
            throw InputError(path, "this is not glTF: its JSON must be one object");
        return json;
    } catch (const nlohmann::json::parse_error& error) {
        const std::string_view before = std::string_view(text).substr(0, error.byte - 1);
        throw refuse(fmt::format("{}:{}", path, 1 + std::count(before.begin(), before.end(), '\n')),
                     error.what());
    } catch (const nlohmann::json::exception& error) {
        throw refuse(path, error.what());
    }
}

} // namespace spotlab::gltf
