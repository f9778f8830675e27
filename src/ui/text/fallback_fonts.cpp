#include "ui/text/fallback_fonts.h"

#include "base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <set>
#include <tuple>
#include <utility>

namespace spotlab::ui {
namespace {

namespace fs = std::filesystem;

constexpr char32_t lastCharacter = 0xFFFF; // Dear ImGui keeps a character in 16 bits

struct Language {
    const char* name;
    std::vector<std::string_view> fonts; ///< how the usual files' names start, on Linux, Windows and macOS
};

/// In the order of CjkLanguage, which is also that of the fonts in a Noto CJK collection.
const Language& infoOf(CjkLanguage language) {
    static const std::array<Language, 4> languages{{
        {"Japanese",
         {"notosanscjkjp", "notosansjp", "notosanscjk-", "ipaexg", "ipag", "meiryo", "yugothm", "msgothic",
          "ヒラ"}},
        {"Korean",
         {"notosanscjkkr", "notosanskr", "notosanscjk-", "nanumgothic.", "malgun.", "applesdgothic"}},
        {"Chinese",
         {"notosanscjksc", "notosanssc", "notosanscjk-", "wqy-", "msyh.", "simsun.", "hiragino sans gb"}},
        {"Chinese", {"notosanscjktc", "notosanstc", "notosanscjk-", "wqy-", "msjh.", "mingliu.", "stheiti"}},
    }};
    return languages.at(std::size_t(language));
}

std::string nameOf(const fs::path& font) {
    return lowercase(font.filename().u8string());
}

std::set<fs::path> installedFonts() {
    const char* only = std::getenv("SPOTLAB_FONTS");
    const std::vector<fs::path> folders =
        only != nullptr && *only != '\0' ? std::vector{fs::path(only)} : fontFolders();
    std::set<fs::path> fonts;
    for (const fs::path& folder : folders) {
        constexpr auto options =
            fs::directory_options::skip_permission_denied | fs::directory_options::follow_directory_symlink;
        std::error_code error;
        for (fs::recursive_directory_iterator entry(folder, options, error), end; !error && entry != end;
             entry.increment(error)) {
            if (entry.depth() >= 6) // links may go round in a circle
                entry.disable_recursion_pending();
            const std::string type = lowercase(entry->path().extension().u8string());
            std::error_code ignored;
            if ((type == ".ttf" || type == ".ttc" || type == ".otf" || type == ".otc") &&
                entry->is_regular_file(ignored))
                fonts.insert(entry->path().lexically_normal());
        }
    }
    return fonts;
}

/// Lower is better: upright and of normal weight, then usual for the language, then sans serif.
auto rankOf(const std::string& name, const Language& language) {
    const std::array<std::string_view, 9> styles{"bold",   "black",   "heavy",  "light",    "thin",
                                                 "italic", "oblique", "medium", "condensed"};
    const bool styled =
        std::any_of(styles.begin(), styles.end(), [&](auto style) { return contains(name, style); });
    const auto usual = std::find_if(language.fonts.begin(), language.fonts.end(),
                                    [&](auto start) { return startsWith(name, start); });
    return std::tuple(styled, usual - language.fonts.begin(),
                      !contains(name, "sans") && !contains(name, "gothic"));
}

} // namespace

bool FallbackFonts::setLanguage(CjkLanguage language) {
    if (std::exchange(language_, language) == language || !ranked_)
        return false;
    ranked_.reset();
    chosen_.clear();
    return true;
}

const FontFile* FallbackFonts::fontFor(char32_t character) {
    const auto [entry, isNew] = chosen_.try_emplace(character, nullptr);
    if (isNew && character <= lastCharacter && scriptOf(character).writing == Writing::simple)
        entry->second = search(character);
    return entry->second;
}

const FontFile* FallbackFonts::search(char32_t character) {
    for (const FontFile& font : builtin_) {
        if (font.has(character))
            return &font;
    }
    if (!ranked_) {
        std::vector<Candidate>& candidates = ranked_.emplace();
        std::multimap<decltype(rankOf({}, {})), fs::path> byRank;
        for (const fs::path& path : installedFonts())
            byRank.emplace(rankOf(nameOf(path), infoOf(language_)), path);
        for (const auto& [rank, path] : byRank) {
            const std::string name = nameOf(path);
            const bool noto = startsWith(name, "notosanscjk-") || startsWith(name, "notoserifcjk-");
            candidates.emplace_back(path, noto ? int(language_) : 0);
        }
    }
    for (const Candidate& candidate : *ranked_) {
        const auto [entry, isNew] = opened_.try_emplace(candidate);
        if (isNew)
            entry->second = FontFile::open(mapFile(candidate.first), candidate.second);
        if (entry->second && entry->second->has(character))
            return &*entry->second;
    }
    return nullptr;
}

std::string FallbackFonts::noticeAbout(char32_t character, bool inLesson) const {
    const Script script = scriptOf(character);
    const char* handout = inLesson ? " The handout shows it: run `spotlab handout`." : "";
    if (script.writing != Writing::simple)
        return fmt::format(
            "This window cannot draw {}, which {}.{}", script.name != nullptr ? script.name : "this script",
            script.writing == Writing::shaped ? "needs shaping" : "runs right to left", handout);
    if (character > lastCharacter)
        return fmt::format("This window cannot draw an emoji or a very rare character.{}", handout);
    if (isCjk(character))
        return fmt::format("There is no font for {}. Install Noto Sans CJK (in Debian and Ubuntu, "
                           "fonts-noto-cjk) and start again.",
                           infoOf(language_).name);
    const std::string advice = "(in Debian and Ubuntu, fonts-noto-core) and start again.";
    if (script.name != nullptr)
        return fmt::format("There is no font for {0}. Install Noto Sans {0} {1}", script.name, advice);
    return "There is no font for some of this text. Install the Noto fonts " + advice;
}

} // namespace spotlab::ui
