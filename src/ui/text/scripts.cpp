#include "ui/text/scripts.h"

#include "base/decode.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab::ui {
namespace {

struct Block {
    char32_t first;
    char32_t last;
    Script script;
};

/// Blocks of Unicode. The first that holds a character counts.
constexpr Block blocks[] = {
    {0x0590, 0x05FF, {"Hebrew", Writing::rightToLeft}},
    {0xFB1D, 0xFB4F, {"Hebrew", Writing::rightToLeft}},
    {0x0700, 0x074F, {"Syriac", Writing::rightToLeft}},
    {0x0780, 0x07BF, {"Thaana", Writing::rightToLeft}},
    {0x07C0, 0x086F, {nullptr, Writing::rightToLeft}},
    {0x0600, 0x08FF, {"Arabic", Writing::rightToLeft}},
    {0xFB50, 0xFDFF, {"Arabic", Writing::rightToLeft}},
    {0xFE70, 0xFEFC, {"Arabic", Writing::rightToLeft}},
    {0x10800, 0x10FFF, {nullptr, Writing::rightToLeft}},
    {0x1E800, 0x1EFFF, {nullptr, Writing::rightToLeft}},
    {0x0900, 0x097F, {"Devanagari", Writing::shaped}},
    {0x0980, 0x09FF, {"Bengali", Writing::shaped}},
    {0x0A00, 0x0A7F, {"Gurmukhi", Writing::shaped}},
    {0x0A80, 0x0AFF, {"Gujarati", Writing::shaped}},
    {0x0B00, 0x0B7F, {"Odia", Writing::shaped}},
    {0x0B80, 0x0BFF, {"Tamil", Writing::shaped}},
    {0x0C00, 0x0C7F, {"Telugu", Writing::shaped}},
    {0x0C80, 0x0CFF, {"Kannada", Writing::shaped}},
    {0x0D00, 0x0D7F, {"Malayalam", Writing::shaped}},
    {0x0D80, 0x0DFF, {"Sinhala", Writing::shaped}},
    {0x0E00, 0x0E7F, {"Thai", Writing::shaped}},
    {0x0E80, 0x0EFF, {"Lao", Writing::shaped}},
    {0x0F00, 0x0FFF, {"Tibetan", Writing::shaped}},
    {0x1000, 0x109F, {"Myanmar", Writing::shaped}},
    {0x1100, 0x11FF, {"decomposed Hangul", Writing::shaped}},
    {0x1780, 0x17FF, {"Khmer", Writing::shaped}},
    {0x1800, 0x18AF, {"Mongolian", Writing::shaped}},
    {0x1700, 0x177F, {nullptr, Writing::shaped}},
    {0x1900, 0x1AAF, {nullptr, Writing::shaped}},
    {0x1B00, 0x1C4F, {nullptr, Writing::shaped}},
    {0xA800, 0xAAFF, {nullptr, Writing::shaped}},
    {0xABC0, 0xABFF, {nullptr, Writing::shaped}},
    {0x11000, 0x11FFF, {nullptr, Writing::shaped}},
    {0x0530, 0x058F, {"Armenian"}},
    {0x10A0, 0x10FF, {"Georgian"}},
    {0x1200, 0x139F, {"Ethiopic"}},
    {0x13A0, 0x13FF, {"Cherokee"}},
    {0x1400, 0x167F, {"Canadian Aboriginal"}},
    {0x2D30, 0x2D7F, {"Tifinagh"}},
};

bool within(char32_t character, char32_t first, char32_t last) {
    return character >= first && character <= last;
}

bool among(char32_t character, std::u32string_view characters) {
    return characters.find(character) != std::u32string_view::npos;
}

bool isHangul(char32_t character) {
    return within(character, 0xAC00, 0xD7A3) || within(character, 0x3130, 0x318F);
}

} // namespace

Script scriptOf(char32_t character) {
    if (character >= 0x0530) {
        for (const Block& block : blocks) {
            if (within(character, block.first, block.last))
                return block.script;
        }
    }
    return {nullptr};
}

bool isCjk(char32_t character) {
    return within(character, 0x2E80, 0x9FFF) || isHangul(character) || within(character, 0xF900, 0xFAFF) ||
           within(character, 0xFE30, 0xFE6F) || within(character, 0xFF00, 0xFFEF);
}

bool isInvisible(char32_t character) {
    return within(character, 0x7F, 0x9F) || character == 0xAD || within(character, 0x200B, 0x200F) ||
           within(character, 0x2028, 0x202E) || within(character, 0x2060, 0x206F) ||
           within(character, 0xFE00, 0xFE0F) || character == 0xFEFF || within(character, 0xE0000, 0xE01EF);
}

bool canBreakBetween(char32_t before, char32_t after) {
    // Korean has spaces between its words.
    const auto unspaced = [](char32_t character) { return isCjk(character) && !isHangul(character); };
    return (unspaced(before) || unspaced(after)) && !among(before, U"([{‘“〈《「『【〔〖（［｛") &&
           !among(after, U")]},.:;!?%°’”…、。〉》」』】〕〗），．：；！？］｝％・ー々"
                         U"ぁぃぅぇぉっゃゅょァィゥェォッャュョ");
}

std::string drawable(std::string_view text, std::size_t maxCharacters) {
    constexpr std::size_t longestGap = 24; // a passage goes on over numbers and a foreign word or two
    std::string shown;
    std::size_t passageEnd = 0; // 0 while there is no passage to go on with
    for (std::size_t count = 0; count < maxCharacters && !text.empty(); ++count) {
        const char32_t character = takeCharacter(text);
        if (const Script script = scriptOf(character); script.writing == Writing::simple) {
            if (!isInvisible(character))
                appendUtf8(shown, character);
            passageEnd = character == '\n' || shown.size() > passageEnd + longestGap ? 0 : passageEnd;
        } else if (passageEnd > 0) {
            shown.resize(passageEnd);
        } else {
            shown += script.name == nullptr ? "[text]" : fmt::format("[{} text]", script.name);
            passageEnd = shown.size();
        }
    }
    return shown;
}

CjkLanguage cjkLanguageOf(std::string_view text) {
    CjkLanguage language = CjkLanguage::simplifiedChinese;
    while (!text.empty()) {
        const char32_t character = takeCharacter(text);
        if (within(character, 0x3041, 0x30FA)) // kana
            return CjkLanguage::japanese;
        if (isHangul(character))
            return CjkLanguage::korean;
        if (isCjk(character) && among(character, U"這個們為點來時說對會與燈體"))
            language = CjkLanguage::traditionalChinese;
    }
    return language;
}

} // namespace spotlab::ui
