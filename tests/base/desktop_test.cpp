// What spotlab asks of the X server without GLUT.
#include "base/os/desktop.h"
#include "support/x_server.h"

#include <cstdlib>
#include <future>

namespace spotlab::test {
namespace {

class Desktop : public testing::Test {
protected:
    void SetUp() override { setenv("DISPLAY", server.name().c_str(), 1); }
    void TearDown() override { unsetenv("DISPLAY"); }

    XServer server{{1024, 768}, true};
};

TEST_F(Desktop, AMonitorsRateComesFromItsTimings) {
    const std::shared_ptr<void> held = holdDesktop();
    const auto xrandr = [&](Words words) {
        words.insert(words.begin(), "xrandr");
        return runCommand(words, {server.variable()}).status;
    };
    EXPECT_FALSE(refreshRateAt(500, 400));
    // 24 million dots a second, in 800 lines of 1,250.
    ASSERT_EQ(xrandr({"--newmode", "film", "24", "1024", "1100", "1200", "1250", "768", "770", "780", "800"}),
              0);
    ASSERT_EQ(xrandr({"--addmode", "screen", "film"}), 0);
    ASSERT_EQ(xrandr({"--output", "screen", "--mode", "film"}), 0);
    EXPECT_EQ(refreshRateAt(500, 400), 24.0);
    EXPECT_FALSE(refreshRateAt(1024, 400));
}

TEST_F(Desktop, IsReachedWhileAnotherClientKeepsRestartingTheServer) {
    const auto visit = [] {
        int reached = 0;
        for (int i = 0; i < 15; ++i)
            reached += holdDesktop() ? 1 : 0;
        return reached;
    };
    std::future<int> other = std::async(std::launch::async, visit);
    EXPECT_EQ(visit(), 15);
    EXPECT_EQ(other.get(), 15);
}

TEST_F(Desktop, IsNullWithNoDisplay) {
    unsetenv("DISPLAY");
    EXPECT_EQ(holdDesktop(), nullptr);
}

} // namespace
} // namespace spotlab::test
