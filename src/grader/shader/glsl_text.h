#pragma once

#include <string>
#include <string_view>
#include <vector>

// The little that the grader reads in a shader's text. No grade rests on it: grades come from pictures.
// `code` is text that has been through withoutComments().

namespace spotlab::grader {

/// With spaces for comments, so that everything else stays where it was.
std::string withoutComments(std::string text);

bool hasWord(std::string_view code, std::string_view word);
std::string withWordReplaced(std::string_view code, std::string_view word, std::string_view replacement);

/// What follows #version, as "330 core"; empty if there is no such line.
std::string versionOf(std::string_view code);

/// Words, numbers and single signs, outside the preprocessor's lines. They point into `code`.
std::vector<std::string_view> tokensOf(std::string_view code);

/// A global `in`, `out`, `attribute` or `varying`, outside any block.
struct Declaration {
    std::string storage;
    std::string name;
    int location = -1;  ///< if it is explicit
    std::size_t at = 0; ///< where the name is in the code
};
std::vector<Declaration> declarationsIn(std::string_view code);

/// The name to which a fragment shader writes its colour.
std::string outputOf(std::string_view code);

/// `code` with `globals` ahead of its own, and with `statements` run after its main().
std::string wrapped(std::string_view code, const std::string& globals, const std::string& statements);

/// A fragment shader's declarations, and a main() that draws grey: where a student starts from.
std::string starterFrom(std::string_view code);

} // namespace spotlab::grader
