#include "format/document.h"

#include "base/text.h"
#include "format/toml.h"
#include "scene/keys.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace spotlab {
namespace {

/// Takes "first." off the front of `path`.
std::string_view takePart(std::string_view& path) {
    const std::string_view part = path.substr(0, path.find('.'));
    path.remove_prefix(std::min(path.size(), part.size() + 1));
    return part;
}

Table takeTable(std::string_view& path, const std::string& origin) {
    if (!contains(path, "."))
        return Table::top;
    const std::string_view name = takePart(path);
    return static_cast<Table>(1 + indexOfName(name, tableNames, origin));
}

std::size_t takeIndex(std::string_view& path, const Scene& scene, Table table, const std::string& origin) {
    const std::string_view digits = takePart(path);
    std::size_t index = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), index);
    if (error != std::errc() || end != digits.data() + digits.size() || path.empty())
        throw InputError(origin,
                         fmt::format("say which {0} and which key, as {0}.0.position", nameOf(table)));
    if (index >= countOf(scene, table))
        throw InputError(origin, fmt::format("there is no {} {}: the scene has {}, counted from 0",
                                             nameOf(table), index, countOf(scene, table)));
    return index;
}

/// A shell eats quotes and may want brackets escaped, so both may be left out.
toml::table parseValue(const std::string& text, const Key* key, const std::string& origin) {
    const bool textual =
        key != nullptr && (key->kind == Kind::text || key->kind == Kind::path || key->kind == Kind::choice);
    if (auto table = parseTomlValue(text); table && (!textual || (*table)["value"].is_string()))
        return std::move(*table);
    if (!textual && contains(text, ",")) {
        if (auto table = parseTomlValue("[" + text + "]"))
            return std::move(*table);
    }
    if (key != nullptr && !textual && text.find_first_of("0123456789") != std::string::npos &&
        text[0] != '#') {
        if (const std::string mistake = commonMistakeIn("value = " + text); !mistake.empty())
            throw InputError(origin, mistake);
    }
    return toml::table{{"value", text}};
}

void applySetting(Scene& scene, const Setting& setting) {
    const std::size_t equals = setting.text.find('=');
    if (equals == std::string::npos)
        throw InputError(setting.origin, inQuotes(setting.text) + " must be KEY=VALUE, as light.0.cutoff=20");
    const std::string fullPath = lowercase(trimmed(setting.text.substr(0, equals)));
    std::string_view path = fullPath;
    const Table table = takeTable(path, setting.origin);
    const std::size_t index = isRepeated(table) ? takeIndex(path, scene, table, setting.origin) : 0;
    const toml::table parsed = parseValue(std::string(trimmed(setting.text.substr(equals + 1))),
                                          findKey(table, path), setting.origin);
    const TomlSource source{setting.folder, [&](const toml::node&) { return setting.origin; }};
    readKey(scene, table, index, std::string(path), *parsed.get("value"), source);
}

} // namespace

void applySettings(Scene& scene, const std::vector<Setting>& settings, Warnings& warnings) {
    if (settings.empty())
        return;
    const Warnings known = warningsAbout(scene);
    for (const Setting& setting : settings)
        applySetting(scene, setting);
    requireConsistent(scene, settings.back().origin);
    for (const std::string& warning : warningsAbout(scene)) {
        if (std::find(known.begin(), known.end(), warning) == known.end())
            warnings.push_back(warning);
    }
}

} // namespace spotlab
