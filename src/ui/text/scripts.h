#pragma once

#include <string>
#include <string_view>

// What the window knows of writing systems. It draws one glyph for each character, from left to right.

namespace spotlab::ui {

enum class Writing { simple, shaped, rightToLeft };

struct Script {
    const char* name; ///< null for a rare one
    Writing writing = Writing::simple;
};

Script scriptOf(char32_t character);

/// Whether the character is one of Chinese, Japanese or Korean.
bool isCjk(char32_t character);

/// Whether the character only steers others, as a joiner or a mark of direction does.
bool isInvisible(char32_t character);

/// Whether a line may end between two characters that have no space between them.
bool canBreakBetween(char32_t before, char32_t after);

/// The first `maxCharacters` of `text`, with a label such as "[Arabic text]" in the place of each passage
/// that would come out backwards or broken.
std::string drawable(std::string_view text, std::size_t maxCharacters);

/// These share characters, but each has its own forms of them.
enum class CjkLanguage { japanese, korean, simplifiedChinese, traditionalChinese };

CjkLanguage cjkLanguageOf(std::string_view text);

} // namespace spotlab::ui
