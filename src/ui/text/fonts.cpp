#include "ui/text/fonts.h"

#include "base/decode.h"
#include "ui/text/atlas.h"
#include "ui/text/fallback_fonts.h"

#include <algorithm>
#include <array>
#include <cfloat>
#include <cmath>
#include <list>
#include <set>
#include <utility>

namespace spotlab::ui {
namespace {

struct FaceSpec {
    const char* path;
    float height;     ///< of a line, in a window of 1024 × 720
    float presenting; ///< the same with --present, on a screen of 1024 × 768
};

constexpr const char* widestFont = "builtin:fonts/mono.ttf"; // it has the glyphs that the others lack

/// A line of 24 pixels holds letters of 20.5, which is just over 1/38 of 768.
constexpr std::array<FaceSpec, 8> faces{{{"builtin:fonts/regular.ttf", 17, 24},
                                         {"builtin:fonts/bold.ttf", 17, 24},
                                         {widestFont, 14, 24},
                                         {"builtin:fonts/regular.ttf", 21, 25},
                                         {"builtin:fonts/regular.ttf", 27, 30},
                                         {"builtin:fonts/bold.ttf", 46, 48},
                                         {"builtin:fonts/math.ttf", 26, 31},
                                         {"builtin:fonts/math-bold.ttf", 26, 31}}};

using Characters = std::set<char32_t>;
using CharactersByFace = std::array<Characters, faces.size()>;

std::size_t indexOf(const ImFont& font) {
    const ImVector<ImFont*>& fonts = ImGui::GetIO().Fonts->Fonts;
    return std::size_t(std::find(fonts.begin(), fonts.end(), &font) - fonts.begin());
}

} // namespace

struct Fonts::State {
    int maxTextureSide = 0;
    float scale = 0;
    bool presenting = false;
    bool stale = true;

    std::vector<FontFile> ownFonts; ///< of each face
    FontFile widest = FontFile::builtin(widestFont);
    FallbackFonts fallbacks{{FontFile::builtin(faces.front().path), widest}};
    std::string expected;

    Characters common;     ///< in every face, from the built-in fonts
    CharactersByFace held; ///< in the atlas besides those
    CharactersByFace used; ///< in this pass besides those
    Characters undrawable; ///< in this pass
    Characters explained;  ///< the undrawable ones of the pass before, which this one has notices for
    std::list<std::vector<ImWchar>> ranges; ///< which ImGui goes on pointing to

    void addCommon(std::string_view text) {
        constexpr std::size_t enough = 400; // for any alphabet; more are taken as they are used
        while (!text.empty() && common.size() < enough) {
            const char32_t character = takeCharacter(text);
            if (character > '~' && !isInvisible(character) && character <= 0xFFFF &&
                scriptOf(character).writing == Writing::simple && widest.has(character))
                stale = common.insert(character).second || stale;
        }
    }

    [[nodiscard]] bool holdsAllUsed() const {
        return std::equal(held.begin(), held.end(), used.begin(), [](const auto& have, const auto& need) {
            return std::includes(have.begin(), have.end(), need.begin(), need.end());
        });
    }

    const ImWchar* rangesOf(const Characters& characters) {
        std::vector<ImWchar>& pairs = ranges.emplace_back();
        for (const char32_t character : characters)
            pairs.insert(pairs.end(), 2, ImWchar(character));
        pairs.push_back(0);
        return pairs.data();
    }

    [[nodiscard]] float heightOf(const FaceSpec& face) const {
        return presenting ? std::ceil(face.presenting * scale) : std::round(face.height * scale);
    }

    void addFace(std::size_t face, float height) {
        Characters all = common;
        all.insert(held[face].begin(), held[face].end());
        addFont(ownFonts[face], height, rangesOf(all), false);
        addFont(widest, height, rangesOf(common), true);

        std::map<const FontFile*, Characters> byFont;
        for (const char32_t character : held[face])
            byFont[fallbacks.fontFor(character)].insert(character);
        // ImGui sizes a font by its line, which in some is half again as high. The ems must match.
        const float em = height / ownFonts[face].lineHeight();
        for (const auto& [font, characters] : byFont)
            addFont(*font, em * font->lineHeight(), rangesOf(characters), true);
    }

