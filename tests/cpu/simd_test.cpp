#include "cpu/render.h"
#include "cpu/simd/kernels.h"
#include "cpu/simd/lanes/maths.h"
#include "image/error_metrics.h"
#include "lighting/shade.h"
#include "support/scenes.h"

#include <random>

namespace spotlab::test {
namespace {

float power(float base, float exponent) {
    namespace simd = cpu::SPOTLAB_ISA;
    return simd::eachOf(simd::power(base, exponent))[0];
}

/// What the lamps' soft edges, cookies and shadows do at a point, by the plain code.
Beyond beyondAt(const SurfacePoint& point, const cpu::ShadowMaps& shadows) {
    return [point, &shadows](const Lamp& lamp, const LightTerms& terms) {
        return softEdgeFactor(lamp, terms.cosAngle) *
               (lamp.cookie ? cpu::sampleCookie(lamp, point.position) : glm::vec3(1)) *
               (lamp.shadow ? shadows.visibility(lamp, point.position, normalized(point.normal)) : 1);
    };
}

TEST(Power, IsWithinItsStatedErrorOfPow) {
    for (const float exponent : {0.0F, 0.01F, 1.0F, 7.5F, 128.0F}) {
        for (int i = 1; i <= 1000; ++i)
            ASSERT_NEAR(power(float(i) / 1000, exponent), std::pow(float(i) / 1000, exponent), 1e-5);
    }
    EXPECT_EQ(power(0, 0), 1);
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
            for (; points.count < cpu::batchSize / 2 - seed; ++points.count) {
                SurfacePoint point{random(4) - glm::vec3(0, 0, 8), random(1), part.material};
                if (part.vertexColors)
                    point.material.ambient = point.material.diffuse = random(0.5F) + 0.5F;
                points.position.set(points.count, point.position);
                points.normal.set(points.count, point.normal);
                points.vertexColor.set(points.count, point.material.diffuse);
                expected.push_back(shading == Shading::pixel
                                       ? shade(point, frame.lighting, frame.lamps, beyondAt(point, shadows))
                                       : shadeAsFixedFunction(point, frame.lighting, frame.lamps));
            }
            for (const cpu::Kernels& kernels : cpu::supportedKernels()) {
                SCOPED_TRACE(fmt::format("{}, seed {}", kernels.instructionSet, seed));
                cpu::Points lit = points;
                kernels.shadePoints(lit, frame, part, shading, shadows);
                for (std::size_t i = 0; i < expected.size(); ++i) {
                    ASSERT_TRUE(near(lit.color[i], glm::min(expected[i].color, 1.0F), 0.05F / 255));
                    ASSERT_TRUE(near(lit.separate[i], glm::min(expected[i].specular, 1.0F), 0.05F / 255));
                }
            }
        }
    }
}

/// One pixel by the plain equation, with no tile, no batch and nothing left out.
glm::vec3 plainColor(const Frame& frame, const cpu::ScreenTriangle& seen, glm::ivec2 at, Shading shading,
                     const cpu::ShadowMaps& shadows) {
    const Part& part = frame.parts[seen.part];
    const glm::mat4 eyeFromMesh = frame.view.eyeFromWorld * part.worldFromMesh;
    const glm::dvec3 overDepth = seen.barycentricsAt(at);
    const glm::vec3 weights = overDepth / (overDepth.x + overDepth.y + overDepth.z);
    SurfacePoint point{glm::vec3(0), glm::vec3(0), part.material};
    glm::vec2 uv(0);
    glm::vec3 vertexColor(0);
    glm::vec3 color(0);
    glm::vec3 specular(0);
    for (int i = 0; i < 3; ++i) {
        const std::uint32_t index = part.mesh->triangles[seen.triangle][std::size_t(i)];
        const Vertex& vertex = part.mesh->vertices[index];
        SurfacePoint corner{transformed(eyeFromMesh, vertex.position),
                            normalized(normalMatrix(eyeFromMesh) * vertex.normal), part.material};
        corner.normal *= seen.backFacing && frame.lighting.twoSide ? -1 : 1;
        if (part.vertexColors)
            corner.material.ambient = corner.material.diffuse = part.mesh->colors[index];
        point.position += weights[i] * corner.position;
        point.normal += weights[i] * corner.normal;
        vertexColor += weights[i] * corner.material.diffuse;
        uv += weights[i] * vertex.uv * part.textureRepeat;
        if (shading == Shading::vertex) {
            const Shaded shaded = shadeAsFixedFunction(corner, frame.lighting, frame.lamps);
            const float weight = frame.lighting.shadeModel == ShadeModel::flat ? float(i == 2) : weights[i];
            color += weight * glm::min(shaded.color, 1.0F);
            specular += weight * glm::min(shaded.specular, 1.0F);
        }
    }
    if (shading == Shading::pixel) {
        if (part.vertexColors)
            point.material.ambient = point.material.diffuse = vertexColor;
        const Shaded shaded = shade(point, frame.lighting, frame.lamps, beyondAt(point, shadows));
        color = shaded.color;
        specular = shaded.specular;
    }
    return finalColor(color, specular, part.texture ? cpu::sampleTexture(*part.texture, uv) : glm::vec3(1));
}

