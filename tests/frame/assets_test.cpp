#include "import/model_files.h"

namespace spotlab::test {
namespace {

/// Writes a PNG whose header promises `side` pixels each way. To decode it would fail, with another message.
std::string hollowImage(int number, int side) {
    std::string bytes = encodePng(Image({1, 1}));
    for (const std::size_t at : {18U, 22U}) {
        bytes[at] = char(side / 256);
        bytes[at + 1] = char(side % 256);
    }
    std::string name = fmt::format("{}.png", number);
    writeFile(name, bytes);
    return name;
}

std::string boxWith(const std::string& texture) {
    return fmt::format("[[object]]\nshape = 'box'\ntexture = '{}'\n", texture);
}

class ImageLimit : public testing::Test {
protected:
    static std::string refusalOf(const std::string& scene) {
        writeFile("scene.toml", scene);
        return refusal([] { opened("scene.toml"); });
    }

    const std::string overLimit = "over the limit of 536,870,912 pixels";
    Sandbox sandbox;
};

TEST_F(ImageLimit, Is32ImagesOf4096AndComesBeforeAnyIsDecoded) {
    std::string scene;
    for (int i = 0; i < 32; ++i)
        scene += boxWith(hollowImage(i, 4096)) + boxWith("0.png"); // one that is used again counts once
    EXPECT_TRUE(mentions(refusalOf(scene), "damaged"));
    EXPECT_TRUE(mentions(refusalOf(scene + boxWith(hollowImage(32, 1))), overLimit));
}

TEST_F(ImageLimit, CountsCookiesAndTheModelsOwnTextures) {
    writeFile("a.mtl", "newmtl m\nmap_Kd " + hollowImage(0, 16384));
    writeFile("a.obj", "mtllib a.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
    const std::string scene = fmt::format("[[light]]\ncookie = '{}'\n", hollowImage(1, 16384)) +
                              boxWith(hollowImage(2, 16384)) + "[[object]]\nmodel = 'a.obj'\n";
    EXPECT_TRUE(mentions(refusalOf(scene), "scene.toml:7: "));
    EXPECT_TRUE(mentions(refusalOf(scene), overLimit));
}

TEST_F(ImageLimit, ForgetsASceneThatWasRefused) {
    Assets assets;
    Progress progress;
    const Scene large =
        sceneOf(boxWith(hollowImage(0, 16384)) + boxWith(hollowImage(1, 16384)) + boxWith(hollowImage(2, 1)));
    EXPECT_TRUE(mentions(refusal([&] { assets.load(large, progress); }), overLimit));
    EXPECT_EQ(refusal([&] { assets.load(sceneOf(boxWith("2.png")), progress); }), "accepted");
}

} // namespace
} // namespace spotlab::test
