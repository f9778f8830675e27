#include "lesson/handout.h"
#include "support/with_driver.h"

namespace spotlab::test {
namespace {

class Handouts : public WithDriver {
protected:
    std::string pageOf(const std::string& steps, HandoutOptions options = {}) {
        options.size = {101, 101};
        const std::string scene =
            sceneText(floorScene({"light.0.cutoff=30", "light.0.travel=[1, 0, 0]", "light.0.period=4"}), ".");
        return handoutOf(parseDocument(scene + steps, "l.toml"), assets, options, cpuRenderer);
    }

    Assets assets;
};

TEST_F(Handouts, CarryEveryCardThatTheirLessonShows) {
    const std::string probe = "[[step]]\nprobe = [1, 0, 0]\n";
    EXPECT_TRUE(mentions(pageOf(probe), "none of the triangle&#39;s three vertices is"));
    EXPECT_TRUE(mentions(pageOf(probe), "Brightness along this row"));
    EXPECT_TRUE(mentions(pageOf(probe + "overlays = ['vectors']"), ">θ = 27°<")); // atan(1 / 2)
    EXPECT_TRUE(mentions(pageOf(probe + "show = 'equation'"), "1.00 × 0.89"));
    EXPECT_TRUE(mentions(pageOf(probe + "show = 'section'"), "normals are interpolated"));
    EXPECT_TRUE(mentions(pageOf("[[step]]\nshow = 'calls'"), "glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 30);"));
    EXPECT_TRUE(mentions(pageOf("[[step]]\nshow = 'shader'"), "float nDotL = dot(n, l);"));
    EXPECT_TRUE(mentions(pageOf("[[step]]\nshow = 'plots'"), "Spot factor against angle"));
    EXPECT_TRUE(mentions(pageOf("[[step]]\nshow = 'sweep'"), "Error (levels) against triangles"));
}

TEST_F(Handouts, SayWhenTheCpuDrew) {
    EXPECT_TRUE(mentions(pageOf("[[step]]"), "Per vertex (CPU)"));
}

TEST_F(Handouts, TakeOneStepAndLetTheCommandLineWin) {
    const std::string steps = "[[step]]\ntext = 'First'\n[[step]]\ntext = 'Second'\nshow = 'calls'\ntime = "
                              "0\nset = ['light.0.cutoff=9']";
    HandoutOptions options;
    options.step = 1;
    options.seconds = 1; // a quarter of the period, when the lamp is furthest out
    options.settings = {{"light.0.cutoff=44", "--set", "."}};
    const std::string page = pageOf(steps, options);
    EXPECT_FALSE(contains(page, "First"));
    EXPECT_TRUE(mentions(page, "<h2>Step 2</h2>"));
    EXPECT_TRUE(mentions(page, "GL_SPOT_CUTOFF, 44"));
    EXPECT_TRUE(mentions(page, "GL_POSITION, V(1, 2, 0, 1)"));
}

TEST_F(Handouts, AHandoutKeepsTextAsTextAndNeedsNoOtherFile) {
    const Document lesson =
        parseDocument("title = '</title><b>{0}'\n[[object]]\nshape = 'box'\n[[step]]\ntext = "
                      "'<script>alert(1)</script> & \"%s\"'\nquestion = 'Why?'\nanswer = 'So.'",
                      "l.toml");
    const std::string page = handoutOf(lesson, assets, {{16, 16}}, renderer);
    EXPECT_TRUE(mentions(page, "<h1 dir=\"auto\">&lt;/title&gt;&lt;b&gt;{0}</h1>"));
    EXPECT_TRUE(mentions(page, "&lt;script&gt;alert(1)&lt;/script&gt; &amp; &#34;%s&#34;"));
    EXPECT_TRUE(mentions(page, "<details><summary>Answer</summary>\n<p class=\"text\" dir=\"auto\">So.</p>"));
    const std::string withoutPictures = replaced(page, "src=\"data:image/png;base64,iVBORw0KGgo", "");
    for (const char* reference : {"src=", "href=", "url("})
        EXPECT_FALSE(contains(withoutPictures, reference));
}

} // namespace
} // namespace spotlab::test
