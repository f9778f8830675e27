#include "ui/text/fallback_fonts.h"

#include "base/text.h"

#include <fmt/format.h>
#include <hb.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <set>
#include <tuple>
#include <utility>

namespace spotlab::ui {
namespace {

namespace fs = std::filesystem;

struct Language {
    const char* name;
    std::vector<std::string> fonts; ///< how the usual files' names start, on Linux, Windows and macOS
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

std::string lowercaseName(const fs::path& font) {
    return lowercase(font.filename().u8string());
}

std::set<fs::path> installedFonts() {
    const char* only = std::getenv("SPOTLAB_FONTS");
    const std::vector<fs::path> folders =
        only != nullptr && *only != '\0' ? std::vector{fs::u8path(only)} : fontFolders();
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

/// Null unless the script is one of Chinese, Japanese or Korean.
const Language* languageOf(Script script, CjkLanguage ofHan) {
    if (script == HB_SCRIPT_HIRAGANA || script == HB_SCRIPT_KATAKANA)
        return &infoOf(CjkLanguage::japanese);
    if (script == HB_SCRIPT_HANGUL)
        return &infoOf(CjkLanguage::korean);
    return script == HB_SCRIPT_HAN ? &infoOf(ofHan) : nullptr;
}

/// How the names of the best files for a script start.
std::vector<std::string> usualFonts(Script script, CjkLanguage ofHan) {
    if (const Language* language = languageOf(script, ofHan))
        return language->fonts;
    const std::string noto = "notosans" + lowercase(nameOf(script) != nullptr ? nameOf(script) : "");
    return {noto + "-",  noto + "[", noto + ".", "segoeui.", "nirmala.",
            "leelawui.", "geezapro", "arialhb",  "kohinoor", "thonburi"};
}

/// Lower is better: a real typeface, then upright and of normal weight, then usual, then sans serif.
auto rankOf(const std::string& name, const std::vector<std::string>& usual) {
    const auto mentions = [&](std::initializer_list<std::string_view> words) {
        return std::any_of(words.begin(), words.end(), [&](auto word) { return contains(name, word); });
    };
    const auto place =
        std::find_if(usual.begin(), usual.end(), [&](const auto& start) { return startsWith(name, start); });
    return std::tuple(mentions({"unifont"}),
                      mentions({"bold", "black", "heavy", "light", "thin", "italic", "oblique", "medium",
                                "condensed", "mono"}),
                      place - usual.begin(), !mentions({"sans", "gothic"}));
}

bool hasAll(const FontFile& font, std::u32string_view cluster) {
    return std::all_of(cluster.begin(), cluster.end(),
                       [&](char32_t c) { return isInvisible(c) || font.has(c); });
}

} // namespace

bool FallbackFonts::setLanguage(CjkLanguage language) {
    if (std::exchange(language_, language) == language || ranked_.erase(HB_SCRIPT_HAN) == 0)
        return false;
    chosen_.clear();
    return true;
}

const FontFile* FallbackFonts::fontFor(const std::u32string& cluster, Script script) {
    const auto [entry, isNew] = chosen_.try_emplace({cluster, script}, nullptr);
    if (isNew) {
        entry->second = search(cluster, script);
        if (entry->second == nullptr && cluster.size() > 1)
            entry->second = search(cluster.substr(0, 1), script);
    }
    return entry->second;
}

const std::vector<FallbackFonts::Candidate>& FallbackFonts::rankedFor(Script script) {
    if (!installed_)
        installed_ = installedFonts();
    const auto [entry, isNew] = ranked_.try_emplace(script);
    if (isNew) {
        const std::vector<std::string> usual = usualFonts(script, language_);
        std::multimap<decltype(rankOf({}, {})), Candidate> byRank;
        for (const fs::path& path : *installed_) {
            const std::string name = lowercaseName(path);
            const bool noto = startsWith(name, "notosanscjk-") || startsWith(name, "notoserifcjk-");
            if (!startsWith(name, "lastresort")) // it has one placeholder for each block of characters
                byRank.emplace(rankOf(name, usual), Candidate(path, noto ? unsigned(language_) : 0));
        }
        for (const auto& [rank, candidate] : byRank)
            entry->second.push_back(candidate);
    }
    return entry->second;
}

const FontFile* FallbackFonts::search(std::u32string_view cluster, Script script) {
    const auto builtin = std::find_if(builtin_.begin(), builtin_.end(),
                                      [&](const FontFile& font) { return hasAll(font, cluster); });
    // The built-in fonts have a few other scripts too, but only with letters of one width.
    if (builtin != builtin_.end() && nameOf(script) == nullptr)
        return &*builtin;
    for (const Candidate& candidate : rankedFor(script)) {
        auto entry = opened_.find(candidate);
        if (entry == opened_.end())
            entry = opened_.try_emplace(candidate, mapFile(candidate.first), candidate.second).first;
        if (hasAll(entry->second, cluster))
            return &entry->second;
    }
    return builtin != builtin_.end() ? &*builtin : nullptr;
}

std::string FallbackFonts::noticeAbout(Script script) const {
    const auto notice = [](const char* text, const std::string& font, const char* package) {
        return fmt::format("There is no font for {}. Install {} (in Debian and Ubuntu, {}) and start again.",
                           text, font, package);
    };
    if (const Language* language = languageOf(script, language_))
        return notice(language->name, "Noto Sans CJK", "fonts-noto-cjk");
    if (const char* name = nameOf(script))
        return notice(name, fmt::format("Noto Sans {}", name), "fonts-noto-core");
    if (script == HB_SCRIPT_COMMON)
        return notice("an emoji or a symbol", "Symbola", "fonts-symbola");
    return notice("some of this text", "the Noto fonts", "fonts-noto-core");
}

} // namespace spotlab::ui
