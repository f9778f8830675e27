// The kernels a second time, for processors with AVX2. Every header from outside this folder that they use
// must be included before the pragma: otherwise the rest of the program could be given an AVX2 copy of an
// inline function, and would no longer start on older processors.
#include "cpu/simd/kernels.h"
#include "lighting/shade.h"

#include <glm/gtx/component_wise.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <optional>

#ifdef SPOTLAB_HAS_AVX2
#include <immintrin.h>

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx2,fma"))), apply_to = function)
#else
#pragma GCC push_options
#pragma GCC target("avx2,fma")
#endif

#define SPOTLAB_LANES_AVX2
#include "cpu/simd/tiles.h"

#ifdef __clang__
#pragma clang attribute pop
#else
#pragma GCC pop_options
#endif

spotlab::cpu::Kernels spotlab::cpu::avx2Kernels() {
    return avx2::kernels;
}
#endif
