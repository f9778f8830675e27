#include "ui/text/scripts.h"

#include "base/decode.h"

#include <hb.h>

#include <map>

namespace spotlab::ui {
namespace {

hb_unicode_funcs_t* unicode() {
    return hb_unicode_funcs_get_default();
}

bool within(char32_t character, char32_t first, char32_t last) {
    return character >= first && character <= last;
}

bool among(char32_t character, std::u32string_view characters) {
    return characters.find(character) != std::u32string_view::npos;
}

bool isHangul(char32_t character) {
    return within(character, 0xAC00, 0xD7A3) || within(character, 0x3130, 0x318F);
}

bool isCjk(char32_t character) {
    return within(character, 0x2E80, 0x9FFF) || isHangul(character) || within(character, 0xF900, 0xFAFF) ||
           within(character, 0xFE30, 0xFE6F) || within(character, 0xFF00, 0xFFEF) ||
           within(character, 0x20000, 0x3FFFF);
}

} // namespace

Script scriptOf(char32_t character) {
    const Script script = hb_unicode_script(unicode(), character);
    if (script != HB_SCRIPT_COMMON && script != HB_SCRIPT_INHERITED && script != HB_SCRIPT_UNKNOWN)
        return script;
    return isCjk(character) ? HB_SCRIPT_HAN : HB_SCRIPT_COMMON;
}

const char* nameOf(Script script) {
    static const std::map<Script, const char*> names{{HB_SCRIPT_ARABIC, "Arabic"},
                                                     {HB_SCRIPT_ARMENIAN, "Armenian"},
                                                     {HB_SCRIPT_BENGALI, "Bengali"},
                                                     {HB_SCRIPT_CHEROKEE, "Cherokee"},
                                                     {HB_SCRIPT_DEVANAGARI, "Devanagari"},
                                                     {HB_SCRIPT_ETHIOPIC, "Ethiopic"},
                                                     {HB_SCRIPT_GEORGIAN, "Georgian"},
                                                     {HB_SCRIPT_GUJARATI, "Gujarati"},
                                                     {HB_SCRIPT_GURMUKHI, "Gurmukhi"},
                                                     {HB_SCRIPT_HEBREW, "Hebrew"},
                                                     {HB_SCRIPT_KANNADA, "Kannada"},
                                                     {HB_SCRIPT_KHMER, "Khmer"},
                                                     {HB_SCRIPT_LAO, "Lao"},
                                                     {HB_SCRIPT_MALAYALAM, "Malayalam"},
                                                     {HB_SCRIPT_MONGOLIAN, "Mongolian"},
                                                     {HB_SCRIPT_MYANMAR, "Myanmar"},
                                                     {HB_SCRIPT_ORIYA, "Oriya"},
                                                     {HB_SCRIPT_SINHALA, "Sinhala"},
                                                     {HB_SCRIPT_SYRIAC, "Syriac"},
                                                     {HB_SCRIPT_TAMIL, "Tamil"},
                                                     {HB_SCRIPT_TELUGU, "Telugu"},
                                                     {HB_SCRIPT_THAANA, "Thaana"},
                                                     {HB_SCRIPT_THAI, "Thai"},
                                                     {HB_SCRIPT_TIFINAGH, "Tifinagh"}};
    const auto found = names.find(script);
    return found == names.end() ? nullptr : found->second;
}

bool isSimple(char32_t character) {
    return within(character, ' ', '~') || character == replacementCharacter ||
           ((character < 0x0530 || within(character, 0x1E00, 0x2BFF)) && !isMark(character) &&
            !isInvisible(character));
}

bool isInvisible(char32_t character) {
    return character < ' ' || within(character, 0x7F, 0x9F) || character == 0xAD || character == 0x061C ||
           within(character, 0x200B, 0x200F) || within(character, 0x2028, 0x202E) ||
           within(character, 0x2060, 0x206F) || within(character, 0xFE00, 0xFE0F) || character == 0xFEFF ||
           within(character, 0xE0000, 0xE01EF);
}

bool isMark(char32_t character) {
    const hb_unicode_general_category_t category = hb_unicode_general_category(unicode(), character);
    return category >= HB_UNICODE_GENERAL_CATEGORY_SPACING_MARK &&
           category <= HB_UNICODE_GENERAL_CATEGORY_NON_SPACING_MARK;
}

bool canBreakBetween(char32_t before, char32_t after) {
    if (among(before, U"\u200B\u0F0B")) // a space of no width, and the dot that ends a Tibetan syllable
        return true;
    // Korean has spaces between its words.
    const auto unspaced = [](char32_t character) { return isCjk(character) && !isHangul(character); };
    return (unspaced(before) || unspaced(after)) && !areInseparable(before, after) &&
           !among(before, U"([{‘“〈《「『【〔〖（［｛") &&
           !among(after, U")]},.:;!?%°’”…、。〉》」』】〕〗），．：；！？］｝％・ー々"
                         U"ぁぃぅぇぉっゃゅょァィゥェォッャュョ");
}

bool areInseparable(char32_t before, char32_t after) {
    const bool joinsNext = hb_unicode_combining_class(unicode(), before) == HB_UNICODE_COMBINING_CLASS_VIRAMA;
    // Thai and Lao write some vowels as letters, before or after their consonant.
    return joinsNext || isMark(after) || isInvisible(after) || among(before, U"\u200Dเแโใไເແໂໃໄ") ||
           among(after, U"ะาำๆະາຳໆ");
}

std::u32string composed(std::string_view text, std::size_t maxCharacters) {
    std::u32string characters;
    while (!text.empty() && characters.size() < maxCharacters) {
        const char32_t next = takeCharacter(text);
        hb_codepoint_t both = 0;
        if (next >= 0x0300 && !characters.empty() &&
            hb_unicode_compose(unicode(), characters.back(), next, &both) != 0)
            characters.back() = both;
        else
            characters += next == '\t' ? U"    " : std::u32string_view(&next, 1);
    }
    return characters;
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
