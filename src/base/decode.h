#pragma once

#include "base/error.h"

#include <string>
#include <string_view>

namespace spotlab {

constexpr char32_t replacementCharacter = 0xFFFD;

void appendUtf8(std::string& text, char32_t code);

/// Removes the first character of `text`, which must not be empty, and returns it. A byte that is not
/// UTF-8 gives the replacement character.
char32_t takeCharacter(std::string_view& text);

struct DecodedText {
    std::string text;
    /// A line whose encoding had to be guessed, counted from 1. It is 0 if there is none.
    std::size_t guessedLine = 0;

    /// Says that the line may be garbled, shows how it was read, and says what to do.
    [[nodiscard]] std::string doubt() const;
};

/// The bytes of a text file as UTF-8 with "\n" line endings. Reads UTF-8, UTF-16 and UTF-32, with or without
/// a byte-order mark. Nothing in a file tells one code page from another, so other text is guessed to be
/// Windows-1252. No-break spaces, which arrive with text pasted from slides, become plain ones.
DecodedText decode(std::string bytes);

} // namespace spotlab
