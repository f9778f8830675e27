#pragma once

#include "ui/text/font_file.h"
#include "ui/text/scripts.h"

#include <map>
#include <optional>
#include <set>

namespace spotlab::ui {

/// Finds a font for each character: a built-in one, or else one of the system's. It does not look at the
/// disk until it meets a character that needs it.
class FallbackFonts {
public:
    explicit FallbackFonts(std::vector<FontFile> builtin) : builtin_(std::move(builtin)) {}

    /// Returns whether that changes the choice of fonts.
    bool setLanguage(CjkLanguage language);

    /// For a character with its marks, in text of `script`. Null if there is none. A font lives as long as
    /// this object does.
    const FontFile* fontFor(const std::u32string& cluster, Script script);

    /// Says which font to install.
    [[nodiscard]] std::string noticeAbout(Script script) const;

private:
    using Candidate = std::pair<std::filesystem::path, unsigned>; ///< a file, and a font's index in it

    const std::vector<Candidate>& rankedFor(Script script);
    const FontFile* search(std::u32string_view cluster, Script script);

    std::vector<FontFile> builtin_;
    CjkLanguage language_ = CjkLanguage::simplifiedChinese;
    std::optional<std::set<std::filesystem::path>> installed_;
    std::map<Script, std::vector<Candidate>> ranked_; ///< the best first
    std::map<Candidate, FontFile> opened_;
    std::map<std::pair<std::u32string, Script>, const FontFile*> chosen_;
};

} // namespace spotlab::ui
