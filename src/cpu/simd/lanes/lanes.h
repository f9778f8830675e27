#pragma once

// Floats, Ints and Mask hold one value for each of `lanes` points, and one instruction works on them all.
// scalar.h says what each operation does; the other files here do the same with vector instructions.
//
// All that is built on them is in the namespace SPOTLAB_ISA, so that one program can hold it twice. Define
// SPOTLAB_LANES_SCALAR or SPOTLAB_LANES_PORTABLE to try those files on any processor.

#if defined(__GNUC__)
#define SPOTLAB_INLINE inline __attribute__((always_inline))
#else
#define SPOTLAB_INLINE __forceinline
#endif

#if defined(SPOTLAB_LANES_AVX2)
#define SPOTLAB_ISA avx2
#include "cpu/simd/lanes/x86.h"
#elif defined(SPOTLAB_LANES_SCALAR)
#define SPOTLAB_ISA scalar
#include "cpu/simd/lanes/scalar.h"
#elif defined(SPOTLAB_LANES_PORTABLE)
#define SPOTLAB_ISA portable
#include "cpu/simd/lanes/portable.h"
#else
#define SPOTLAB_ISA baseline
#if defined(__SSE2__) || defined(_M_X64)
#include "cpu/simd/lanes/x86.h"
#elif defined(__wasm_simd128__) || defined(__AARCH64EL__)
#include "cpu/simd/lanes/portable.h"
#else
#include "cpu/simd/lanes/scalar.h"
#endif
#endif
