#include "grader/assignment/assignment.h"

#include "base/files.h"
#include "base/spelling.h"
#include "base/text.h"
#include "format/toml.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <sstream>

namespace spotlab::grader {
namespace {

constexpr int assignmentFormat = 1;

class Reader {
public:
    explicit Reader(const std::string& path) { assignment_.file = path; }

    Assignment read() {
        const toml::table table = parse();
        if (const toml::node* format = table.get("format"))
            readFormat(*format); // first, since a newer file may have keys that are not known here
        for (const auto& [key, node] : entriesOf(table)) {
            if (key == "format")
                readFormat(*node);
            else if (key == "title")
                assignment_.title = textOf(*node, key);
            else if (key == "space")
                assignment_.space = named<Space>(textOf(*node, key), {"eye", "world"}, originOf(*node));
            else if (key == "solution")
                readSolution(tableOf(*node, key));
            else if (key == "inputs")
                readInputs(tableOf(*node, key), "");
            else if (key == "points")
                readPoints(tableOf(*node, key));
            else
                refuse(*node, unknownKey(key, "an assignment",
                                         {"format", "title", "space", "solution", "inputs", "points"}));
        }
        return std::move(assignment_);
    }

private:
    /// Not parseToml(), which would lower the case of the shaders' names.
    [[nodiscard]] toml::table parse() const {
        const std::string text = readText(assignment_.file);
        if (trimmed(text).empty()) // or else a whole class would fail against OpenGL's equation
            throw InputError(assignment_.file + ":1", "this file is empty; `spotlab assignment` writes one");
        try {
            return toml::parse(text);
        } catch (const toml::parse_error& error) {
            const std::vector<std::string_view> lines = split(text, '\n');
            const std::size_t line = std::clamp<std::size_t>(error.source().begin.line, 1, lines.size());
            const std::string_view key = trimmed(split(lines[line - 1], '=').front());
            std::string advice = commonMistakeIn(std::string(lines[line - 1]));
            if (key.find('[') != std::string_view::npos && key[0] != '[' && key[0] != '"')
                advice = "a name with brackets goes in quotes, as in \"spots[0].position\"";
            throw InputError(fmt::format("{}:{}", assignment_.file, line),
                             advice.empty() ? std::string(error.description()) : advice);
        }
    }

    [[nodiscard]] std::string originOf(const toml::node& node) const {
        return fmt::format("{}:{}", assignment_.file, node.source().begin.line);
    }

    [[noreturn]] void refuse(const toml::node& node, const std::string& what) const {
        throw InputError(originOf(node), what);
    }

    [[nodiscard]] std::string textOf(const toml::node& node, const std::string& key) const {
        if (!node.is_string())
            refuse(node, key + " must be text in quotes");
        return node.as_string()->get();
    }

    [[nodiscard]] const toml::table& tableOf(const toml::node& node, const std::string& key) const {
        if (!node.is_table())
            refuse(node, fmt::format("{0} must be a table, under the heading [{0}]", key));
        return *node.as_table();
    }

    void readFormat(const toml::node& node) const {
        const double format = node.value_or(0.0);
        if (format > assignmentFormat)
            refuse(node,
                   fmt::format("this file has format {:g}, and this spotlab reads format {}; upgrade it",
                               format, assignmentFormat));
        if (format != assignmentFormat)
            refuse(node, "format must be 1");
    }

    void readSolution(const toml::table& table) {
        for (const auto& [key, node] : entriesOf(table)) {
            if (key != "vertex" && key != "fragment")
                refuse(*node, unknownKey(key, "[solution]", {"vertex", "fragment"}));
            std::string& path = key == "vertex" ? assignment_.solution.vertex : assignment_.solution.fragment;
            path = resolvePath(folderOf(assignment_.file), textOf(*node, key));
            try {
                readText(path);
            } catch (const InputError& error) {
                refuse(*node, error.what());
            }
        }
    }

    /// Without its quotes, `lamp.position` is a key within a table, and plainly means the same.
    void readInputs(const toml::table& table, const std::string& prefix) {
        for (const auto& [key, node] : table) {
            const std::string name = prefix + std::string(key.str());
            if (node.is_table())
                readInputs(*node.as_table(), name + ".");
            else if (!assignment_.inputs.emplace(name, inputOf(node, inQuotes(name))).second)
                refuse(node, inQuotes(name) + " is listed twice");
        }
    }

