// The manual against the program. Where a table differs, the failure prints the one to paste.
#include "controls/actions.h"
#include "gl/context/capabilities.h"
#include "scene/keys.h"
#include "support/x_server.h"

#include <algorithm>
#include <filesystem>
#include <regex>

namespace spotlab::test {
namespace {

namespace fs = std::filesystem;

Words pages() {
    Words paths{source("README.md")};
    for (const fs::directory_entry& entry : fs::directory_iterator(source("docs")))
        paths.push_back(entry.path().string());
    return paths;
}

std::string page(const std::string& name) {
    return readText(source("docs/" + name + ".md"));
}

/// The first group of each match.
Words matches(const std::string& text, const char* pattern) {
    Words found;
    const std::regex expression(pattern);
    for (std::sregex_iterator match(text.begin(), text.end(), expression), end; match != end; ++match)
        found.push_back((*match)[1]);
    return found;
}

/// The fenced blocks of one language.
Words blocks(const std::string& text, const std::string& language) {
    Words found;
    const std::string fence = "```" + language + "\n";
    for (std::size_t at = text.find(fence); at != std::string::npos; at = text.find(fence, at)) {
        at += fence.size();
        found.push_back(text.substr(at, text.find("```", at) - at));
    }
    return found;
}

void expectTable(const std::string& name, const std::string& table) {
    EXPECT_TRUE(contains(page(name), "\n\n" + table + "\n")) << name << ".md should have:\n\n" << table;
}

std::string formOf(const Key& key) {
    constexpr std::array<const char*, 10> kinds{
        "true or false",  "whole number", "number", "3 numbers", "1 or 3 numbers",
        "3 or 4 numbers", "colour",       "",       "path",      "text"};
    if (key.kind == Kind::choice)
        return listed(key.choices);
    const char* kind = kinds.at(std::size_t(key.kind));
    if (key.range.max < 1e6F)
        return fmt::format("{}, {:g} to {:g}", kind, key.range.min, key.range.max);
    return key.range.min < 0 || key.kind == Kind::color
               ? kind
               : fmt::format("{}, {}", kind, key.range.min > 0 ? "positive" : "not negative");
}

std::string defaultText(const Key& key) {
    Value value = defaultOf(key);
    if (const auto* three = std::get_if<glm::vec3>(&value); three != nullptr && key.kind != Kind::vector)
        value = float{three->x};
    return value == Value() || value == Value(std::string()) ? "" : "`" + toToml(value) + "`";
}

TEST(Manual, ListsTheProgramsKeys) {
    std::string table = "| Group | Key | Does |\n|---|---|---|\n";
    std::string group;
    for (const ui::Action& action : ui::allActions())
        table += fmt::format("| {} | {} | {} |\n",
                             std::exchange(group, action.group) == action.group ? "" : action.group,
                             ui::keysOf(action), action.label);
    expectTable("controls", table);
}

TEST(Manual, ListsTheProgramsSceneAndStepKeys) {
    for (const Table table : allTables) {
        std::string text = "| Key | Value | Default | Meaning | In OpenGL |\n|---|---|---|---|---|\n";
        for (const Key& key : allKeys()) {
            if (key.table == table)
                text += fmt::format("| `{}` | {} | {} | {} | {} |\n", key.name, formOf(key), defaultText(key),
                                    key.meaning,
                                    key.beyondGl         ? "†"
                                    : key.glName.empty() ? ""
                                                         : fmt::format("`{}`", key.glName));
        }
        expectTable("format", text);
    }
    std::string steps = page("format");
    steps.erase(0, steps.find("| Step key |"));
    EXPECT_EQ(matches(steps.substr(0, steps.find("\n\n")), R"(\n\| `(\w+)`)"),
              Words(stepKeyNames.begin(), stepKeyNames.end()));
}

TEST(Manual, ListsTheProgramsFallbacks) {
    std::string table = "| Feature | Without | What happens |\n|---|---|---|\n";
    for (const gl::Feature& feature : gl::allFeatures())
        table += fmt::format("| `{}` | {} | {} |\n", feature.name, feature.description, feature.fallback);
    expectTable("drivers", table);
}

Words commandNames() {
    const std::string help = runSpotlab({"--help"}).out;
    return matches(help.substr(help.find("Commands:")), R"(\n  (\w+) )");
}

TEST(Manual, NamesEveryCommandAndFlag) {
    const Words commands = commandNames();
    ASSERT_GE(commands.size(), 10U);
    const std::string text = page("commands") + page("grading");
    for (const std::string& command : commands) {
        EXPECT_TRUE(mentions(text, "spotlab " + command));
        EXPECT_TRUE(mentions(readText(source("assets/spotlab.1")), command));
        for (const std::string& flag : matches(runSpotlab({command, "--help"}).out, "(--[a-z-]+)"))
            EXPECT_TRUE(contains(text, flag)) << flag;
    }
}

TEST(Manual, QuotesTheShaderAsItIs) {
    const auto unindented = [](const std::string& text) {
        return std::regex_replace(text, std::regex("\n +"), "\n");
    };
    const Words quotations = blocks(page("how-it-works"), "glsl");
    ASSERT_FALSE(quotations.empty());
    for (const std::string& quotation : quotations)
        EXPECT_TRUE(contains(unindented(readText("builtin:shaders/spotlight.frag")), unindented(quotation)))
            << quotation;
}

TEST(Manual, ItsReadingOrderIsAtMost600Lines) {
    const Words files = matches(page("how-it-works"), R"(\n\| \d \| \[`([^`]+)`)");
    ASSERT_EQ(files.size(), 4U);
    std::size_t lines = 0;
    for (const std::string& file : files)
        lines += split(readText(source(file)), '\n').size() - 1;
    EXPECT_LE(lines, 600U);
}

TEST(Manual, LinksAndMakeTargetsExist) {
    const std::string makefile = readText(source("Makefile"));
    for (const std::string& path : pages()) {
        const std::string text = readText(path);
        for (const std::string& link : matches(text, R"(\]\(([^)]+)\))")) {
            const std::vector<std::string_view> parts = split(link, '#');
            const std::string target = parts[0].empty() ? path : resolvePath(folderOf(path), parts[0]);
            ASSERT_TRUE(fileExists(target)) << path << ": " << link;
            if (parts.size() > 1) {
                EXPECT_TRUE(
                    contains(lowercase(readText(target)),
                             "# " + std::regex_replace(std::string(parts[1]), std::regex("-"), " ") + "\n"))
                    << link;
            }
        }
        for (const std::string& target : matches(text, "(?:`|sudo |\n)make ([a-z-]+)"))
            EXPECT_TRUE(contains(makefile, "\n" + target + ":")) << target;
    }
}

/// Runs a line as a reader would. Its comment may say "exit status 1", or "prints WORD".
void tryExample(const std::string& line, XServer& server) {
    SCOPED_TRACE(line);
    static const Words commands = commandNames();
    const std::string first = matches(line, R"(spotlab (\S*))").at(0);
    const Words environment{server.variable(), "PATH=" + folderOf(paths::spotlab) + ":/usr/bin:/bin"};
    Process process({"sh", "-c", "exec env " + line}, environment);
    if (first == "lab" || std::find(commands.begin(), commands.end(), first) == commands.end()) {
        ASSERT_TRUE(eventually([&] {
            return !process.running() || !server.xdotool({"search", "--name", "spotlab: "}).empty();
        }));
        server.xdotool({"mousemove", "500", "400", "key", "ctrl+q"});
        ASSERT_TRUE(eventually([&] { return !process.running(); }));
    }
    const Outcome outcome = process.wait();
    EXPECT_EQ(outcome.status, contains(line, "exit status 1") ? 1 : 0) << outcome.err;
    for (const std::string& word : matches(line, R"(# prints (\S+))"))
        EXPECT_TRUE(mentions(outcome.out, word));
}

TEST(Manual, ExamplesLoadAndRun) {
    XServer server({1024, 768});
    int tried = 0;
    for (const std::string& path : pages()) {
        const Sandbox sandbox;
        const std::string text = readText(path);
        for (const std::string& example : blocks(text, "toml")) {
            const std::string name = matches(example, R"(^# (\S+))").at(0);
            writeFile(name, example);
            EXPECT_EQ(refusal([&] { opened(name); }), "accepted");
        }
        for (const std::string& script : blocks(text, "sh")) {
            for (const std::string_view line : split(trimmed(script), '\n')) {
                if (startsWith(line, "make "))
                    continue;
                tryExample(std::string(line), server);
                ++tried;
            }
        }
    }
    EXPECT_GT(tried, 20);
}

TEST(Manual, IncludesPointUpItsListOfFolders) {
    const Words folders = matches(page("architecture"), R"(\n\| `(\w+)/` \|)");
    const auto rank = [&](const std::string& folder) {
        return std::find(folders.begin(), folders.end(), folder) - folders.begin();
    };
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(source("src"))) {
        const std::string folder = fs::relative(entry.path(), source("src")).begin()->string();
        if (entry.is_directory() || folder == "main.cpp")
            continue;
        const std::string text = readText(entry.path().string());
        ASSERT_LT(std::size_t(rank(folder)), folders.size()) << folder;
        for (const std::string& included : matches(text, "#include \"(\\w+)/"))
            EXPECT_LE(rank(included), rank(folder)) << entry.path();
        EXPECT_FALSE(rank(folder) < rank("gl") && contains(text, "<GL/")) << entry.path();
    }
}

} // namespace
} // namespace spotlab::test
