#include "support/scenes.h"
#include "ui/input/keyboard.h"

namespace spotlab::test {
namespace {

std::string nameOf(unsigned scanCode, unsigned character, bool latinLayout = true) {
    return ui::Keyboard().translate({true, false, scanCode, "", character, latinLayout}).key;
}

TEST(Keyboard, GoesByTheLetterOnALatinLayoutAndByThePositionOnOthers) {
    EXPECT_EQ(nameOf(16, 'a'), "A") << "French";
    EXPECT_EQ(nameOf(50, ','), "") << "French, where a US keyboard has M";
    EXPECT_EQ(nameOf(2, '&'), "1") << "French";
    EXPECT_EQ(nameOf(27, '+'), "+") << "German";
    EXPECT_EQ(nameOf(18, U'у', false), "E") << "Russian";
    EXPECT_EQ(nameOf(16, ';', false), "Q") << "Greek";
}

TEST(Keyboard, DoesNotTakeAltGrForCtrl) {
    const ui::Event event = ui::Keyboard().translate({true, false, 16, "", '@', true, true, true});
    EXPECT_FALSE(event.ctrl);
    EXPECT_EQ(event.key, "");
    EXPECT_EQ(event.character, unsigned{'@'});
}

TEST(Keyboard, ReleasesTheKeyThatWasPressedWhateverShiftDoes) {
    ui::Keyboard keyboard;
    keyboard.translate({true, false, 13, "", '+'});
    EXPECT_EQ(keyboard.translate({false, false, 13, "", '='}).key, "+");
}

} // namespace
} // namespace spotlab::test
