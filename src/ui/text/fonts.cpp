#include "ui/text/fonts.h"

#include "base/decode.h"
#include "base/files.h"
#include "ui/text/atlas.h"
#include "ui/text/extra_glyphs.h"
#include "ui/text/shaping.h"

#include <algorithm>
#include <array>
#include <cfloat>
#include <cmath>
#include <set>
#include <unordered_map>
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
constexpr std::array<FaceSpec, 9> faces{{{"builtin:fonts/regular.ttf", 17, 24},
                                         {"builtin:fonts/bold.ttf", 17, 24},
                                         {widestFont, 14, 24},
                                         {"builtin:fonts/regular.ttf", 21, 25},
                                         {"builtin:fonts/regular.ttf", 27, 30},
                                         {"builtin:fonts/bold.ttf", 46, 48},
                                         {"builtin:fonts/math.ttf", 26, 31},
                                         {"builtin:fonts/math-bold.ttf", 26, 31},
                                         {widestFont, 19, 24}}};

struct FaceState {
    FontFile own;
    float emsHigh = own.lineHeight();
    ExtraGlyphs extra{};
    /// Each frame measures the whole lesson. By whether the text is in a right-to-left paragraph.
    std::array<std::unordered_map<std::u32string, std::vector<Glyph>>, 2> shaped{};
};

std::size_t indexOf(const ImFont& font) {
    const ImVector<ImFont*>& fonts = ImGui::GetIO().Fonts->Fonts;
    return std::size_t(std::find(fonts.begin(), fonts.end(), &font) - fonts.begin());
}

std::string utf8Of(std::u32string_view text) {
    std::string bytes;
    for (const char32_t character : text)
        appendUtf8(bytes, character);
    return bytes;
}

} // namespace

struct Fonts::State {
    int maxTextureSide = 0;
    float scale = 0;
    bool presenting = false;
    bool stale = true;

    std::vector<FaceState> byFace;
    FallbackFonts fallbacks{{FontFile::builtin(faces.front().path), FontFile::builtin(widestFont)}};
    std::string expected;

    std::set<char32_t> common;   ///< in every face, by their own codes
    std::vector<ImWchar> ranges; ///< of those. ImGui goes on pointing to them
    std::set<Script> fontless;   ///< in this pass
    std::set<Script> explained;  ///< the fontless ones of the pass before, which this one has notices for

    void addCommon(std::string_view text) {
        constexpr std::size_t enough = 400; // for any alphabet; more are taken as they are used
        const FontFile widest = FontFile::builtin(widestFont);
        while (!text.empty() && common.size() < enough) {
            const char32_t character = takeCharacter(text);
            if (character > '~' && isSimple(character) && widest.glyphOf(character).index != 0)
                stale = common.insert(character).second || stale;
        }
    }

