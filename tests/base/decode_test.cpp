#include "base/decode.h"
#include "support/process.h"

namespace spotlab::test {
namespace {

using namespace std::string_literals;

Document lessonWith(const std::string& bytes) {
    writeFile("lesson.toml", bytes);
    Assets assets;
    Progress progress;
    return openDocument("lesson.toml", {}, assets, progress);
}

TEST(Encoding, UnicodeIsReadWithNoDoubt) {
    for (const std::string& bytes :
         {"#Л😀\r\n"s, "\xEF\xBB\xBF#Л😀\r"s, "\xFF\xFE#\0\x1B\x04\x3D\xD8\0\xDE\n\0"s,
          "\0#\x04\x1B\xD8\x3D\xDE\0\0\n"s, "#\0\0\0\x1B\x04\0\0\0\xF6\x01\0\n\0\0\0"s}) {
        EXPECT_EQ(decode(bytes).text, "#Л😀\n");
        EXPECT_EQ(decode(bytes).guessedLine, 0);
    }
}

TEST(Encoding, Windows1252IsReadWholeEvenWhereItLooksLikeUtf8) {
    EXPECT_EQ(decode("30\xB0 \x80 caf\xE9").text, "30° € café");
    EXPECT_EQ(decode("\x84s\xFC\xDF\x93\n\x84viel\nSpa\xDF\x93").text, "„süß“\n„viel\nSpaß“");
    EXPECT_EQ(decode("\x93UN CAF\xC9\x94").text, "“UN CAFÉ”");
    EXPECT_EQ(decode("\xAB\xA0le\nth\xE9\xA0\xBB").text, "« le\nthé »");
}

TEST(Encoding, AStrayByteLeavesTheRestOfUtf8AsItIs) {
    const DecodedText decoded = decode("title = \"Grün\"\r\n# d\xE9j\xE0 vu\r\n# 光\xB0");
    EXPECT_EQ(decoded.text, "title = \"Grün\"\n# déjà vu\n# 光°");
    EXPECT_EQ(decoded.guessedLine, 2);
}

TEST(Encoding, WhatUnicodeForbidsIsNotUtf8) {
    // Overlong three times, a surrogate, past U+10FFFF, and cut short.
    for (const char* bytes :
         {"\xC1\xAA", "\xE0\x80\xAF", "\xF0\x80\x80\xAF", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE5\x85"}) {
        EXPECT_EQ(decode("0123456789"s + bytes).guessedLine, 1);
        std::string_view text = bytes;
        EXPECT_EQ(takeCharacter(text), replacementCharacter);
    }
    std::string_view text = "aЛ光😀";
    for (const char32_t character : std::u32string_view(U"aЛ光😀"))
        EXPECT_EQ(takeCharacter(text), character);
}

TEST(Encoding, ALessonInACodePageOpensWithAWarningAtALineThatShows) {
    const Sandbox sandbox;
    // Windows-1251, Windows-1250, GBK, Shift-JIS and CP949.
    for (const char* word : {"\xCB\xF3\xF7", "sv\xECtlo", "\xB9\xE2", "\x8C\xF5", "\xBA\xFB"}) {
        const Document lesson = lessonWith(fmt::format("# {0}\n[[step]]\ntext = \"{0}\"\n", word));
        EXPECT_EQ(lesson.steps.size(), 1);
        EXPECT_TRUE(mentions(lesson.warnings.at(0), "lesson.toml:3: warning: the encoding"));
    }
}

TEST(Encoding, ARefusalThatItMayHaveCausedNamesIt) {
    const Sandbox sandbox;
    // Shift-JIS with a backslash for a second byte, ISO-2022-JP, and a file name in Windows-1251.
    for (const char* line :
         {"name = \"\x95\\\"", "name = \"\x1B$B8w\x1B(B\"", "texture = \"\xEF\xEE\xEB.png\""}) {
        const std::string message =
            refusal([&] { lessonWith(fmt::format("[[object]]\nshape = \"box\"\n{}\n", line)); });
        EXPECT_TRUE(mentions(message, "lesson.toml:3: this may be the cause: the encoding"));
    }
    EXPECT_TRUE(mentions(refusal([] { lessonWith(encodePng(Image({1, 1}))); }), "not a text file"));
}

TEST(Encoding, ASettingInACodePageGetsTheWarningToo) {
    skipUnlessLinux("arguments in a code page");
    EXPECT_TRUE(mentions(runSpotlab({"calls", "teapot", "--set", "title=\xCB\xF3\xF7"}).err, "encoding"));
}

TEST(Encoding, ASecondByteDoesNotJoinAShadersNextLineToAComment) {
    EXPECT_EQ(decodeText("// \x95\\\r\n#define A \\\r\n 1"), "// •?\n#define A \\\n 1");
}

} // namespace
} // namespace spotlab::test
