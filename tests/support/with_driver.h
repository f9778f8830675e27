#pragma once

#include "gl/context/headless.h"
#include "support/scenes.h"
#include "views/composition.h"
#include "views/renderer.h"

namespace spotlab::test {

/// A test with an OpenGL context, which fails if it leaves an OpenGL error behind.
class WithDriver : public testing::Test {
protected:
    static constexpr glm::ivec2 surface{1024, 768};

    void TearDown() override { EXPECT_EQ(glGetError(), GLenum(GL_NO_ERROR)); }

    Image draw(const Scene& scene, Shading shading, glm::ivec2 size = {101, 101}) {
        return renderer.picture({frameOf(scene, size), shading});
    }
    Image drawOnCpu(const Scene& scene, Shading shading, glm::ivec2 size = {101, 101}) {
        return cpuRenderer.picture({frameOf(scene, size), shading});
    }

    Sandbox sandbox;
    gl::HeadlessContext context{surface};
    gl::Driver driver{gl::detectCapabilities(), surface};
    Renderer renderer{&driver};
    Renderer cpuRenderer{nullptr};
};

} // namespace spotlab::test