    [[nodiscard]] Input inputOf(const toml::node& node, const std::string& name) const {
        Input input{nullptr, {}, originOf(node)};
        if (node.is_string()) {
            const std::string word = lowercase(trimmed(node.as_string()->get()));
            if (word == "?")
                refuse(node, name + " is still \"?\". Give it a meaning, such as \"light.position\", or a "
                                    "constant, such as 0.5 or false");
            input.meaning = findMeaning(word);
            if (input.meaning == nullptr)
                refuse(node, fmt::format("{} is not a meaning; docs/grading.md lists them{}", inQuotes(word),
                                         didYouMean(word, namesIn(allMeanings()))));
            return input;
        }
        const auto add = [&](const toml::node& item) {
            const double number = item.is_boolean() ? double(item.value_or(false)) : item.value_or(1e300);
            if (!(std::abs(number) < 1e30))
                refuse(node,
                       name + " must be a meaning in quotes, true, false, a number or a list of numbers");
            input.constant.push_back(float(number));
        };
        if (node.is_array() && !node.as_array()->empty())
            std::for_each(node.as_array()->begin(), node.as_array()->end(), add);
        else
            add(node);
        return input;
    }

    void readPoints(const toml::table& table) {
        const std::vector<std::string_view> names(topicNames.begin(), topicNames.end());
        for (const auto& [key, node] : entriesOf(table)) {
            const double points = node->is_number() ? node->value_or(-1.0) : -1;
            if (!(points >= 0 && points <= 1e6))
                refuse(*node, fmt::format("the points for {} must be a number from 0 to a million", key));
            assignment_.points[indexOfName(key, names, originOf(*node))] = points;
        }
        if (*std::max_element(assignment_.points.begin(), assignment_.points.end()) == 0)
            refuse(table, "every topic is worth 0, which leaves nothing to check");
    }

    Assignment assignment_;
};

std::string quoted(const std::string& text) {
    std::ostringstream stream;
    stream << toml::toml_formatter(toml::value<std::string>(text), toml::format_flags::allow_unicode_strings);
    return stream.str();
}

std::string valueText(const Input& input) {
    if (input.constant.empty())
        return quoted(input.meaning != nullptr ? input.meaning->name : "?");
    const std::string numbers = fmt::format("{}", fmt::join(input.constant, ", "));
    return input.constant.size() == 1 ? numbers : "[" + numbers + "]";
}

} // namespace

Assignment readAssignment(const std::string& path) {
    return path.empty() ? Assignment() : Reader(path).read();
}

std::string assignmentText(const Assignment& assignment, const std::string& folder) {
    std::string text =
        fmt::format("format = {}\ntitle = {}\nspace = \"{}\"\n\n[solution]\n", assignmentFormat,
                    quoted(assignment.title), assignment.space == Space::eye ? "eye" : "world");
    if (!assignment.solution.vertex.empty())
        text += "vertex = " + quoted(relativePath(assignment.solution.vertex, folder)) + "\n";
    text += "fragment = " + quoted(relativePath(assignment.solution.fragment, folder)) + "\n\n[inputs]\n";

    // In the order of the table of meanings, then constants, and last what is left to do.
    std::vector<std::pair<std::string, Input>> inputs(assignment.inputs.begin(), assignment.inputs.end());
    const auto rank = [](const Input& input) {
        return input.meaning != nullptr ? input.meaning - allMeanings().data()
               : input.constant.empty() ? 101
                                        : 100;
    };
    std::stable_sort(inputs.begin(), inputs.end(),
                     [&](const auto& a, const auto& b) { return rank(a.second) < rank(b.second); });
    for (const auto& [name, input] : inputs)
        text += fmt::format("{} = {}\n", name.find_first_of(".[") == std::string::npos ? name : quoted(name),
                            valueText(input));

    text += "\n[points]\n";
    for (std::size_t i = 0; i < topicNames.size(); ++i)
        text += fmt::format("{} = {}\n", topicNames[i], assignment.points[i]);
    return text;
}

} // namespace spotlab::grader
