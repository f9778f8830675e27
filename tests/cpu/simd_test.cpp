#include "cpu/simd/batch.h"
#include "lighting/shade.h"
#include "support/scenes.h"

#include <random>

namespace spotlab::test {
namespace {

TEST(Power, IsWithinItsStatedErrorOfPow) {
    for (const float exponent : {0.0F, 0.01F, 1.0F, 7.5F, 128.0F}) {
        for (int i = 1; i <= 1000; ++i)
            ASSERT_NEAR(cpu::power(float(i) / 1000, exponent), std::pow(float(i) / 1000, exponent), 1e-5);
    }
    EXPECT_EQ(cpu::power(0, 0), 1);
}

TEST(FastPath, GivesTheColoursOfShadeToATwentiethOfALevel) {
    std::mt19937 dice(1);
    const auto random = [&](float size) {
        std::uniform_real_distribution<float> real(-size, size);
        return glm::vec3{real(dice), real(dice), real(dice)};
    };
    for (unsigned seed = 0; seed < 48; ++seed) {
        const Frame frame = frameOf(randomScene(seed, true));
        cpu::ShadowMaps shadows;
        shadows.update(frame);
        Part part = frame.parts[seed % frame.parts.size()];
        part.vertexColors = seed % 3 == 0;
        for (const Shading shading : {Shading::vertex, Shading::pixel}) {
            cpu::Points points;
            std::vector<Shaded> expected;
            for (; points.count < cpu::batchSize - seed; ++points.count) {
                SurfacePoint point{random(4) - glm::vec3(0, 0, 8), random(1), part.material};
                if (part.vertexColors)
                    point.material.ambient = point.material.diffuse = random(0.5F) + 0.5F;
                points.position.set(points.count, point.position);
                points.normal.set(points.count, point.normal);
                points.vertexColor.set(points.count, point.material.diffuse);
                const auto beyond = [&](const Lamp& lamp, const LightTerms& terms) {
                    return softEdgeFactor(lamp, terms.cosAngle) *
                           (lamp.cookie ? cpu::sampleCookie(lamp, point.position) : glm::vec3(1)) *
                           (lamp.shadow ? shadows.visibility(lamp, point.position, normalized(point.normal))
                                        : 1);
                };
                expected.push_back(shading == Shading::pixel
                                       ? shade(point, frame.lighting, frame.lamps, beyond)
                                       : shadeAsFixedFunction(point, frame.lighting, frame.lamps));
            }
            cpu::shadeBatch(points, frame, part, shading, shadows);
            for (std::size_t i = 0; i < expected.size(); ++i) {
                ASSERT_TRUE(near(points.color[i], glm::min(expected[i].color, 1.0F), 0.05F / 255)) << seed;
                ASSERT_TRUE(near(points.separate[i], glm::min(expected[i].specular, 1.0F), 0.05F / 255))
                    << seed;
            }
        }
    }
}

} // namespace
} // namespace spotlab::test
