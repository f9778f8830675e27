#include "ui/panel/key_widgets.h"

#include "base/files.h"
#include "base/text.h"
#include "controls/editing.h"
#include "ui/kit/widgets.h"

#include <fmt/format.h>
#include <glm/gtc/type_ptr.hpp>
#include <glm/gtx/component_wise.hpp>

#include <algorithm>
#include <cmath>
#include <tuple>

namespace spotlab::ui {
namespace {

constexpr const char* digits = "%.4g";

/// `scene` with the table of `slot` filled in as `frame` has it.
Scene withDefaultsFilledIn(const Scene& scene, Slot slot, const Frame& frame) {
    Scene full;
    full.camera = {frame.pose.position, frame.pose.target,    scene.camera.up,
                   scene.camera.fov,    frame.view.nearPlane, frame.view.farPlane};
    if (slot.key->table == Table::light) {
        Light& light = full.lights.emplace_back(scene.lights[slot.index]);
        light.direction = axisOf(light);
        light.target = glm::vec3(light.position) + light.direction;
        light.attenuation = attenuationOf(light);
    }
    if (slot.key->table == Table::object) {
        Object& object = full.objects.emplace_back(scene.objects[slot.index]);
        const Part* part = firstPartOf(frame, slot.index);
        const Material material = part == nullptr ? Material() : part->material;
        object.detail = detailOf(object);
        std::tie(object.ambient, object.diffuse, object.specular, object.emission, object.shininess) =
            std::tie(material.ambient, material.diffuse, material.specular, material.emission,
                     material.shininess);
    }
    return full;
}

/// What a drag of one pixel changes the numbers by.
float dragSpeed(const Key& key, glm::vec3 value, const Frame& frame) {
    if (key.name == "rotation" || key.name == "swing")
        return 0.5F;
    if (key.name == "position" || key.name == "target" || key.name == "travel")
        return 0.002F * glm::distance(frame.pose.position, frame.pose.target);
    return 0.004F * std::max(glm::compMax(glm::abs(value)), 0.01F);
}

bool numberWidget(const Key& key, float& number, const Frame& frame) {
    if (key.slider.min == key.slider.max)
        return ImGui::DragFloat("##value", &number, dragSpeed(key, glm::vec3(number), frame), 0, 0, digits);
    const bool wide = key.slider.min > 0 && key.slider.max > 50 * key.slider.min;
    const bool changed = ImGui::SliderFloat("##value", &number, key.slider.min, key.slider.max,
                                            key.kind == Kind::whole ? "%.0f" : "%.3g",
                                            wide ? ImGuiSliderFlags_Logarithmic : 0);
    number = key.kind == Kind::whole ? std::round(number) : number;
    return changed;
}

bool pathWidget(const Key& key, std::string& path) {
    if (key.name == "model")
        return textField("##value", path);
    ImGui::SetNextItemWidth(-ImGui::GetFrameHeight() - 1);
    bool changed = textField("##value", path);
    ImGui::SameLine(0, 0);
    if (ImGui::BeginCombo("##patterns", nullptr,
                          ImGuiComboFlags_NoPreview | ImGuiComboFlags_PopupAlignLeft)) {
        std::vector<std::string_view> choices = patternPaths();
        choices.insert(choices.begin(), "");
        for (const std::string_view choice : choices) {
            if (ImGui::Selectable(choice.empty() ? "none" : std::string(choice).c_str())) {
                path = choice;
                changed = true;
            }
        }
        ImGui::EndCombo();
    }
    if (changed && !path.empty())
        path = resolvePath(".", path);
    return changed;
}

bool choiceWidget(const Key& key, Value& value) {
    const auto* word = std::get_if<std::string>(&value);
    auto chosen =
        std::size_t(std::find(key.choices.begin(), key.choices.end(), word != nullptr ? *word : "") -
                    key.choices.begin());
    if (!chooser("##value", chosen, key.choices))
        return false;
    value = std::string(key.choices[chosen]);
    return true;
}

bool positionWidget(const Key& key, glm::vec4& position, const Frame& frame) {
    bool changed =
        ImGui::DragFloat3("##value", glm::value_ptr(position), dragSpeed(key, position, frame), 0, 0, digits);
    rowLabel("directional", "A fourth number of 0: the light is infinitely far away, in this direction");
    if (bool directional = position.w == 0; ImGui::Checkbox("##directional", &directional)) {
        position.w = directional ? 0 : 1;
        changed = true;
    }
    return changed;
}

bool cutoffWidget(const Key& key, float& cutoff, const Frame& frame) {
    bool cone = cutoff != noCone;
    const bool switched = ImGui::Checkbox("##cone", &cone);
    if (switched)
        cutoff = cone ? 30 : noCone;
    ImGui::SameLine();
    if (!cone) {
        ImGui::TextUnformatted("180: no cone");
        return switched;
    }
    ImGui::SetNextItemWidth(-1);
    return numberWidget(key, cutoff, frame) || switched;
}

/// The ranges of the customary table, from a small room to a landscape.
bool rangeWidget(Value& value) {
    constexpr std::array<float, 12> presets{7, 13, 20, 32, 50, 65, 100, 160, 200, 325, 600, 3250};
    std::vector<float> ranges(presets.begin(), presets.end());
    const auto* own = std::get_if<float>(&value);
    if (own != nullptr && std::find(ranges.begin(), ranges.end(), *own) == ranges.end())
        ranges.push_back(*own);
    auto chosen =
        std::size_t(std::find(ranges.begin(), ranges.end(), own != nullptr ? *own : 0) - ranges.begin());
    if (!chooser("##value", chosen, ranges.size(),
                 [&](std::size_t i) { return fmt::format("{:g}", ranges[i]); }))
        return false;
    value = ranges[chosen];
    return true;
}

bool widget(const Key& key, Value& value, const Frame& frame) {
    if (key.name == "range")
        return rangeWidget(value);
    if (key.name == "cutoff")
        return cutoffWidget(key, std::get<float>(value), frame);
    switch (key.kind) {
    case Kind::flag: return ImGui::Checkbox("##value", &std::get<bool>(value));
    case Kind::whole:
    case Kind::real: return numberWidget(key, std::get<float>(value), frame);
    case Kind::position: return positionWidget(key, std::get<glm::vec4>(value), frame);
    case Kind::choice: return choiceWidget(key, value);
    case Kind::path: return pathWidget(key, std::get<std::string>(value));
    case Kind::text: return textField("##value", std::get<std::string>(value));
    case Kind::color:
        return ImGui::ColorEdit3("##value", glm::value_ptr(std::get<glm::vec3>(value)),
                                 ImGuiColorEditFlags_Float | ImGuiColorEditFlags_HDR |
                                     ImGuiColorEditFlags_NoOptions);
    case Kind::vector:
    case Kind::scale: break;
    }
    auto& three = std::get<glm::vec3>(value);
    return ImGui::DragFloat3("##value", glm::value_ptr(three), dragSpeed(key, three, frame), 0, 0, digits);
}

void keyRow(State& state, const Frame& frame, Slot slot) {
    const Key& key = *slot.key;
    const std::string_view name = key.name.substr(key.name.find('.') + 1);
    const std::string also =
        key.beyondGl ? "Per pixel only: glLight has no such thing" : std::string(key.glName);
    ImGui::PushID(&key);
    ImGui::PushID(int(slot.index));
    rowLabel(fmt::format("{}{}", name, key.beyondGl ? " †" : ""),
             also.empty() ? std::string(key.meaning) : fmt::format("{}\n{}", key.meaning, also));
    if (Value value = valueInForce(state.scene, slot, frame); widget(key, value, frame))
        setKey(state, slot, value);
    ImGui::PopID();
    ImGui::PopID();
}

} // namespace

Value valueInForce(const Scene& scene, Slot slot, const Frame& frame) {
    Value value = valueOf(scene, slot);
    const bool given = !std::holds_alternative<std::monostate>(value) && slot.key->alternative.empty();
    return given ? value : valueOf(withDefaultsFilledIn(scene, slot, frame), {slot.key, 0});
}

void keyRows(State& state, const Frame& frame, Table table, std::size_t index,
             const std::vector<std::string_view>& names) {
    for (const std::string_view name : names)
        keyRow(state, frame, slotOf(table, name, index));
}

void otherKeyRows(State& state, const Frame& frame, Table table, std::size_t index,
                  const std::vector<std::string_view>& names) {
    for (const Key& key : allKeys()) {
        if (key.table == table && std::find(names.begin(), names.end(), key.name) == names.end())
            keyRow(state, frame, {&key, index});
    }
}

} // namespace spotlab::ui
