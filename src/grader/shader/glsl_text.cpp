#include "grader/shader/glsl_text.h"

#include "base/text.h"

#include <algorithm>
#include <charconv>

namespace spotlab::grader {
namespace {

constexpr std::size_t npos = std::string_view::npos;

bool inWord(char c) {
    return c == '_' || (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

std::size_t findWord(std::string_view code, std::string_view word, std::size_t from = 0) {
    for (std::size_t at = code.find(word, from); at != npos; at = code.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if ((at == 0 || !inWord(code[at - 1])) && (end == code.size() || !inWord(code[end])))
            return at;
    }
    return npos;
}

bool isDirective(std::string_view line, std::string_view name) {
    return startsWith(trimmed(line), "#") && startsWith(trimmed(trimmed(line).substr(1)), name);
}

int nesting(std::string_view token) {
    return int(token == "(" || token == "{" || token == "[") -
           int(token == ")" || token == "}" || token == "]");
}

std::size_t offsetOf(std::string_view piece, std::string_view code) {
    return std::size_t(piece.data() - code.data());
}

} // namespace

std::string withoutComments(std::string text) {
    for (std::size_t at = text.find('/'); at != npos && at + 1 < text.size(); at = text.find('/', at + 1)) {
        if (text[at + 1] != '/' && text[at + 1] != '*')
            continue;
        const bool block = text[at + 1] == '*';
        const std::size_t close = text.find(block ? "*/" : "\n", at + 2);
        if (block && close == npos)
            break; // for the compiler to report
        for (const std::size_t end = std::min(close, text.size()) + (block ? 2 : 0); at < end; ++at)
            text[at] = text[at] == '\n' ? '\n' : ' ';
        --at;
    }
    return text;
}

bool hasWord(std::string_view code, std::string_view word) {
    return findWord(code, word) != npos;
}

std::string withWordReplaced(std::string_view code, std::string_view word, std::string_view replacement) {
    std::string result;
    std::size_t from = 0;
    for (std::size_t at = 0; (at = findWord(code, word, from)) != npos; from = at + word.size())
        result.append(code.substr(from, at - from)).append(replacement);
    return result.append(code.substr(from));
}

std::string versionOf(std::string_view code) {
    for (const std::string_view line : split(code, '\n')) {
        if (!isDirective(line, "version"))
            continue;
        std::string version;
        for (const std::string_view word : tokensOf(line.substr(line.find("version") + 7)))
            version.append(version.empty() ? "" : " ").append(word);
        return version;
    }
    return {};
}

std::vector<std::string_view> tokensOf(std::string_view code) {
    std::vector<std::string_view> tokens;
    bool continued = false;
    for (const std::string_view whole : split(code, '\n')) {
        std::string_view line = trimmed(whole);
        if (continued || startsWith(line, "#")) {
            continued = !line.empty() && line.back() == '\\';
            continue;
        }
        while (!line.empty()) {
            const auto word = std::size_t(std::find_if_not(line.begin(), line.end(), inWord) - line.begin());
            tokens.push_back(line.substr(0, std::max<std::size_t>(word, 1)));
            line = trimmed(line.substr(tokens.back().size()));
        }
    }
    return tokens;
}

std::vector<Declaration> declarationsIn(std::string_view code) {
    const std::vector<std::string_view> tokens = tokensOf(code);
    std::vector<Declaration> declarations;
    Declaration open;
    int depth = 0;
    for (std::size_t i = 0; i + 2 < tokens.size(); ++i) {
        const std::string_view token = tokens[i];
        depth += nesting(token);
        if (token == ";" || token == "}")
            open = {};
        else if (depth == 1 && token == "location")
            std::from_chars(tokens[i + 2].data(), tokens[i + 2].data() + tokens[i + 2].size(), open.location);
        else if (depth == 0 &&
                 (token == "in" || token == "out" || token == "attribute" || token == "varying"))
            open.storage = token;
        else if (depth == 0 && !open.storage.empty() && inWord(token[0]) &&
                 (tokens[i + 1] == ";" || tokens[i + 1] == "," || tokens[i + 1] == "["))
            declarations.push_back({open.storage, std::string(token), open.location, offsetOf(token, code)});
    }
    return declarations;
}

std::string outputOf(std::string_view code) {
    for (const Declaration& declaration : declarationsIn(code)) {
        if (declaration.storage == "out" && declaration.location <= 0)
            return declaration.name;
    }
    return hasWord(code, "gl_FragData") ? "gl_FragData[0]" : "gl_FragColor";
}

std::string wrapped(std::string_view code, const std::string& globals, const std::string& statements) {
    std::size_t start = 0;
    for (const std::string_view line : split(code, '\n')) {
        if (isDirective(line, "version") || isDirective(line, "extension"))
            start = std::min(offsetOf(line, code) + line.size() + 1, code.size());
    }
    return std::string(code.substr(0, start)) + globals + "\n" +
           withWordReplaced(code.substr(start), "main", "spotlabMain") + "\nvoid main() { spotlabMain(); " +
           statements + " }\n";
}

std::string starterFrom(std::string_view code) {
    const std::vector<std::string_view> tokens = tokensOf(code);
    std::string kept(code);
    std::size_t statement = 0; // its first token
    bool function = false;
    int depth = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        depth += nesting(tokens[i]);
        function = function || (depth == 1 && tokens[i] == "{" && i > 0 && tokens[i - 1] == ")");
        if (depth != 0 || tokens[i] != (function ? "}" : ";"))
            continue;
        for (std::size_t at = offsetOf(tokens[statement], code); function && at <= offsetOf(tokens[i], code);
             ++at)
            kept[at] = ' ';
        statement = i + 1;
        function = false;
    }
    std::string starter;
    for (const std::string_view line : split(kept, '\n')) {
        const bool giveaway = isDirective(line, "define") && contains(line, "(");
        if (!trimmed(line).empty() && !giveaway)
            starter.append(line.substr(0, line.find_last_not_of(' ') + 1)).append("\n");
    }
    return starter + "\nvoid main() {\n    " + outputOf(code) + " = vec4(0.5, 0.5, 0.5, 1.0);\n}\n";
}

} // namespace spotlab::grader