    const std::vector<Glyph>& glyphsOf(std::u32string_view line, bool rightToLeft, FaceState& face) {
        auto& shaped = face.shaped[rightToLeft ? 1 : 0];
        if (shaped.size() > 20'000)
            shaped.clear();
        const auto [entry, isNew] = shaped.try_emplace(std::u32string(line));
        if (isNew)
            entry->second = shape(line, rightToLeft, face.own, fallbacks);
        return entry->second;
    }

    [[nodiscard]] bool lacksGlyphs() const {
        return std::any_of(byFace.begin(), byFace.end(),
                           [](const FaceState& face) { return face.extra.outOfDate(); });
    }

    /// Whether ImGui can draw the line as it is.
    [[nodiscard]] bool isPlain(std::u32string_view line, bool rightToLeft) const {
        return !rightToLeft && std::all_of(line.begin(), line.end(), [&](char32_t character) {
            return (character >= ' ' && character <= '~') || common.count(character) > 0;
        });
    }

    [[nodiscard]] float heightOf(const FaceSpec& face) const {
        return presenting ? std::ceil(face.presenting * scale) : std::round(face.height * scale);
    }

    void addFace(std::size_t face, float height) {
        addFont(*findBuiltin(faces[face].path), height, ranges.data(), false);
        addFont(*findBuiltin(widestFont), height, ranges.data(), true);
        byFace[face].extra.mergeIntoLastFont(height / byFace[face].emsHigh);
    }

    /// Where the driver's textures are too small, the letters are drawn smaller and stretched.
    void build() {
        ImGui::GetIO().Fonts->Clear();
        ranges.clear();
        for (const char32_t character : common)
            ranges.insert(ranges.end(), 2, ImWchar(character));
        ranges.push_back(0);
        for (FaceState& face : byFace)
            face.extra.settle();
        for (int shrunk = 0; shrunk <= 16; ++shrunk) {
            ImGui::GetIO().Fonts->Clear();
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

float widthOf(std::u32string_view line, bool rightToLeft, ImFont& font, float height) {
    Fonts::State& state = current();
    const auto plainWidth = [&](std::u32string_view text) {
        return font.CalcTextSizeA(height, FLT_MAX, 0, utf8Of(text).c_str()).x;
    };
    if (state.isPlain(line, rightToLeft))
        return plainWidth(line);
    FaceState& face = state.byFace[indexOf(font)];
    float width = 0;
    for (const Glyph& glyph : state.glyphsOf(line, rightToLeft, face))
        width += glyph.font == nullptr ? plainWidth({&missingMark, 1})
                                       : float(glyph.advance) / unitsPerEm * height / face.emsHigh;
    return width;
}

std::string codesOf(std::u32string_view line, bool rightToLeft, const ImFont& font) {
    Fonts::State& state = current();
    if (state.isPlain(line, rightToLeft))
        return utf8Of(line);
    FaceState& face = state.byFace[indexOf(font)];
    std::string codes;
    for (Glyph glyph : state.glyphsOf(line, rightToLeft, face)) {
        const char32_t character = std::exchange(glyph.character, 0);
        if (glyph.font == nullptr)
            state.fontless.insert(glyph.index);
        appendUtf8(codes, glyph.font == nullptr               ? missingMark
                          : state.common.count(character) > 0 ? character
                                                              : face.extra.codeOf(glyph));
    }
    return codes;
}

void useGlyphs(std::string_view text, const ImFont& font) {
    Fonts::State& state = current();
    while (!text.empty()) {
        const char32_t character = takeCharacter(text);
        if (state.common.count(character) > 0 || isInvisible(character))
            continue;
        if (const FontFile* fallback = state.fallbacks.fontFor({character}, scriptOf(character)))
            state.byFace[indexOf(font)].extra.codeOf(fallback->glyphOf(character));
        else
            state.fontless.insert(scriptOf(character));
    }
}

std::vector<std::string> textNotices(bool inLesson) {
    std::vector<std::string> notices;
    for (const Script script : current().explained) {
        std::string notice = current().fallbacks.noticeAbout(script);
        if (std::find(notices.begin(), notices.end(), notice) == notices.end())
            notices.push_back(std::move(notice));
    }
    if (inLesson && !notices.empty())
        notices.back() += " The page that `spotlab handout` writes has the text too.";
    return notices;
}

Fonts::Fonts(int maxTextureSide) : state_(std::make_unique<State>()) {
    ImGui::GetIO().UserData = state_.get();
    state_->maxTextureSide = maxTextureSide;
    for (const FaceSpec& face : faces)
        state_->byFace.push_back({FontFile::builtin(face.path)});
    for (char32_t character = ' '; character <= '~'; ++character)
        state_->common.insert(character);
    state_->addCommon("·×°²±−†…←→‹›θ≈");
    state_->common.insert(missingMark);
}

Fonts::~Fonts() = default;

void Fonts::expect(std::string_view text) {
    if (text == state_->expected)
        return;
    state_->expected = text;
    state_->addCommon(text);
    if (state_->fallbacks.setLanguage(cjkLanguageOf(text))) {
        for (FaceState& face : state_->byFace)
            face.shaped = {};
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
    if (state_->lacksGlyphs())
        state_->build();
    for (FaceState& face : state_->byFace)
        face.extra.beginPass();
    state_->explained = std::exchange(state_->fontless, {});
}

bool Fonts::outOfDate() const {
    return state_->lacksGlyphs() || state_->fontless != state_->explained;
}

} // namespace spotlab::ui
