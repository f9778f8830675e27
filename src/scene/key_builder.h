#pragma once

#include "scene/keys.h"

#include <algorithm>
#include <type_traits>
#include <utility>

// Lets key_table.cpp describe a key in one line: key<&Light::cutoff>(...) works out from the member
// which table it is in, and how to read and write it as a Value.

namespace spotlab {
namespace binding {

template <typename Owner, typename Member>
Owner ownerOf(Member Owner::*);

template <typename Owner>
constexpr Table tableOf = std::is_same_v<Owner, Camera>     ? Table::camera
                          : std::is_same_v<Owner, Lighting> ? Table::lighting
                          : std::is_same_v<Owner, Light>    ? Table::light
                          : std::is_same_v<Owner, Object>   ? Table::object
                                                            : Table::top;

template <Table table, typename SceneType>
auto& tableIn(SceneType& scene, [[maybe_unused]] std::size_t index) {
    if constexpr (table == Table::camera)
        return scene.camera;
    else if constexpr (table == Table::lighting)
        return scene.lighting;
    else if constexpr (table == Table::light)
        return scene.lights[index];
    else if constexpr (table == Table::object)
        return scene.objects[index];
    else
        return scene;
}

using Choices = std::vector<std::string_view>;

template <typename T>
Value toValue(const T& member, [[maybe_unused]] const Choices& choices) {
    if constexpr (std::is_enum_v<T>)
        return std::string(choices[static_cast<std::size_t>(member)]);
    else if constexpr (std::is_same_v<T, int>)
        return static_cast<float>(member);
    else
        return member;
}

template <typename T>
Value toValue(const std::optional<T>& member, const Choices& choices) {
    return member ? toValue(*member, choices) : Value();
}

template <typename T>
void fromValue(T& member, const Value& value, [[maybe_unused]] const Choices& choices) {
    if constexpr (std::is_enum_v<T>)
        member = static_cast<T>(std::find(choices.begin(), choices.end(), std::get<std::string>(value)) -
                                choices.begin());
    else if constexpr (std::is_same_v<T, int>)
        member = static_cast<int>(std::get<float>(value));
    else
        member = std::get<T>(value);
}

template <typename T>
void fromValue(std::optional<T>& member, const Value& value, const Choices& choices) {
    if (std::holds_alternative<std::monostate>(value))
        member.reset();
    else
        fromValue(member.emplace(), value, choices);
}

} // namespace binding

/// A Key whose optional parts are filled in by chained calls.
class KeyBuilder {
public:
    explicit KeyBuilder(Key key) : key_(std::move(key)) {}
    operator Key() const { return key_; }

    KeyBuilder& gl(std::string_view name) { return with(&Key::glName, name); }
    KeyBuilder& range(Range range) { return with(&Key::range, range); }
    KeyBuilder& slider(Range range) { return with(&Key::slider, range); }
    KeyBuilder& choices(binding::Choices choices) { return with(&Key::choices, std::move(choices)); }
    KeyBuilder& alternative(std::string_view name) { return with(&Key::alternative, name); }
    KeyBuilder& rule(std::string (*rule)(const Value&)) { return with(&Key::rule, rule); }
    KeyBuilder& beyondGl() { return with(&Key::beyondGl, true); }

private:
    template <typename T>
    KeyBuilder& with(T Key::*part, T value) {
        key_.*part = std::move(value);
        return *this;
    }

    Key key_;
};

template <auto member>
KeyBuilder key(std::string_view name, Kind kind, std::string_view meaning) {
    static constexpr Table table = binding::tableOf<decltype(binding::ownerOf(member))>;
    Key made;
    made.table = table;
    made.name = name;
    made.kind = kind;
    made.meaning = meaning;
    made.read = [](const Key& self, const Scene& scene, std::size_t index) {
        return binding::toValue(binding::tableIn<table>(scene, index).*member, self.choices);
    };
    made.write = [](const Key& self, Scene& scene, std::size_t index, const Value& value) {
        binding::fromValue(binding::tableIn<table>(scene, index).*member, value, self.choices);
    };
    return KeyBuilder(std::move(made));
}

} // namespace spotlab
