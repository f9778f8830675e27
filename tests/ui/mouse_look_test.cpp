#include "ui/input/mouse_look.h"

#include <gtest/gtest.h>

namespace spotlab::test {
namespace {

TEST(MouseLook, TheJumpToTheMiddleIsNeverTakenForTheHand) {
    const glm::ivec2 size(800, 600); // the pointer is put back at (400, 300) once x is past 600
    EXPECT_EQ(ui::handMovement({590, 300}, {605, 302}, size), glm::vec2(15, 2));
    EXPECT_EQ(ui::handMovement({605, 302}, {400, 300}, size), glm::vec2(0)) << "reported at once";
    EXPECT_EQ(ui::handMovement({605, 302}, {615, 302}, size), glm::vec2(10, 0)) << "not yet made";
    EXPECT_EQ(ui::handMovement({605, 302}, {412, 299}, size), glm::vec2(12, -1)) << "never reported";
    EXPECT_EQ(ui::handMovement({420, 300}, {401, 300}, size), glm::vec2(-19, 0)) << "no jump";
    EXPECT_EQ(ui::handMovement({0, 300}, {799, 300}, size), glm::vec2(0)) << "back from outside";
}

} // namespace
} // namespace spotlab::test
