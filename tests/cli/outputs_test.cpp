#include "support/process.h"

#include <filesystem>

namespace spotlab::test {
namespace {

class Outputs : public testing::Test {
protected:
    Outputs() {
        for (const char* name : {"wall.png", "cookie.png", "skin.png", "bumps.png", "later.png", "old.png"})
            writeFile(name, encodePng(Image({2, 2})));
        writeFile("a.mtl", "newmtl m\nmap_Kd skin.png\nbump bumps.png");
        writeFile("a.obj", "mtllib a.mtl\nusemtl m\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
        writeFile("next.toml", "[[object]]\nshape = 'box'\ntexture = 'later.png'");
        writeFile("lesson.toml",
                  "[[light]]\nposition = [0, 0, 3]\ncutoff = 30\ncookie = 'cookie.png'\n"
                  "[[object]]\nshape = 'box'\ntexture = 'wall.png'\n[[object]]\nmodel = 'a.obj'\n"
                  "[[step]]\ntext = 'One'\n[[step]]\ntext = 'Two'\nscene = 'next.toml'");
    }

    static Outcome write(const char* command, const std::string& output) {
        return runSpotlab({command, "lesson.toml", "--renderer", "cpu", "--size", "8x8", "-o", output});
    }

    static void expectKept(const std::string& output) {
        const std::string before = readFile(output, assetLimit);
        for (const char* command : {"render", "handout"}) {
            const Outcome outcome = write(command, output);
            EXPECT_EQ(outcome.status, 2) << command << " " << output;
            EXPECT_TRUE(mentions(outcome.err, "would be lost"));
            EXPECT_EQ(readFile(output, assetLimit), before);
        }
    }

    Sandbox sandbox;
};

TEST_F(Outputs, NoInputIsWrittenOver) {
    for (const char* name : {"lesson.toml", "next.toml", "wall.png", "./cookie.png", "later.png", "a.obj",
                             "a.mtl", "skin.png", "bumps.png"})
        expectKept(name);
}

TEST_F(Outputs, ALinkToAnInputIsThatInput) {
    std::filesystem::create_hard_link("wall.png", "hard.png");
    expectKept("hard.png");
    std::error_code forbidden; // as it is for most users of Windows
    std::filesystem::create_symlink("skin.png", "soft.png", forbidden);
    if (!forbidden)
        expectKept("soft.png");
}

TEST_F(Outputs, AnyOtherFileIsReplaced) {
    EXPECT_EQ(write("render", "old.png").status, 0);
    EXPECT_EQ(loadImage("old.png").size(), glm::ivec2(8, 8));
}

} // namespace
} // namespace spotlab::test
