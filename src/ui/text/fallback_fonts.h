#pragma once

#include "ui/text/font_file.h"
#include "ui/text/scripts.h"

#include <map>

namespace spotlab::ui {

/// Finds a font for each character: a built-in one, or else one of the system's. It does not look at the
/// disk until it meets a character that the built-in fonts lack.
class FallbackFonts {
public:
    explicit FallbackFonts(std::vector<FontFile> builtin) : builtin_(std::move(builtin)) {}

    /// Returns whether that changes the choice of fonts.
    bool setLanguage(CjkLanguage language);

    /// Null if there is no font, or if the window cannot draw the character rightly with any. A font lives as
    /// long as this object does.
    const FontFile* fontFor(char32_t character);

    /// Says why fontFor() gave null, and what would help. With `inLesson` that may be the handout.
    [[nodiscard]] std::string noticeAbout(char32_t character, bool inLesson) const;

private:
    using Candidate = std::pair<std::filesystem::path, int>; ///< a file, and a font's index in it

    const FontFile* search(char32_t character);

    std::vector<FontFile> builtin_;
    CjkLanguage language_ = CjkLanguage::simplifiedChinese;
    std::optional<std::vector<Candidate>> ranked_; ///< the system's, the best for the language first
    std::map<Candidate, std::optional<FontFile>> opened_;
    std::map<char32_t, const FontFile*> chosen_;
};

} // namespace spotlab::ui
