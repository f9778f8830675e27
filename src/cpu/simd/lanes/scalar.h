#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>

// One lane, in plain C++: for processors and compilers that the other files here do not cover.

// clang-format off
namespace spotlab::cpu::SPOTLAB_ISA {

constexpr const char* instructionSet = "no SIMD";
constexpr std::size_t lanes = 1;

using Floats = float;
using Ints = std::int32_t; ///< two may be multiplied only if from 0 to 32,767: SSE2 has no wider product
using Mask = bool;

SPOTLAB_INLINE Floats load(const float* from) { return *from; }
SPOTLAB_INLINE Ints load(const std::int32_t* from) { return *from; }
SPOTLAB_INLINE void store(float* to, Floats a) { *to = a; }
SPOTLAB_INLINE void store(std::int32_t* to, Ints a) { *to = a; }

/// Both give `b` if either is NaN.
SPOTLAB_INLINE Floats min(Floats a, Floats b) { return a < b ? a : b; }
SPOTLAB_INLINE Floats max(Floats a, Floats b) { return a > b ? a : b; }
SPOTLAB_INLINE Floats mulAdd(Floats a, Floats b, Floats c) { return a * b + c; }
SPOTLAB_INLINE Floats sqrt(Floats a) { return std::sqrt(a); }
SPOTLAB_INLINE Floats inverseSqrt(Floats a) { return 1 / std::sqrt(a); }

SPOTLAB_INLINE Mask both(Mask a, Mask b) { return a && b; }
SPOTLAB_INLINE Mask either(Mask a, Mask b) { return a || b; }
/// Bit i is lane i.
SPOTLAB_INLINE unsigned laneBits(Mask mask) { return mask ? 1 : 0; }
SPOTLAB_INLINE Floats select(Mask mask, Floats a, Floats b) { return mask ? a : b; }
SPOTLAB_INLINE Ints select(Mask mask, Ints a, Ints b) { return mask ? a : b; }
SPOTLAB_INLINE Floats zeroUnless(Mask mask, Floats a) { return mask ? a : 0; }

SPOTLAB_INLINE Floats toFloats(Ints a) { return float(a); }
SPOTLAB_INLINE Ints bitsOf(Floats a) { Ints bits = 0; std::memcpy(&bits, &a, 4); return bits; }
SPOTLAB_INLINE Floats fromBits(Ints bits) { Floats a = 0; std::memcpy(&a, &bits, 4); return a; }
SPOTLAB_INLINE Ints shiftedLeft(Ints a, int bits) { return Ints(std::uint32_t(a) << bits); }

/// For each lane, the four floats from base[index] on.
SPOTLAB_INLINE std::array<Floats, 4> gatherFour(const float* base, const std::int32_t* index) {
    return {base[*index], base[*index + 1], base[*index + 2], base[*index + 3]};
}

/// For each lane, the eight bytes from base[index] on, as two little-endian numbers.
SPOTLAB_INLINE std::array<Ints, 2> gatherEightBytes(const std::uint8_t* base, const std::int32_t* index) {
    std::array<std::uint32_t, 2> words{};
    for (unsigned i = 0; i < 8; ++i)
        words[i / 4] |= std::uint32_t(base[unsigned(*index) + i]) << (i % 4 * 8);
    return {Ints(words[0]), Ints(words[1])};
}

/// Writes the three low bytes of each lane, and may spoil up to four bytes after them.
SPOTLAB_INLINE void storeRgb(std::uint8_t* to, Ints colors) {
    for (int i = 0; i < 3; ++i)
        to[i] = std::uint8_t(colors >> (8 * i));
}

} // namespace spotlab::cpu::SPOTLAB_ISA
// clang-format on
