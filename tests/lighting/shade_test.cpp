#include "lighting/shade.h"
#include "support/scenes.h"

namespace spotlab::test {
namespace {

/// A point 4 in front of the eye that faces it, and a lamp 3 to the right of the eye that points along -z. So
/// l = (0.6, 0, 0.8) and d = 5; c, n·l and r·v are 0.8; and n·h = 1.8 / √3.6, whose square is 0.9.
class Shade : public testing::Test {
protected:
    Shade() {
        lamp.position = lamp.eyePosition = {3, 0, 0, 1};
        lamp.eyeAxis = {0, 0, -1};
        lamp.ambient = lamp.diffuse = lamp.specular = glm::vec3(1);
        lighting.ambient = glm::vec3(0);
    }
    void setCutoff(float degrees) {
        lamp.cutoff = degrees;
        lamp.cosCutoff = std::cos(glm::radians(degrees));
    }
    [[nodiscard]] Shaded shaded() const { return shade(point, lighting, {lamp}); }

    Lamp lamp;
    Lighting lighting;
    /// Red is the ambient term, green the diffuse and blue the specular.
    SurfacePoint point{{0, 0, -4}, {0, 0, 2}, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, glm::vec3(0), 2}};
};

TEST_F(Shade, AddsAmbientDiffuseAndSpecular) {
    EXPECT_TRUE(near(shaded().color, {1, 0.8F, 0.9F}, 1e-6F));
    lighting.ambient = glm::vec3(0.25F);
    point.material.emission = glm::vec3(0.5F);
    EXPECT_TRUE(near(shaded().color, {1.75F, 1.3F, 1.4F}, 1e-6F));
}

TEST_F(Shade, ConfinesAllThreeTermsToTheBeam) {
    lamp.attenuation = {0.5F, 0.1F, 0.04F};
    lamp.exponent = 2;
    EXPECT_TRUE(near(shaded().color, glm::vec3(1, 0.8F, 0.9F) / 2.0F, 1e-6F)) << "no cone, so no exponent";
    setCutoff(37);
    EXPECT_TRUE(near(shaded().color, glm::vec3(1, 0.8F, 0.9F) * 0.64F / 2.0F, 1e-6F));
    setCutoff(36);
    EXPECT_EQ(shaded().color, glm::vec3(0));
}

TEST_F(Shade, GivesOnlyAmbientLightToASurfaceThatFacesAway) {
    point.normal = {-1, 0, 0.7F}; // n·l < 0 < n·h
    point.material.shininess = 0;
    EXPECT_EQ(shaded().color, glm::vec3(1, 0, 0));
}

TEST_F(Shade, DoesNotAttenuateADirectionalLight) {
    lamp.position = lamp.eyePosition = {3, 0, 4, 0};
    lamp.attenuation = {5, 5, 5};
    EXPECT_TRUE(near(shaded().color, {1, 0.8F, 0.9F}, 1e-6F));
}

TEST_F(Shade, HasThePhongModelButNotAsFixedFunction) {
    lighting.specularModel = SpecularModel::phong;
    EXPECT_NEAR(shaded().color.b, 0.64, 1e-6);
    EXPECT_NEAR(shadeAsFixedFunction(point, lighting, {lamp}).color.b, 0.9, 1e-6);
}

TEST_F(Shade, KeepsSeparateSpecularFromTheTexture) {
    lighting.separateSpecular = true;
    lamp.ambient = glm::vec3(3);
    EXPECT_TRUE(
        near(finalColor(shaded().color, shaded().specular, glm::vec3(0.5F)), {0.5F, 0.4F, 0.9F}, 1e-6F));
}

} // namespace
} // namespace spotlab::test
