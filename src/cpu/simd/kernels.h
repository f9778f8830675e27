#pragma once

#include "cpu/sampling.h"
#include "cpu/vertex_stage.h"

// The renderer's inner loops, tuned for speed and built once for each instruction set. Nothing in this folder
// is needed to learn the lighting: it gives the colours of lighting/shade.cpp, and tests hold it to that.

namespace spotlab::cpu {

constexpr std::size_t batchSize = 256;

/// A number for each point of a batch.
struct alignas(32) Numbers : std::array<float, batchSize> {};

/// A vector for each point of a batch, one component to an array, as vector instructions want them.
struct Vectors {
    Numbers x;
    Numbers y;
    Numbers z;

    glm::vec3 operator[](std::size_t i) const { return {x[i], y[i], z[i]}; }
    void set(std::size_t i, glm::vec3 value) {
        x[i] = value.x;
        y[i] = value.y;
        z[i] = value.z;
    }
};

/// Points on one part, to be lit together: its vertices for one view, and its pixels for the other.
struct Points {
    std::size_t count = 0;

    // Given, in eye space.
    Vectors position{};
    Vectors normal{};      ///< of any length
    Vectors vertexColor{}; ///< the vertex colour, if the part uses those

    // Found.
    Vectors color{};
    Vectors separate{}; ///< the specular term, if it is separate
};

/// All that the pixels of a picture are coloured from.
struct PixelInputs {
    const Frame& frame;
    Shading shading;
    const std::vector<PartVaryings>& varyings; ///< for each part
    const ShadowMaps& shadows;
};

struct Kernels {
    const char* instructionSet;

    /// shade() for each point, clamped to [0, 1]. What is beyond glLight counts only with Shading::pixel.
    void (*shadePoints)(Points& points, const Frame& frame, const Part& part, Shading shading,
                        const ShadowMaps& shadows);

    /// Colours a band's rows of `picture`, background and all.
    void (*shadeBand)(Image& picture, const Band& band, const PixelInputs& inputs);
};

/// Those that this processor can run, from the slowest to the fastest.
const std::vector<Kernels>& supportedKernels();

// Not on Windows, where GCC misaligns the stack for AVX2.
#if defined(__GNUC__) && defined(__x86_64__) && !defined(_WIN32)
#define SPOTLAB_HAS_AVX2
Kernels avx2Kernels();
#endif

} // namespace spotlab::cpu