/// No pixel is more than one level from the plain equation, but for at most `onRim`, where rounding may
/// decide whether a point is in a cone or a shadow.
void expectPlainPicture(const Frame& frame, Shading shading, int onRim) {
    cpu::ShadowMaps shadows;
    shadows.update(frame);
    Image expected(frame.view.size, toPixel(frame.background));
    const cpu::Raster raster(frame.parts, frame.view);
    for (std::size_t index = 0; index < raster.bandCount(); ++index) {
        const cpu::Band band = raster.band(index);
        for (int y = band.area.corner.y; y < band.area.corner.y + band.area.size.y; ++y) {
            for (int x = 0; x < band.area.size.x; ++x) {
                if (const int id = band.triangleIds[band.rowStart(y) + std::size_t(x)];
                    id != cpu::Band::nothing)
                    expected.at(x, y) =
                        toPixel(plainColor(frame, band.triangles[std::size_t(id)], {x, y}, shading, shadows));
            }
        }
    }
    for (const cpu::Kernels& kernels : cpu::supportedKernels()) {
        const Image actual = cpu::render(frame, shading, shadows, kernels);
        int wrong = 0;
        for (std::size_t i = 0; i < expected.pixels().size(); ++i)
            wrong += int(levelsBetween(expected.pixels()[i], actual.pixels()[i]) > 1);
        EXPECT_LE(wrong, onRim) << kernels.instructionSet;
    }
}

/// A random scene with what its file cannot ask for: vertex colours, and small textures in every wrap mode.
Frame variedFrame(unsigned seed, glm::ivec2 size) {
    Scene scene = randomScene(seed, true);
    scene.lighting.shadeModel = seed % 5 == 4 ? ShadeModel::flat : ShadeModel::smooth;
    Frame frame = frameOf(scene, size);
    std::mt19937 dice(seed);
    for (Part& part : frame.parts) {
        if (dice() % 2 == 0)
            part.material.specular = glm::vec3(0);
        if (dice() % 4 == 0) {
            Mesh mesh = *part.mesh;
            for (const Vertex& vertex : mesh.vertices)
                mesh.colors.push_back(glm::abs(glm::sin(5.0F * vertex.position)));
            part.mesh = std::make_shared<Mesh>(mesh);
            part.vertexColors = true;
        }
        if (dice() % 4 == 0) {
            Image texture({1 + dice() % 9, 1 + dice() % 9});
            for (std::size_t i = 0; i < texture.pixels().size(); ++i)
                texture.data()[i] = Pixel{dice(), dice(), dice()};
            texture.wrap = {Wrap(dice() % 3), Wrap(dice() % 3)};
            part.texture = std::make_shared<Image>(texture);
            part.textureRepeat = dice() % 2 == 0 ? 2.5F : -2.5F;
        }
    }
    return frame;
}

TEST(FastPath, DrawsRandomScenesAsThePlainEquationDoes) {
    for (unsigned seed = 0; seed < 20; ++seed) {
        SCOPED_TRACE(seed);
        const Frame frame = variedFrame(seed, {94 + seed, 60 + seed}); // tiles are cut off at every width
        expectPlainPicture(frame, Shading::vertex, 0);
        expectPlainPicture(frame, Shading::pixel, 1);
    }
}

TEST(FastPath, DrawsTheBuiltInScenesAsThePlainEquationDoes) {
    for (const char* name : {"teapot", "stage", "tower", "mixed", "edges", "materials"}) {
        SCOPED_TRACE(name);
        expectPlainPicture(frameOf(opened(name), {192, 120}), Shading::pixel, 1);
    }
}

TEST(FastPath, LeavesOutNoConeThatIsSmallerThanATile) {
    for (int i = 0; i < 12; ++i) {
        SCOPED_TRACE(i);
        const std::string target = fmt::format("light.0.target=[{}, 0, {}]", 0.29 * i - 2, 1.5 - 0.37 * i);
        expectPlainPicture(frameOf(floorScene({"light.0.cutoff=4", target})), Shading::pixel, 0);
    }
}

} // namespace
} // namespace spotlab::test
