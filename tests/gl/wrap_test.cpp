#include "support/with_driver.h"

namespace spotlab::test {
namespace {

class PictureWrap : public WithDriver {
protected:
    /// A square from -2 to 2 in full light, whose coordinates are its x and z. Red rises across the image in
    /// steps of 50, and green down it.
    static Frame frameWith(WrapModes wrap) {
        writeFile(
            "a.obj",
            "v -2 0 -2\nv -2 0 2\nv 2 0 2\nv 2 0 -2\nvt -2 3\nvt -2 -1\nvt 2 -1\nvt 2 3\nf 1/1 2/2 3/3 4/4");
        Image image({5, 5});
        for (int i = 0; i < 25; ++i)
            image.at(i % 5, i / 5) = Pixel(50 * (i % 5), 50 * (i / 5), 0);
        image.wrap = wrap;
        Scene scene = floorScene({"light.0.position=[0, 1, 0, 0]"});
        scene.objects =
            sceneOf("object = [{ model = 'a.obj', material = { ambient = 0, diffuse = 1 } }]").objects;
        Frame frame = frameOf(scene);
        frame.parts.at(0).texture = std::make_shared<const Image>(image);
        return frame;
    }
};

TEST_F(PictureWrap, EachAxisRepeatsClampsOrMirrors) {
    const std::array<float, 3> levels{50, 200, 150}; // at 1.3, which is 0.3, 1 or 0.7
    for (std::size_t i = 0; i < 3; ++i) {
        const Frame frame = frameWith({Wrap(i), Wrap((i + 1) % 3)});
        for (const Shading shading : {Shading::vertex, Shading::pixel}) {
            const glm::vec3 expected(levels[i], levels[(i + 1) % 3], 0);
            EXPECT_TRUE(near(cpuRenderer.picture({frame, shading}).at(63, 63), expected, 2));
            // An old driver gets the image resized.
            EXPECT_TRUE(near(renderer.picture({frame, shading}).at(63, 63), expected,
                             driver.capabilities().anySizeTextures ? 2 : 40));
        }
    }
}

} // namespace
} // namespace spotlab::test
