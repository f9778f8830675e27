// Text in any script. The tests make their own fonts, so that they do not depend on what is installed.
#include "base/decode.h"
#include "support/scenes.h"
#include "ui/kit/cards.h"
#include "ui/text/atlas.h"
#include "ui/text/shaping.h"
#include "ui/text/truetype.h"

#include <cstdlib>
#include <map>

namespace spotlab::test {
namespace {

using ui::Face;

/// Each character from `first` to `last` is `ems` wide, and is a square of 0.75 em. Its glyph is numbered
/// from 1.
std::string squareFont(char32_t first, char32_t last, float ems = 1) {
    constexpr float side = 0.75F * ui::unitsPerEm;
    const ui::GlyphOutline square{
        {{{{0, 0}, true}, {{0, side}, true}, {{side, side}, true}, {{side, 0}, true}}},
        int(ems * ui::unitsPerEm)};
    std::map<char32_t, ui::GlyphOutline> glyphs;
    for (char32_t character = first; character <= last; ++character)
        glyphs[character] = square;
    return ui::trueTypeFont(glyphs);
}

/// Offsets in a collection count from the start of the whole file.
std::string collectionOf(std::vector<std::string> fonts) {
    const auto addTo = [](char* bigEndian, std::size_t number) {
        for (int i = 3; i >= 0; --i, number >>= 8U)
            bigEndian[i] = char(number += static_cast<unsigned char>(bigEndian[i]));
    };
    std::string file = "ttcf" + std::string(8 + 4 * fonts.size(), '\0');
    addTo(&file[4], 0x10000);
    addTo(&file[8], fonts.size());
    for (std::size_t i = 0; i < fonts.size(); ++i) {
        addTo(&file[12 + 4 * i], file.size());
        for (std::size_t table = 0; table < std::size_t(fonts[i][5]); ++table)
            addTo(&fonts[i][20 + 16 * table], file.size());
        file += fonts[i];
    }
    return file;
}

std::string hanFrom(char32_t first, unsigned count) {
    std::string text;
    for (unsigned i = 0; i < count; ++i)
        appendUtf8(text, first + i);
    return text;
}

class Fonts : public testing::Test {
protected:
    void SetUp() override {
        static std::string ours = "SPOTLAB_FONTS=fonts";
        putenv(ours.data());
        makeFolder("fonts/deeper");
    }
    void TearDown() override {
        static std::string none = "SPOTLAB_FONTS=";
        putenv(none.data());
    }

    static void installChinese() { writeFile("fonts/deeper/any.TTF", squareFont(0x3000, 0x9FFF)); }

    /// White on black, in the face of a lesson's text.
    Image drawn(const std::string& text) {
        gui.addGlyphs(text);
        gui.fit(size, false);
        for (int pass = 0; pass == 0 || gui.wantsAnotherPass(); ++pass) {
            if (pass == 2)
                throw std::logic_error("two passes must be enough");
            gui.beginPass(0);
            ui::drawLines(*ImGui::GetBackgroundDrawList(), {{Face::large, IM_COL32_WHITE, text}}, {0, 0},
                          1000);
            gui.endPass();
        }
        Image image(size, Pixel(0));
        ui::Gui::drawInto(image);
        return image;
    }

    /// In pixels.
    static double inkOf(const Image& image) {
        double ink = 0;
        for (int y = 0; y < image.size().y; ++y) {
            for (int x = 0; x < image.size().x; ++x)
                ink += image.at(x, y).x / 255.0;
        }
        return ink;
    }

    static float em() {
        return ui::heightOf(Face::large) / ui::FontFile::builtin("builtin:fonts/regular.ttf").lineHeight();
    }

    static double squareInk() { return 0.75 * em() * 0.75 * em(); }

    static float widthOf(std::u32string_view text) {
        return ui::widthOf(text, false, *ui::fontOf(Face::large), ui::heightOf(Face::large));
    }

    std::string wrappedTo(float ems, const std::string& text) {
        gui.fit(size, false);
        std::string lines;
        for (const ui::TextLine& line :
             ui::breakIntoLines(text, *ui::fontOf(Face::large), ui::heightOf(Face::large), ems * em())) {
            for (const char32_t character : line.characters)
                appendUtf8(lines, character);
            lines += '\n';
        }
        return lines.substr(0, lines.size() - 1);
    }

