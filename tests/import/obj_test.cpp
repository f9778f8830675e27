#include "import/model_files.h"

namespace spotlab::test {
namespace {

const std::string corners = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

class Obj : public ModelFiles {
protected:
    Obj() { writeFile("paint.png", encodePng(Image({1, 1}, {10, 20, 30}))); }

    /// A triangle whose first corner has the texture coordinates (1, 1).
    ModelPart partWith(const std::string& statements) {
        writeFile("a.mtl", "newmtl m\n" + statements);
        return firstPart("a.obj", "mtllib a.mtl\nusemtl m\n" + corners + "vt 1 1\nf 1/1 2/1 3/1");
    }
    Material materialWith(const std::string& statements) { return partWith(statements).material.value(); }
};

TEST_F(Obj, EveryWayToWriteATriangleGivesTheSameOne) {
    for (const char* text : {
             "v -.5 0 0\nv .5 0 0\nv -.5 1. 0\nf 1 2 3",
             "v -5e-1 0 0\nv +0.5 0 0\nv -0.5 1E+0 0\nf -3 -2 -1",
             "v -0,5 0 0\nv 0,5 0 0\nv -0,5 1 0\nf 1 2 3",
             "  V\t-0.5 0 0 1 # first\nv 0.5 0 0#second\nv -0.5 1 0 \n F 1 2 3 # a cell",
             "v -0.5 \\\n0 0\nv 0.5 0 0\nv -0.5 1 0\nf 1 2\\\n 3",
             "f 1 2 3\nv -0.5 0 0\nv 0.5 0 0\nv -0.5 1 0",
             "v -0.5 0 0\nv 0.5 0 0\nv -0.5 1 0\nvn 0 0 9\no a\ng b c\ns off\nf 1/1/1 2/2/1 3/3/1",
         }) {
        const ModelPart part = firstPart("a.obj", text);
        EXPECT_EQ(cornerOf(part, 0, 0).position, glm::vec3(-0.5F, 0, 0)) << text;
        EXPECT_EQ(cornerOf(part, 0, 0).normal, glm::vec3(0, 0, 1)) << text;
        EXPECT_EQ(areaOf(part), glm::vec3(0, 0, 0.5F)) << text;
    }
    EXPECT_EQ(warnings, Warnings());
}

TEST_F(Obj, FacesWithoutNormalsGetThemAndTheOthersKeepTheirs) {
    const ModelPart part = firstPart("a.obj", corners + "v 0 0 1\nvn 0.6 0 0.8\nf 1//1 2//1 3//1\nf 1 4 2");
    EXPECT_TRUE(near(cornerOf(part, 0, 0).normal, {0.6F, 0, 0.8F}, 1e-6F));
    EXPECT_TRUE(near(cornerOf(part, 1, 0).normal, {0, 1, 0}, 1e-6F));
}

TEST_F(Obj, AScannersColoursAreFractionsOrLevels) {
    for (const char* text : {"v 0 0 0 1 0.2 0\nv 1 0 0 0 0 0\nv 0 1 0 0 0 0\nf 1 2 3",
                             "v 0 0 0 255 51 0\nv 1 0 0 0 0 0\nv 0 1 0 0 0 0\nf 1 2 3"})
        EXPECT_TRUE(near(colorOf(firstPart("a.obj", text), 0), {1, 0.2F, 0}, 1e-6F));
}

TEST_F(Obj, AMistakeIsRefusedAtItsLine) {
    EXPECT_TRUE(mentions(refusalOf("a.obj", corners + "f 0 1 2"), "a.obj:4: \"0\" is not a vertex"));
    EXPECT_TRUE(mentions(refusalOf("a.obj", corners + "f -4 1 2"), "a.obj:4: \"-4\" is not a vertex"));
    EXPECT_TRUE(
        mentions(refusalOf("a.obj", "v 0 0 0\nv 1 nan 0"), "a.obj:2: \"nan\" is not a finite number"));
    EXPECT_TRUE(mentions(refusalOf("a.obj", "v 0 0"), "a.obj:1: a vertex needs three numbers"));
}

TEST_F(Obj, ALineMayNameSeveralLibrariesOrOneWithSpaces) {
    writeFile("warm.mtl", "newmtl a\nKd 1 0 0");
    writeFile("very cold.mtl", "newmtl Material #25\nKd 0 0 1 # blue");
    for (const char* line :
         {"mtllib warm.mtl very cold.mtl\n", "mtllib very cold.mtl # two\nmtllib warm.mtl\n"}) {
        const Model model =
            load("a.obj", line + corners + "usemtl a # red\nf 1 2 3\nusemtl Material #25\nf 1 2 3");
        EXPECT_EQ(model.parts.at(0).material.value().diffuse, glm::vec3(1, 0, 0));
        EXPECT_EQ(model.parts.at(1).material.value().diffuse, glm::vec3(0, 0, 1));
    }
    EXPECT_EQ(warnings, Warnings());
}

TEST_F(Obj, OnlyAMaterialThatIsDefinedNowhereIsTheDefault) {
    EXPECT_EQ(materialWith("Kd 0.6 0.6 0.6").diffuse, glm::vec3(0.6F));
    EXPECT_EQ(materialWith("kd .25").diffuse, glm::vec3(0.25F));
    EXPECT_FALSE(firstPart("a.obj", "mtllib a.mtl\nusemtl other\n" + corners + "f 1 2 3").material);
    EXPECT_TRUE(mentions(warnings.at(0), "\"other\""));
}

TEST_F(Obj, IlluminationModelsUnder2HaveNoHighlight) {
    EXPECT_EQ(materialWith("Ks 1 1 1\nNs 20\nillum 1").specular, glm::vec3(0));
    EXPECT_EQ(materialWith("illum 0\nKs 1 1 1\nNs 20").specular, glm::vec3(0));
    EXPECT_EQ(materialWith("Ks 1 1 1\nNs 20\nillum 2").specular, glm::vec3(1));
    EXPECT_EQ(materialWith("Ks 1 1 1\nNs 20").specular, glm::vec3(1));
}

TEST_F(Obj, ABlackDiffuseColourLetsAMapShow) {
    EXPECT_EQ(materialWith("Kd 0 0 0\nmap_Kd paint.png").diffuse, glm::vec3(1));
    EXPECT_EQ(materialWith("Kd 0 0 0").diffuse, glm::vec3(0));
}

TEST_F(Obj, AMapsOptionsScaleThenOffsetAndClamp) {
    const ModelPart moved = partWith("map_Kd -bm 1 -o 0.25 0.5 0 -mm 0 1 -clamp on -s 2 3 1 paint.png");
    EXPECT_EQ(cornerOf(moved, 0, 0).uv, glm::vec2(2.25F, 1 - 3.5F));
    ASSERT_TRUE(moved.texture);
    EXPECT_EQ(moved.texture->wrap, clamping);
    EXPECT_EQ(cornerOf(partWith("map_Kd -s 2 -o 0.25 paint.png"), 0, 0).uv, glm::vec2(2.25F, 0));
    EXPECT_TRUE(partWith("map_Kd C:\\Users\\me\\Paint.PNG # from another disk").texture);
}

TEST_F(Obj, AnEmissionMapMultipliesTheEmission) {
    EXPECT_TRUE(near(materialWith("Kd 1\nKe 1 0.5 0\nmap_Ke paint.png").emission,
                     {10 / 255.0F, 10 / 255.0F, 0}, 1e-5F));
}

} // namespace
} // namespace spotlab::test
