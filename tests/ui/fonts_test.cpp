// Text in any script. The tests make their own fonts, so that they do not depend on what is installed.
#include "base/decode.h"
#include "support/scenes.h"
#include "ui/kit/cards.h"
#include "ui/text/atlas.h"
#include "ui/text/fallback_fonts.h"

#include <cstdlib>
#include <map>

namespace spotlab::test {
namespace {

using ui::Face;

std::string words(std::initializer_list<unsigned> numbers) {
    std::string bytes;
    for (const unsigned number : numbers)
        bytes += {char(number >> 8U), char(number)};
    return bytes;
}

/// A TrueType font with 1,000 units to the em and, as Noto CJK has, a line half again as high. Each character
/// from `first` to `last` is `advance` wide, and is a square of 800 units.
std::string squareFont(unsigned first, unsigned last, unsigned advance = 1000) {
    const unsigned glyphs = last - first + 2;
    const std::string square =
        words({1, 0, 0, 800, 800, 3, 0, 0x0101, 0x0101, 0, 0, 800, 0, 0, 800, 0, 0x10000 - 800});
    std::map<std::string, std::string> tables{
        {"cmap", words({0, 1, 3, 10, 0, 12, 12, 0, 0, 28, 0, 0, 0, 1, 0, first, 0, last, 0, 1})},
        {"head", std::string(18, '\0') + words({1000}) + std::string(30, '\0') + words({1, 0})},
        {"hhea", words({1, 0, 1200, 0x10000 - 300}) + std::string(26, '\0') + words({1})},
        {"hmtx", words({advance}) + std::string(std::size_t{2} * glyphs, '\0')},
        {"maxp", words({0, 0x5000, glyphs})},
        {"loca", words({0, 0})}};
    for (unsigned glyph = 0; glyph < glyphs; ++glyph) {
        const auto end = unsigned((tables["glyf"] += square).size());
        tables["loca"] += words({end >> 16U, end});
    }
    std::string directory = words({1, 0, unsigned(tables.size()), 0, 0, 0});
    std::string contents;
    for (const auto& [tag, table] : tables) {
        const auto offset = unsigned(12 + 16 * tables.size() + contents.size());
        const auto length = unsigned(table.size());
        directory += tag + words({0, 0, offset >> 16U, offset, length >> 16U, length});
        contents += table;
    }
    return directory + contents;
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

    std::string wrappedTo(float ems, const std::string& text) {
        gui.fit(size, false);
        return ui::displayText(text, *ui::fontOf(Face::large), ui::heightOf(Face::large), ems * em());
    }

    const glm::ivec2 size{1024, 720};
    Sandbox sandbox;
    ui::Gui gui{0};
};

TEST_F(Fonts, ASystemFontIsDrawnAtTheEmOfTheFace) {
    installChinese();
    const double ink = inkOf(drawn("光照"));
    const double square = 0.8 * em() * 0.8 * em();
    EXPECT_NEAR(ink, 2 * square, 0.02 * square);
    EXPECT_EQ(ui::textNotices(true).size(), 0);
}

TEST_F(Fonts, TextMeasuresTheSameBeforeItsGlyphsAreInTheAtlas) {
    installChinese();
    for (const char* shown : {"English", "光照"}) {
        drawn(shown);
        EXPECT_NEAR(ui::widthOf("光照", *ui::fontOf(Face::large), ui::heightOf(Face::large)), 2 * em(), 0.01);
    }
}

TEST_F(Fonts, ThousandsOfCharactersPassThroughASmallAtlas) {
    installChinese();
    for (unsigned step = 0; step < 12; ++step) {
        const double ink = inkOf(drawn(hanFrom(0x4E00 + 250 * step, 250)));
        EXPECT_NEAR(ink / (0.64 * em() * em()), 250, 5); // a square between pixels loses a sliver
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
                                            {"ብርሃን", "Install Noto Sans Ethiopic"}}) {
        drawn(text);
        ASSERT_EQ(ui::textNotices(true).size(), 1);
        EXPECT_TRUE(mentions(ui::textNotices(true)[0], advice));
    }
    drawn("Größe, Луч, φως");
    EXPECT_EQ(ui::textNotices(true).size(), 0);
}

TEST_F(Fonts, EachLanguageGetsItsOwnFormsOfSharedCharacters) {
    writeFile("fonts/meiryo.ttc", squareFont(0x3000, 0x9FFF, 900));
    writeFile("fonts/msyh.ttc", squareFont(0x3000, 0x9FFF, 1100));
    writeFile("fonts/msjh.ttc", squareFont(0x3000, 0x9FFF, 1200));
    for (const auto& [text, ems] : {std::pair{"直す", 0.9F}, {"直", 1.1F}, {"這直", 1.2F}}) {
        drawn(text);
        EXPECT_NEAR(ui::widthOf("直", *ui::fontOf(Face::large), ui::heightOf(Face::large)), ems * em(), 0.01);
    }
}

TEST_F(Fonts, WhatWouldBeBackwardsOrBrokenIsLeftToTheHandout) {
    writeFile("fonts/all.ttf", squareFont(0x0590, 0x0E7F));
    for (const auto& [text, label] :
         std::map<std::string, std::string>{{"زاوية 30 درجة", "[Arabic text]"},
                                            {"\u200Fאור (glLight) חזק", "[Hebrew text]"},
                                            {"प्रकाश किरण", "[Devanagari text]"},
                                            {"แสงไฟ", "[Thai text]"}}) {
        const Image expected = drawn("1: " + label + ".");
        EXPECT_TRUE(identical(expected, drawn("1: " + text + ".")));
        ASSERT_EQ(ui::textNotices(true).size(), 1);
        EXPECT_TRUE(mentions(ui::textNotices(true)[0], "spotlab handout"));
        EXPECT_FALSE(contains(ui::textNotices(false)[0], "handout"));
    }
    EXPECT_EQ(ui::drawable("אור is the Hebrew word for light, and ضوء\nنور", 100),
              "[Hebrew text] is the Hebrew word for light, and [Arabic text]\n[Arabic text]");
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
