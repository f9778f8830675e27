#include "lesson/listings.h"
#include "support/scenes.h"

namespace spotlab::test {
namespace {

std::string highlighted(const Listing& listing) {
    EXPECT_GE(listing.lines.size(), 6U);
    EXPECT_LE(listing.lines.size(), 10U);
    std::string text;
    for (const CodeLine& line : listing.lines)
        text += line.highlighted ? line.text + "\n" : "";
    return text;
}

TEST(Listings, HighlightTheCallsThatChanged) {
    const Frame before = frameOf(floorScene({"light.0.cutoff=30"}));
    EXPECT_EQ(highlighted(callsListing(before, &before, 0, Focus::none)), "");
    const Frame after = frameOf(floorScene({"light.0.cutoff=30", "light.0.attenuation=[1, 0.5, 0]"}));
    EXPECT_EQ(highlighted(callsListing(after, &before, 0, Focus::none)),
              "glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.5f);\n");
}

TEST(Listings, HighlightAPositionThatMovesBeforeTheCamera) {
    const Frame before = frameOf(floorScene());
    const Listing listing =
        callsListing(frameOf(floorScene({"light.0.attach=camera"})), &before, 0, Focus::none);
    EXPECT_TRUE(mentions(highlighted(listing), "GL_POSITION"));
    EXPECT_TRUE(startsWith(listing.lines.back().text, "gluLookAt("));
}

TEST(Listings, FindEachTermInTheShader) {
    const Frame frame = frameOf(floorScene({"light.0.cutoff=30"}));
    for (const auto& [focus, code] : {std::pair{Focus::ambient, "product.ambient"},
                                      {Focus::diffuse, "dot(n, l)"},
                                      {Focus::specular, "gl_FrontMaterial.shininess"},
                                      {Focus::spot, "light.spotExponent"},
                                      {Focus::attenuation, "light.quadraticAttenuation"}})
        EXPECT_TRUE(mentions(highlighted(shaderListing(frame, nullptr, focus)), code));
    EXPECT_EQ(highlighted(shaderListing(frame, nullptr, Focus::none)), "");
}

TEST(Listings, HighlightWhatAStepAddsToTheShader) {
    const Frame before = frameOf(floorScene({"light.0.cutoff=30"}));
    for (const auto& [setting, code] : {std::pair{"light.0.edge=smoothstep", "t * t * (3.0"},
                                        {"light.0.cookie=builtin:window", "texture2D(cookie_0"},
                                        {"light.0.shadow=true", "shadow2D("},
                                        {"lighting.specular_model=phong", "reflect(-l, n)"}})
        EXPECT_TRUE(mentions(highlighted(shaderListing(frameOf(floorScene({"light.0.cutoff=30", setting})),
                                                       &before, Focus::none)),
                             code));
}

} // namespace
} // namespace spotlab::test