    /// Where the driver's textures are too small, the letters are drawn smaller and stretched.
    void build() {
        for (int shrunk = 0; shrunk <= 16; ++shrunk) {
            ImGui::GetIO().Fonts->Clear();
            ranges.clear();
            for (std::size_t face = 0; face < faces.size(); ++face)
                addFace(face, std::max(4.0F, heightOf(faces[face]) * std::pow(0.8F, float(shrunk))));
            if (packFonts(maxTextureSide))
                break;
        }
        for (std::size_t face = 0; face < faces.size(); ++face)
            finishFont(*fontOf(Face(face)), heightOf(faces[face]));
        if (maxTextureSide > 0)
            uploadFonts();
        stale = false;
    }
};

namespace {

Fonts::State& current() {
    return *static_cast<Fonts::State*>(ImGui::GetIO().UserData);
}

} // namespace

ImFont* fontOf(Face face) {
    return ImGui::GetIO().Fonts->Fonts[int(face)];
}
float heightOf(Face face) {
    return builtHeight(*fontOf(face));
}
float unit() {
    return heightOf(Face::body) / faces.front().height;
}

WithFace::WithFace(Face face) {
    pushFont(fontOf(face));
}
WithFace::~WithFace() {
    ImGui::PopFont();
}

float widthOf(std::string_view text, ImFont& font, float height) {
    Fonts::State& state = current();
    float width = 0;
    while (!text.empty()) {
        const char* start = text.data();
        const char32_t character = takeCharacter(text);
        while (character <= '~' && !text.empty() && static_cast<unsigned char>(text[0]) <= '~')
            text.remove_prefix(1); // ASCII is measured a run at a time
        const bool held = character <= '~' || state.common.count(character) > 0 ||
                          state.held[indexOf(font)].count(character) > 0;
        if (const FontFile* fallback = held ? nullptr : state.fallbacks.fontFor(character))
            width += fallback->advanceOf(character) * height / state.ownFonts[indexOf(font)].lineHeight();
        else
            width += font.CalcTextSizeA(height, FLT_MAX, 0, start, text.data()).x;
    }
    return width;
}

void useGlyphs(std::string_view text, const ImFont& font) {
    Fonts::State& state = current();
    for (std::size_t count = 0; count < maxDrawnCharacters && !text.empty(); ++count) {
        const char32_t character = takeCharacter(text);
        if (character <= '~' || isInvisible(character) || state.common.count(character) > 0)
            continue;
        (state.fallbacks.fontFor(character) != nullptr ? state.used[indexOf(font)] : state.undrawable)
            .insert(character);
    }
}

std::vector<std::string> textNotices(bool inLesson) {
    std::vector<std::string> notices;
    for (const char32_t character : current().explained) {
        std::string notice = current().fallbacks.noticeAbout(character, inLesson);
        if (std::find(notices.begin(), notices.end(), notice) == notices.end())
            notices.push_back(std::move(notice));
    }
    return notices;
}

Fonts::Fonts(int maxTextureSide) : state_(std::make_unique<State>()) {
    ImGui::GetIO().UserData = state_.get();
    state_->maxTextureSide = maxTextureSide;
    for (const FaceSpec& face : faces)
        state_->ownFonts.push_back(FontFile::builtin(face.path));
    for (char32_t character = ' '; character <= '~'; ++character)
        state_->common.insert(character);
    state_->addCommon("·×°²−†…←→‹›θ≈\uFFFD"); // ImGui draws the last for a character that it lacks
}

Fonts::~Fonts() = default;

void Fonts::expect(std::string_view text) {
    if (text == state_->expected)
        return;
    state_->expected = text;
    state_->addCommon(text);
    if (state_->fallbacks.setLanguage(cjkLanguageOf(text))) {
        state_->held = state_->used = {};
        state_->stale = true;
    }
}

bool Fonts::resize(float scale, bool presenting) {
    const bool changed = scale != state_->scale || presenting != state_->presenting;
    state_->scale = scale;
    state_->presenting = presenting;
    if (changed || state_->stale)
        state_->build();
    return changed;
}

void Fonts::beginPass() {
    if (!state_->holdsAllUsed()) {
        state_->held = state_->used;
        state_->build();
    }
    state_->used = {};
    state_->explained = std::exchange(state_->undrawable, {});
}

bool Fonts::outOfDate() const {
    return !state_->holdsAllUsed() || state_->undrawable != state_->explained;
}

} // namespace spotlab::ui
