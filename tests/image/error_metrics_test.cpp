#include "image/error_metrics.h"
#include "support/scenes.h"

namespace spotlab::test {
namespace {

TEST(ErrorMetrics, MatchThoseWorkedOutOnPaper) {
    Image b({2, 2}, Pixel(10));
    b.at(0, 0) = {13, 10, 6}; // 3 and 4 off
    b.at(1, 1) = {12, 12, 9}; // 2, 2 and 1 off: the same, to within rounding
    const ErrorMetrics metrics = errorMetrics(Image({2, 2}, Pixel(10)), b);
    EXPECT_DOUBLE_EQ(metrics.meanError, 12.0 / 12);
    EXPECT_EQ(metrics.maxError, 4);
    EXPECT_EQ(metrics.pixelsDiffering, 1U);
    EXPECT_NEAR(metrics.psnr.value(), 43.608, 0.001); // 10 log(255² / (34 / 12))
    EXPECT_FALSE(errorMetrics(b, b).psnr);
}

} // namespace
} // namespace spotlab::test
