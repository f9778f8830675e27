#include "grader/grader.h"
#include "grader/shader/sources.h"
#include "support/scenes.h"
#include "support/shaders.h"

namespace spotlab::test {
namespace {

class Grader : public testing::Test {
protected:
    std::vector<std::string> findings(const std::string& fragment, const std::string& vertex = "",
                                      SpecularModel model = SpecularModel::blinn) {
        writeFile("spot.frag", fragment);
        writeFile("spot.vert", vertex);
        return grade({"spot.frag", vertex.empty() ? "" : "spot.vert"}, {model, ""}).findings;
    }

    Sandbox sandbox;
    const std::vector<std::string> none{};
    const std::string phongShader =
        replaced(rightShader, "dot(n, normalize(l + v))", "dot(reflect(-l, n), v)");
};

TEST_F(Grader, PassesRightShadersHoweverTheyAreWritten) {
    EXPECT_EQ(findings(rightShader), none);
    EXPECT_EQ(findings(replaced(rightShader, "normalize(-eyePosition)", "vec3(0.0, 0.0, 1.0)")), none);
    EXPECT_EQ(findings("\xEF\xBB\xBF// Écrit par un élève\r\n" +
                       replaced(replaced(rightShader, "#version 120\n", ""), "\n", "\r\n")),
              none);
    EXPECT_EQ(findings(replaced(rightShader, "c >= L.spotCosCutoff", "degrees(acos(c)) < L.spotCutoff")),
              none);
    EXPECT_EQ(findings(R"(
        varying vec3 eyePosition, eyeNormal;
        float fade(float d) { return dot(vec3(1.0, d, d * d), vec3(gl_LightSource[0].constantAttenuation,
            gl_LightSource[0].linearAttenuation, gl_LightSource[0].quadraticAttenuation)); }
        void main() {
            gl_FragColor = gl_FrontLightModelProduct.sceneColor;
            vec3 ray = eyePosition - vec3(gl_LightSource[0].position);
            float along = dot(ray, gl_LightSource[0].spotDirection) / length(ray) / length(gl_LightSource[0].spotDirection);
            if (along < gl_LightSource[0].spotCosCutoff) return;
            vec4 sum = gl_FrontLightProduct[0].ambient;
            float lambert = -dot(normalize(ray), normalize(eyeNormal));
            if (lambert > 0.0)
                sum += lambert * gl_FrontLightProduct[0].diffuse + gl_FrontLightProduct[0].specular *
                    pow(clamp(dot(normalize(eyeNormal), -normalize(normalize(ray) + normalize(eyePosition))), 0.0, 1.0), gl_FrontMaterial.shininess);
            gl_FragColor += sum * exp(gl_LightSource[0].spotExponent * log(along)) / fade(length(ray));
        })"),
              none);
    EXPECT_EQ(
        findings(replaced(replaced(rightShader, "eyePosition", "P"), "eyeNormal", "N"),
                 "varying vec3 P, N;\nvoid main() { P = (gl_ModelViewMatrix * gl_Vertex).xyz; N = "
                 "gl_NormalMatrix * gl_Normal; gl_Position = gl_ModelViewProjectionMatrix * gl_Vertex; }"),
        none);
}

TEST_F(Grader, NamesEachMistakeAndNoOther) {
    const std::vector<std::array<const char*, 3>> mistakes{
        {"c >= L.spotCosCutoff", "c > 0.0", "no cone"},
        {"L.spotCosCutoff", "L.spotCutoff", "spotCosCutoff"},
        {"L.spotCosCutoff", "cos(radians(L.spotCutoff / 2.0))", "half what"},
        {"dot(-l, normalize(L.spotDirection))", "dot(l, normalize(L.spotDirection))", "minus sign"},
        {"normalize(L.spotDirection)", "L.spotDirection", "axis is not normalised"},
        {"normalize(L.spotDirection)", "vec3(0.0, 0.0, -1.0)", "axis is wrong"},
        {"pow(c, L.spotExponent)", "1.0", "exponent is ignored"},
        {"pow(c, L.spotExponent)", "pow(c, 2.0 * L.spotExponent)", "exponent is used wrongly"},
        {"L.constantAttenuation", "1.0", "constant attenuation term is left out"},
        {" + L.linearAttenuation * d", "", "linear attenuation term is left out"},
        {"L.quadraticAttenuation * d * d", "L.quadraticAttenuation * d",
         "quadratic attenuation term is wrong"},
        {"normalize(eyeNormal)", "eyeNormal", "normal is not normalised"},
        {"normalize(toLight)", "toLight", "vector to the light is not normalised"},
        {"max(dot(n, l), 0.0)", "dot(n, l)", "negative light"},
        {" * M.diffuse", "", "diffuse term"},
        {"M.ambient * L.ambient", "vec4(0.0)", "own ambient term is missing"},
        {"att * spot * (ambient + ", "ambient + att * spot * (", "ambient term escapes"},
        {" + M.ambient * gl_LightModel.ambient", "", "scene's ambient"},
        {"M.emission + ", "", "emission"},
        {" + specular)", ")", "no specular highlight"},
        {"normalize(l + v)", "L.halfVector.xyz", "half vector"},
        {"normalize(l + v)", "(l + v) / 2.0", "half vector"},
        {"M.shininess", "12.0", "fixed shininess of about 12"},
        {" + specular)", ") + specular", "highlight escapes"},
        {"f * pow", "pow", "face away"},
        {"L.position.xyz - eyePosition", "eyePosition - L.position.xyz",
         "vector to the light has the wrong sign"},
        {"c >= L.spotCosCutoff", "acos(c) < L.spotCutoff", "compared with an angle in radians"},
        {"dot(-l, normalize", "dot(normalize(eyePosition), normalize", "measured from the eye"},
        {"xyz - eyePosition", "xyz + eyePosition", "is added to the lamp's"},
        {"normalize(-eyePosition)", "vec3(0.0, 0.0, -1.0)", "points away from the eye"},
        {"att * spot", "(att + spot)", "added, and should be multiplied"},
        {"att * spot", "att * att * spot", "attenuation is applied twice"},
        {"float d = length(toLight);", "float d = lenght(toLight);", "spot.frag:9: "},
    };
    for (const auto& [right, wrong, named] : mistakes) {
        SCOPED_TRACE(wrong);
        const std::vector<std::string> found = findings(replaced(rightShader, right, wrong));
        ASSERT_FALSE(found.empty());
        EXPECT_TRUE(mentions(found.front(), named));
        EXPECT_TRUE(found.size() == 1 || contains(found.front(), "compile")) << found.back();
    }
}

TEST_F(Grader, OnlyDescribesAMistakeThatItDoesNotKnow) {
    const std::vector<std::array<const char*, 3>> mistakes{
        {"M.diffuse * L.diffuse", "0.7 * M.diffuse * L.diffuse", "diffuse term is 0.7 times as bright"},
        {"L.spotCosCutoff", "0.9", "does not respond to `spotCosCutoff`"},
        {"dot(-l, normalize", "dot(-n, normalize", "look first at what they share"},
        {"xyz - eyePosition", "xyz - 2.0 * eyePosition", "look first at what they share"}};
    for (const auto& [right, wrong, seen] : mistakes) {
        const std::vector<std::string> found = findings(replaced(rightShader, right, wrong));
        ASSERT_EQ(found.size(), 1U) << wrong << ": " << testing::PrintToString(found);
        EXPECT_TRUE(mentions(found.front(), seen));
    }
}

TEST_F(Grader, PassesTheProjectsOwnShader) {
    EXPECT_EQ(findings(readText(source("shaders/spotlight.frag"))), none);
}

TEST_F(Grader, NoticesLightingThatIsStillPerVertex) {
    const std::string vertex =
        replaced(replaced(replaced(rightShader, "varying vec3", "//"), "gl_FragColor", "gl_FrontColor"),
                 "void main() {",
                 "void main() { gl_Position = ftransform(); vec3 eyePosition = vec3(gl_ModelViewMatrix * "
                 "gl_Vertex), eyeNormal = gl_NormalMatrix * gl_Normal;");
    EXPECT_TRUE(
        mentions(findings("void main() { gl_FragColor = gl_Color; }", vertex).at(0), "still per vertex"));
}

TEST_F(Grader, TellsAPhongShaderHowItWouldPass) {
    EXPECT_TRUE(mentions(findings(phongShader).at(1), "--specular phong"));
    EXPECT_EQ(findings(phongShader, "", SpecularModel::phong), none);
    EXPECT_TRUE(mentions(findings(rightShader, "", SpecularModel::phong).at(1), "--specular blinn"));
}

TEST_F(Grader, FailsTheStarterAndAnEmptyFile) {
    EXPECT_TRUE(mentions(findings(readText(starterShader)).at(0), "no cone"));
    EXPECT_TRUE(mentions(findings("").at(0), "does not compile"));
}

TEST(ShaderLog, EachVendorsLineNumbersAreRead) {
    for (const char* log :
         {"0:12(3): error: oops\n", "0(12) : error: oops\n", "WARNING: 0:1: hm\nERROR: 0:12: error: oops\n"})
        EXPECT_EQ(grader::errorsInLog(log, "a.frag"), std::vector<std::string>{"a.frag:12: error: oops"});
}

} // namespace
} // namespace spotlab::test
