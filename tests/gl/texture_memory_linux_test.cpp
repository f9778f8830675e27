#include "support/with_driver.h"

#include <fstream>

#include <sys/resource.h>
#include <unistd.h>

namespace spotlab::test {
namespace {

/// While it lives, this process can take only so many more bytes. Mesa's textures are among them.
class MemoryLimit {
public:
    explicit MemoryLimit(rlim_t bytes) {
        getrlimit(RLIMIT_AS, &earlier_);
        rlim_t pagesTaken = 0;
        std::ifstream("/proc/self/statm") >> pagesTaken;
        const rlimit lower{pagesTaken * rlim_t(getpagesize()) + bytes, earlier_.rlim_max};
        EXPECT_EQ(setrlimit(RLIMIT_AS, &lower), 0);
    }
    MemoryLimit(const MemoryLimit&) = delete;
    MemoryLimit& operator=(const MemoryLimit&) = delete;
    ~MemoryLimit() { setrlimit(RLIMIT_AS, &earlier_); }

private:
    rlimit earlier_{};
};

using TextureMemory = WithDriver;

TEST_F(TextureMemory, RunningOutLeavesThePictureToTheCpuOrFails) {
#ifdef __SANITIZE_ADDRESS__
    GTEST_SKIP() << "the address sanitizer ends a process whose allocation fails";
#endif
    if (!driver.capabilities().software)
        GTEST_SKIP() << "a card's memory is not the process's";
    Frame frame = frameOf(floorScene({"light.0.position=[0, 1, 0, 0]", "object.0.texture=builtin:checker"}));
    for (const Shading shading : {Shading::vertex, Shading::pixel})
        ASSERT_FALSE(renderer.prepare({frame, shading}).onCpu());
    frame.parts.at(0).texture = std::make_shared<const Image>(glm::ivec2(8192), Pixel(200, 100, 50));

    const MemoryLimit limit(rlim_t{128} << 20U); // and the texture needs 192 MiB or more
    for (const Shading shading : {Shading::vertex, Shading::pixel}) {
        EXPECT_TRUE(near(renderer.picture({frame, shading}).at(50, 50), {200, 100, 50}, 1));
        EXPECT_TRUE(mentions(noticeOf(renderer.worstRoute(shading), shading), "not enough memory"));
        EXPECT_THROW(Renderer(&driver, true).picture({frame, shading}), DriverError);
    }
}

} // namespace
} // namespace spotlab::test
