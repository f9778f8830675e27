#pragma once

#include <cstdint>
#include <string>
#include <string_view>

// What the window needs to know of characters and writing systems.

namespace spotlab::ui {

/// One of HarfBuzz's HB_SCRIPT_ constants.
using Script = std::uint32_t;

/// HB_SCRIPT_COMMON for what many scripts share, such as digits. The punctuation of Chinese, Japanese and
/// Korean counts as HB_SCRIPT_HAN.
Script scriptOf(char32_t character);

/// As in the name of its Noto font. Null for a rare one.
const char* nameOf(Script script);

/// Whether the character looks the same wherever it stands, as a letter of Latin, Greek or Cyrillic does.
bool isSimple(char32_t character);

/// Whether the character only steers others, as a joiner or a mark of direction does.
bool isInvisible(char32_t character);

/// Whether the character is an accent, a vowel sign or the like, which belongs to the one before it.
bool isMark(char32_t character);

/// Whether a line may end between two characters that have no space between them.
bool canBreakBetween(char32_t before, char32_t after);

/// Whether two characters are of one syllable, and stay together even in a word that is longer than a line.
bool areInseparable(char32_t before, char32_t after);

/// The first `maxCharacters` of UTF-8 `text`. A letter and its accents become one character where Unicode has
/// one, since macOS stores the names of files with them apart.
std::u32string composed(std::string_view text, std::size_t maxCharacters);

/// These share characters, but each has its own forms of them.
enum class CjkLanguage { japanese, korean, simplifiedChinese, traditionalChinese };

CjkLanguage cjkLanguageOf(std::string_view text);

} // namespace spotlab::ui