    /// `text` must come out as the glyphs of these characters, from left to right.
    static void expectGlyphs(std::u32string_view text, std::u32string_view characters) {
        const ui::FontFile own = ui::FontFile::builtin("builtin:fonts/regular.ttf");
        ui::FallbackFonts fallbacks({ui::FontFile::builtin("builtin:fonts/mono.ttf")});
        const std::vector<ui::Glyph> glyphs = ui::shape(text, ui::startsRightToLeft(text), own, fallbacks);
        ASSERT_EQ(glyphs.size(), characters.size());
        for (std::size_t i = 0; i < glyphs.size(); ++i) {
            ASSERT_NE(glyphs[i].font, nullptr);
            EXPECT_EQ(glyphs[i].index, glyphs[i].font->glyphOf(characters[i]).index) << "glyph " << i;
        }
    }

    const glm::ivec2 size{1024, 720};
    Sandbox sandbox;
    ui::Gui gui{0};
};

TEST_F(Fonts, ASystemFontIsDrawnAtTheEmOfTheFace) {
    installChinese();
    const double ink = inkOf(drawn("光照"));
    EXPECT_NEAR(ink / squareInk(), 2, 0.02);
    EXPECT_EQ(ui::textNotices(true).size(), 0);
}

TEST_F(Fonts, TextMeasuresTheSameBeforeItsGlyphsAreInTheAtlas) {
    installChinese();
    for (const char* shown : {"English", "光照"}) {
        drawn(shown);
        EXPECT_NEAR(widthOf(U"光照"), 2 * em(), 0.01);
    }
}

TEST_F(Fonts, ThousandsOfCharactersPassThroughASmallAtlas) {
    installChinese();
    for (unsigned step = 0; step < 12; ++step) {
        const double ink = inkOf(drawn(hanFrom(0x4E00 + 250 * step, 250)));
        EXPECT_NEAR(ink / squareInk(), 250, 5); // a square between pixels loses a sliver
        EXPECT_LE(ui::builtAtlas().size.x * ui::builtAtlas().size.y, 1024 * 1024);
    }
}

TEST_F(Fonts, WithNoFontANoticeSaysWhichToInstall) {
    const std::string whole = squareFont(0x3000, 0x9FFF);
    writeFile("fonts/cut short.ttf", whole.substr(0, 5000));
    writeFile("fonts/empty.ttf", "");
    writeFile("fonts/text.otf", "This is not a font, though its name says so.");
    for (const auto& [text, advice] :
         std::map<std::string, std::string>{{"光照", "Chinese. Install Noto Sans CJK"},
                                            {"光です", "Japanese. Install Noto Sans CJK"},
                                            {"조명", "Korean. Install Noto Sans CJK"},
                                            {"प्रकाश", "Install Noto Sans Devanagari"},
                                            {"אור", "Install Noto Sans Hebrew"},
                                            {"💡", "Install Symbola"},
                                            {"ብርሃን", "Install Noto Sans Ethiopic"}}) {
        drawn(text);
        ASSERT_EQ(ui::textNotices(true).size(), 1);
        EXPECT_TRUE(mentions(ui::textNotices(true)[0], advice));
        EXPECT_TRUE(mentions(ui::textNotices(true)[0], "spotlab handout"));
        EXPECT_FALSE(contains(ui::textNotices(false)[0], "handout"));
    }
    drawn("Größe, Луч, φως, đỉnh điểm ảnh");
    EXPECT_EQ(ui::textNotices(true).size(), 0);
}

TEST_F(Fonts, EachLanguageGetsItsOwnFormsOfSharedCharacters) {
    writeFile("fonts/meiryo.ttc", squareFont(U'直', U'直', 0.75F));
    writeFile("fonts/msyh.ttc", squareFont(U'直', U'直', 1.25F));
    writeFile("fonts/msjh.ttc", squareFont(U'直', U'直', 1.5F));
    for (const auto& [text, ems] : {std::pair{"直す", 0.75F}, {"直", 1.25F}, {"這直", 1.5F}}) {
        drawn(text);
        EXPECT_NEAR(widthOf(U"直"), ems * em(), 0.01);
    }
}

TEST_F(Fonts, ACollectionGivesTheFontOfTheLanguage) {
    writeFile("fonts/NotoSansCJK-Regular.ttc",
              collectionOf({squareFont(U'直', U'直', 0.5F), squareFont(U'直', U'直', 0.75F),
                            squareFont(U'直', U'直', 1.25F)}));
    for (const auto& [text, ems] : {std::pair{"直す", 0.5F}, {"直 빛", 0.75F}, {"直", 1.25F}}) {
        drawn(text);
        EXPECT_NEAR(widthOf(U"直"), ems * em(), 0.02);
    }
}

TEST_F(Fonts, CharactersPastSixteenBitsAreDrawn) {
    writeFile("fonts/rare.ttf", squareFont(0x20BB7, 0x20BB7));
    EXPECT_NEAR(inkOf(drawn("\U00020BB7")) / squareInk(), 1, 0.02);
}

TEST_F(Fonts, AFieldThatIsEditedGetsGlyphsByTheirOwnCharacters) {
    installChinese();
    gui.fit(size, false);
    for (int pass = 0; pass < 2; ++pass) {
        gui.beginPass(0);
        ui::useGlyphs("光照", *ui::fontOf(Face::large));
        ImGui::GetBackgroundDrawList()->AddText(ui::fontOf(Face::large), ui::heightOf(Face::large), {0, 0},
                                                IM_COL32_WHITE, "光照");
        gui.endPass();
    }
    Image image(size, Pixel(0));
    ui::Gui::drawInto(image);
    EXPECT_NEAR(inkOf(image) / squareInk(), 2, 0.02);
}

TEST_F(Fonts, AnAccentStoredApartJoinsItsLetter) {
    writeFile("fonts/hangul.ttf", squareFont(U'빛', U'빛'));
    const Image expected = drawn("Vi\u1EC7t \uBE5B");
    EXPECT_TRUE(identical(expected, drawn("Vie\u0323\u0302t \u1107\u1175\u11BE")));
    EXPECT_EQ(ui::textNotices(true).size(), 0);
}

TEST_F(Fonts, HebrewRunsRightToLeftAndItsNumbersDoNot) {
    writeFile("fonts/hebrew.ttf", squareFont(0x05D0, 0x05EA));
    expectGlyphs(U"\u05D0\u05D1 12.5 (ab) \u05D2.", U".\u05D2 (ab) 12.5 \u05D1\u05D0");
    expectGlyphs(U"a \u05D0\u05D1 \u05D2, b", U"a \u05D2 \u05D1\u05D0, b");
    expectGlyphs(U"\u05D0 a\u03B8\u200F b", U"b a\u03B8 \u05D0"); // a mark of direction parts the two words
}

TEST_F(Fonts, ARightToLeftParagraphStartsOnItsFirstLineAndKeepsToTheRight) {
    writeFile("fonts/hebrew.ttf", squareFont(0x05D0, 0x05EA));
    EXPECT_EQ(wrappedTo(3.6F, "\u05D0\u05D1\u05D2 \u05D3"), "\u05D0\u05D1\u05D2\n\u05D3");
    const Image image = drawn("\u05D0\u05D1\u05D2\n\u05D3");
    const int y = int(1.75F * ui::heightOf(Face::large));
    EXPECT_EQ(image.at(int(0.4F * em()), y).x, 0);
    EXPECT_EQ(image.at(int(2.4F * em()), y).x, 255);
}

TEST_F(Fonts, ArabicIsJoinedEvenWithNoFontInstalled) {
    // Unicode also has a character for each joined form: an initial noon, a final waw, and lam with alef.
    expectGlyphs(U"\u0646\u0648\u0631", U"\u0631\uFEEE\uFEE7");
    expectGlyphs(U"\u0644\u0627", U"\uFEFB");
}

TEST_F(Fonts, DevanagariAndThaiAreShaped) {
    writeFile("fonts/both.ttf", squareFont(0x0900, 0x0E7F));
    expectGlyphs(U"\u0915\u093F", U"\u093F\u0915"); // the vowel i is written before its consonant
    expectGlyphs(U"\u0E19\u0E49\u0E33",
                 U"\u0E19\u0E4D\u0E49\u0E32"); // the ring of "am" goes under the tone mark
}

TEST_F(Fonts, ASyllableIsNeverBroken) {
    writeFile("fonts/both.ttf", squareFont(0x0900, 0x0E7F));
    EXPECT_EQ(wrappedTo(0, "प्रकाश"), "प्र\nका\nश");
    EXPECT_EQ(wrappedTo(0, "เงาที่"), "เงา\nที่");
}

TEST_F(Fonts, TextWithoutSpacesWrapsButKeepsItsPunctuationAndNumbers) {
    installChinese();
    EXPECT_EQ(wrappedTo(3.2F, "一二三四五六七"), "一二三\n四五六\n七");
    EXPECT_EQ(wrappedTo(3.2F, "一二三。四「五」"), "一二\n三。四\n「五」");
    EXPECT_EQ(wrappedTo(3.2F, "一二0.87三"), "一二\n0.87三");
}

TEST_F(Fonts, WordsStayWholeUnlessLongerThanALine) {
    writeFile("fonts/hangul.ttf", squareFont(0xAC00, 0xD7A3));
    EXPECT_EQ(wrappedTo(3.6F, "가 나다라\n\n마 바"), "가\n나다라\n\n마 바");
    EXPECT_EQ(wrappedTo(3.6F, "가나다라마바사 아"), "가나다\n라마바\n사 아");
    EXPECT_EQ(wrappedTo(0, "가나"), "가\n나");
}

} // namespace
} // namespace spotlab::test
