#pragma once

#include "base/files.h"
#include "base/text.h"
#include "format/open.h"
#include "frame/frame.h"
#include "support/paths.h"

#include <fmt/format.h>
#include <gtest/gtest.h>

namespace spotlab::test {

/// A folder of its own for one test, which is also the working folder while it lives.
class Sandbox {
public:
    Sandbox();
    Sandbox(const Sandbox&) = delete;
    Sandbox& operator=(const Sandbox&) = delete;
    ~Sandbox();

private:
    std::string path_;
    std::string earlier_;
};

/// A path in the source tree.
std::string source(const std::string& path);

/// The scene of TOML text, in a file called test.toml, changed by `settings`.
Scene sceneOf(const std::string& text, const std::vector<std::string>& settings = {});

Scene opened(const std::string& name, const std::vector<std::string>& settings = {});

Frame frameOf(const Scene& scene, glm::ivec2 size = {101, 101}, double seconds = 0);

/// A white floor seen from straight above, such that at 101 × 101 pixel (50 + 10x, 50 + 10z) shows the
/// point (x, 0, z). A lamp hangs 2 above its middle, with no cone and pointing down.
Scene floorScene(const std::vector<std::string>& settings = {});

/// Every shape under random transforms, in random lights. With `beyondGl`, the † keys and textures too.
Scene randomScene(unsigned seed, bool beyondGl);

/// The message of the InputError that `action` throws, or "accepted".
template <typename Action>
std::string refusal(const Action& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

testing::AssertionResult mentions(const std::string& text, const std::string& part);
testing::AssertionResult near(glm::vec3 actual, glm::vec3 expected, float tolerance);

/// At most `share` of the pixels, edges aside, differ by more than `levels`, and the mean error is at most
/// `mean`. A failure shows where they differ.
testing::AssertionResult alike(const Image& expected, const Image& actual, int levels, double share,
                               double mean);
testing::AssertionResult identical(const Image& expected, const Image& actual);

std::string replaced(std::string text, const std::string& from, const std::string& to);

} // namespace spotlab::test
