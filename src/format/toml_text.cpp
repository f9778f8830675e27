#include "format/toml.h"

#include "base/error.h"
#include "base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <regex>

namespace spotlab {
namespace {

constexpr auto npos = std::string_view::npos;

/// The length of the string literal that `text` starts with, or of as much of it as there is.
std::size_t literalLength(std::string_view text) {
    const std::string triple(3, text[0]);
    const std::string_view quote = text.substr(0, startsWith(text, triple) ? 3 : 1);
    for (std::size_t at = quote.size(); at < text.size(); ++at) {
        if (text[at] == '\\' && quote[0] == '"')
            ++at;
        else if (text[at] == '\n' && quote.size() == 1)
            return at;
        else if (startsWith(text.substr(at), quote))
            return quote.size() == 1 ? at + 1 : std::min(text.find_first_not_of(quote[0], at), text.size());
    }
    return text.size();
}

bool endsWithPathKey(std::string_view before) {
    before = trimmed(before.substr(before.size() - std::min<std::size_t>(before.size(), 64)));
    if (before.empty() || before.back() != '=')
        return false;
    before = trimmed(before.substr(0, before.size() - 1));
    const std::string_view key = before.substr(before.find_last_of(" \t\n{,.") + 1);
    return key == "model" || key == "texture" || key == "cookie" || key == "scene";
}

/// In "maps\tiles.png" TOML sees a tab, and its author a folder. Only \\, \" and \uXXXX stay escapes.
std::string withFoldersKept(std::string_view literal) {
    std::string kept;
    for (std::size_t at = 0; at < literal.size(); ++at) {
        const std::string_view next = literal.substr(at + 1, 5);
        const bool unicode =
            next.size() == 5 && next[0] == 'u' && next.find_first_not_of("0123456789abcdefABCDEF", 1) == npos;
        if (literal[at] != '\\' || unicode)
            kept += literal[at];
        else if (startsWith(next, "\\") || startsWith(next, "\""))
            kept += literal.substr(at++, 2);
        else
            kept += '/';
    }
    return kept;
}

[[noreturn]] void refuse(std::string_view text, std::size_t line, const std::string& file,
                         std::string_view cause) {
    const std::vector<std::string_view> lines = split(text, '\n');
    const std::string mistake =
        line >= 1 && line <= lines.size() ? commonMistakeIn(std::string(lines[line - 1])) : "";
    const char* advice =
        contains(cause, "escape sequence") ? R"(. For a backslash write \\; and save the file as UTF-8)" : "";
    throw InputError(fmt::format("{}:{}", file, line),
                     mistake.empty() ? fmt::format("this is not valid TOML. {}{}", cause, advice) : mistake);
}

/// Lowers everything outside strings and drops comments, leaving each line on its line.
std::string normalisedToml(std::string_view text, const std::string& file) {
    std::string normalised;
    int dots = 0;
    for (std::size_t at = 0, length = 1; at < text.size(); at += length, length = 1) {
        const auto refuseHere = [&](std::string_view cause) {
            refuse(text, split(text.substr(0, at), '\n').size(), file, cause);
        };
        const char c = text[at];
        if (c == '"' || c == '\'') {
            length = literalLength(text.substr(at));
            const std::string_view literal = text.substr(at, length);
            normalised +=
                c == '"' && endsWithPathKey(normalised) ? withFoldersKept(literal) : std::string(literal);
        } else if (c == '#') {
            length = std::min(text.find('\n', at), text.size()) - at;
        } else {
            // toml++ assumes that neither of these happens, and follows a long dotted key off the stack.
            if (static_cast<unsigned char>(c) >= 0x7F)
                refuseHere("Only a comment or text in quotes may have characters from outside ASCII");
            dots = c == '.' ? dots + 1 : c == '\n' || c == ',' || c == '=' ? 0 : dots;
            if (dots > 16)
                refuseHere("There are too many dots for a key or a number");
            normalised += lowercase(text.substr(at, 1));
        }
    }
    return normalised;
}

} // namespace

std::string commonMistakeIn(const std::string& line) {
    static const std::pair<const char*, const char*> mistakes[] = {
        {"“|”|‘|’|„",
         "curly quotes, as slides and word processors make, are not TOML; type straight ones: \""},
        {"−|–|—", "a typographic minus sign or dash is not TOML; type a hyphen: -"},
        {"°", "angles are degrees already; leave out the ° sign"},
        {R"(\d\.?[fF]\b)", "a number takes no f suffix here, unlike in C: write 0.5, not 0.5f"},
        {R"([=\[,\s+-]\.\d)", "a number needs a digit before its decimal point: write 0.5, not .5"},
        {R"(\d\.([^\d]|$))", "a number needs a digit after its decimal point: write 5.0 or 5, not 5."},
        {R"(=\s*[-+]?\d+,\d+\s*($|[,}#])|\[[^\]]*\d,\d[^\]]*;)",
         "a decimal comma is not TOML: write 0.5, not 0,5"},
        {R"(=\s*(\w*\(|[-+\d.]+\s*[, ]\s*[-+\d.]+))",
         "a list of numbers goes in square brackets, with commas: [1, 2, 3]"},
        {R"(=\s*#[0-9a-fA-F]{6}\b)", "a colour goes in quotes, since # starts a comment: \"#rrggbb\""},
        {R"(=\s*(?!true\b|false\b|nan\b|inf\b)[a-z])",
         "a word goes in quotes, as in shape = \"plane\"; only true and false go without"},
        {R"(;\s*$)", "a line ends without a semicolon"},
        {R"(^\s*(//|;))", "a comment starts with #"},
        {"^```",
         "this line of backticks came with the text from a web page; delete it, and the one at the end"},
    };
    // What is inside strings or after the value is no mistake. The limit keeps std::regex shallow.
    std::string code =
        std::regex_replace(lowercase(line.substr(0, 240)), std::regex(R"("[^"]*"|'[^']*')"), "\"\"");
    code = std::regex_replace(code, std::regex(R"(([^=\s])\s*#.*)"), "$1");
    for (const auto& [pattern, advice] : mistakes) {
        if (std::regex_search(code, std::regex(pattern)))
            return advice;
    }
    return {};
}

toml::table parseToml(const std::string& text, const std::string& file) {
    if (text.find('\0') != npos)
        throw InputError(file + ":1",
                         "this is not a text file. A scene or lesson is TOML; a model is an .obj, "
                         ".ply, .stl, .off, .gltf or .glb file");
    try {
        return toml::parse(normalisedToml(text, file));
    } catch (const toml::parse_error& error) {
        refuse(text, error.source().begin.line, file, error.description());
    }
}

std::optional<toml::table> parseTomlValue(const std::string& text) {
    try {
        toml::table table = toml::parse(normalisedToml("value = " + text, ""));
        if (table.size() == 1)
            return table;
    } catch (const std::runtime_error&) { // not TOML, which is the answer
    }
    return std::nullopt;
}

} // namespace spotlab
