#include "format/toml.h"

#include "base/files.h"
#include "base/text.h"

#include <fmt/format.h>

namespace spotlab {
namespace {

const toml::array& listOfText(const toml::node& node, std::string_view example, const TomlSource& source) {
    const toml::array* list = node.as_array();
    if (list == nullptr || (!list->empty() && !list->is_homogeneous(toml::node_type::string)))
        throw InputError(source.originOf(node),
                         fmt::format("this must be a list of text in quotes, as {}", example));
    return *list;
}

/// A value with the checks of a coordinate: finite, and of a size that can be computed with.
Value readFinite(const toml::node& node, Kind kind, std::string_view name, const TomlSource& source) {
    Key key;
    key.name = name;
    Value value = readValue(node, kind, name, source);
    if (const std::string problem = problemWith(key, value); !problem.empty())
        throw InputError(source.originOf(node), problem);
    return value;
}

void readStepKey(Step& step, const std::string& name, const toml::node& node, const TomlSource& source) {
    const std::string origin = source.originOf(node);
    const auto text = [&] {
        return std::string(trimmed(std::get<std::string>(readValue(node, Kind::text, name, source))));
    };
    if (name == "text") {
        step.text = text();
    } else if (name == "question") {
        step.question = text();
    } else if (name == "answer") {
        step.answer = text();
    } else if (name == "scene") {
        const std::string path = resolvePath(source.folder, text());
        step.scene = fileExists(path) ? path : text();
    } else if (name == "view") {
        step.view = named<View>(text(), viewNames, origin);
    } else if (name == "term") {
        step.term = named<Term>(text(), termNames, origin);
    } else if (name == "show") {
        step.aside = named<Aside>(text(), asideNames, origin);
    } else if (name == "focus") {
        step.focus = named<Focus>(text(), focusNames, origin);
    } else if (name == "probe") {
        step.probe = std::get<glm::vec3>(readFinite(node, Kind::vector, name, source));
    } else if (name == "time") {
        step.time = std::get<float>(readFinite(node, Kind::real, name, source));
    } else if (name == "set") {
        for (const toml::node& item : listOfText(node, R"(set = ["refine=4"])", source))
            step.settings.push_back({item.as_string()->get(), source.originOf(item), source.folder});
    } else if (name == "overlays") {
        Overlays& overlays = step.overlays.emplace();
        for (const toml::node& item : listOfText(node, R"(overlays = ["mesh"])", source))
            overlays[named<Overlay>(item.as_string()->get(), overlayNames, source.originOf(item))] = true;
    } else {
        throw InputError(origin, unknownKey(name, "[[step]]", stepKeyNames));
    }
}

} // namespace

Step readStep(const toml::table& table, const TomlSource& source) {
    Step step;
    step.origin = source.originOf(table);
    for (const auto& [name, node] : entriesOf(table))
        readStepKey(step, name, *node, source);
    return step;
}

} // namespace spotlab
