#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__aarch64__)
#include <arm_neon.h>
#endif

// Four lanes in the vector types of GCC and Clang, for WebAssembly and ARM64. scalar.h says what each
// operation does.

// clang-format off
namespace spotlab::cpu::SPOTLAB_ISA {

constexpr std::size_t lanes = 4;

using FloatRegister = float __attribute__((vector_size(16)));
using IntRegister = std::int32_t __attribute__((vector_size(16)));
using UnsignedRegister = std::uint32_t __attribute__((vector_size(16)));
using LongRegister = std::uint64_t __attribute__((vector_size(16)));

struct Floats {
    FloatRegister v;
    Floats() = default;
    SPOTLAB_INLINE Floats(FloatRegister each) : v(each) {}
    SPOTLAB_INLINE Floats(float all) : v{all, all, all, all} {}
};

struct Ints {
    IntRegister v;
    SPOTLAB_INLINE explicit Ints(IntRegister each) : v(each) {}
    SPOTLAB_INLINE explicit Ints(std::int32_t all) : v{all, all, all, all} {}
};

struct Mask {
    IntRegister v;
};

template <typename Value>
SPOTLAB_INLINE Value read(const void* from) { Value value; std::memcpy(&value, from, sizeof value); return value; }

SPOTLAB_INLINE Floats load(const float* from) { return read<FloatRegister>(from); }
SPOTLAB_INLINE Ints load(const std::int32_t* from) { return Ints(read<IntRegister>(from)); }
SPOTLAB_INLINE void store(float* to, Floats a) { std::memcpy(to, &a.v, sizeof a.v); }
SPOTLAB_INLINE void store(std::int32_t* to, Ints a) { std::memcpy(to, &a.v, sizeof a.v); }

SPOTLAB_INLINE Floats operator+(Floats a, Floats b) { return a.v + b.v; }
SPOTLAB_INLINE Floats operator-(Floats a, Floats b) { return a.v - b.v; }
SPOTLAB_INLINE Floats operator*(Floats a, Floats b) { return a.v * b.v; }
SPOTLAB_INLINE Floats operator/(Floats a, Floats b) { return a.v / b.v; }
SPOTLAB_INLINE Floats mulAdd(Floats a, Floats b, Floats c) { return a.v * b.v + c.v; }
SPOTLAB_INLINE Mask operator>(Floats a, Floats b) { return {a.v > b.v}; }
SPOTLAB_INLINE Mask operator>=(Floats a, Floats b) { return {a.v >= b.v}; }

SPOTLAB_INLINE Ints operator+(Ints a, Ints b) { return Ints(a.v + b.v); }
SPOTLAB_INLINE Ints operator-(Ints a, Ints b) { return Ints(a.v - b.v); }
SPOTLAB_INLINE Ints operator*(Ints a, Ints b) { return Ints(a.v * b.v); }
SPOTLAB_INLINE Ints operator&(Ints a, Ints b) { return Ints(a.v & b.v); }
SPOTLAB_INLINE Ints operator|(Ints a, Ints b) { return Ints(a.v | b.v); }
SPOTLAB_INLINE Ints operator>>(Ints a, int bits) { return Ints(a.v >> bits); }
SPOTLAB_INLINE Ints shiftedLeft(Ints a, int bits) { return Ints(IntRegister(UnsignedRegister(a.v) << bits)); }
SPOTLAB_INLINE Mask operator==(Ints a, Ints b) { return {a.v == b.v}; }

SPOTLAB_INLINE Floats toFloats(Ints a) { return __builtin_convertvector(a.v, FloatRegister); }
SPOTLAB_INLINE Ints bitsOf(Floats a) { return Ints(IntRegister(a.v)); }
SPOTLAB_INLINE Floats fromBits(Ints bits) { return FloatRegister(bits.v); }

SPOTLAB_INLINE Mask both(Mask a, Mask b) { return {a.v & b.v}; }
SPOTLAB_INLINE Mask either(Mask a, Mask b) { return {a.v | b.v}; }
SPOTLAB_INLINE Ints select(Mask mask, Ints a, Ints b) { return Ints((mask.v & a.v) | (~mask.v & b.v)); }
SPOTLAB_INLINE Floats select(Mask mask, Floats a, Floats b) { return fromBits(select(mask, bitsOf(a), bitsOf(b))); }
SPOTLAB_INLINE Floats zeroUnless(Mask mask, Floats a) { return fromBits(Ints(mask.v) & bitsOf(a)); }

#if defined(__wasm_simd128__)

constexpr const char* instructionSet = "WebAssembly SIMD";
SPOTLAB_INLINE Floats min(Floats a, Floats b) { return FloatRegister(wasm_f32x4_pmin(v128_t(b.v), v128_t(a.v))); }
SPOTLAB_INLINE Floats max(Floats a, Floats b) { return FloatRegister(wasm_f32x4_pmax(v128_t(b.v), v128_t(a.v))); }
SPOTLAB_INLINE Floats sqrt(Floats a) { return FloatRegister(wasm_f32x4_sqrt(v128_t(a.v))); }
SPOTLAB_INLINE unsigned laneBits(Mask mask) { return wasm_i32x4_bitmask(mask.v); }

#else

SPOTLAB_INLINE Floats min(Floats a, Floats b) { return select(b > a, a, b); }
SPOTLAB_INLINE Floats max(Floats a, Floats b) { return select(a > b, a, b); }

#if defined(__aarch64__)
constexpr const char* instructionSet = "NEON";
SPOTLAB_INLINE Floats sqrt(Floats a) { return FloatRegister(vsqrtq_f32(float32x4_t(a.v))); }
SPOTLAB_INLINE unsigned laneBits(Mask mask) { return unsigned(vaddvq_s32(int32x4_t(mask.v & IntRegister{1, 2, 4, 8}))); }
#else
constexpr const char* instructionSet = "portable vectors";
SPOTLAB_INLINE Floats sqrt(Floats a) {
    return FloatRegister{std::sqrt(a.v[0]), std::sqrt(a.v[1]), std::sqrt(a.v[2]), std::sqrt(a.v[3])};
}
SPOTLAB_INLINE unsigned laneBits(Mask mask) { return unsigned((mask.v[0] & 1) | (mask.v[1] & 2) | (mask.v[2] & 4) | (mask.v[3] & 8)); }
#endif

#endif

SPOTLAB_INLINE Floats inverseSqrt(Floats a) { return 1.0F / sqrt(a); }

/// Lanes 0 to 3 are those of `a`, and 4 to 7 those of `b`.
template <int first, int second, int third, int fourth>
SPOTLAB_INLINE FloatRegister shuffled(FloatRegister a, FloatRegister b) {
#ifdef __clang__
    return __builtin_shufflevector(a, b, first, second, third, fourth);
#else
    return __builtin_shuffle(a, b, IntRegister{first, second, third, fourth});
#endif
}

SPOTLAB_INLINE std::array<Floats, 4> gatherFour(const float* base, const std::int32_t* index) {
    const FloatRegister a = load(base + index[0]).v;
    const FloatRegister b = load(base + index[1]).v;
    const FloatRegister c = load(base + index[2]).v;
    const FloatRegister d = load(base + index[3]).v;
    const FloatRegister abLow = shuffled<0, 4, 1, 5>(a, b);
    const FloatRegister abHigh = shuffled<2, 6, 3, 7>(a, b);
    const FloatRegister cdLow = shuffled<0, 4, 1, 5>(c, d);
    const FloatRegister cdHigh = shuffled<2, 6, 3, 7>(c, d);
    return {shuffled<0, 1, 4, 5>(abLow, cdLow), shuffled<2, 3, 6, 7>(abLow, cdLow),
            shuffled<0, 1, 4, 5>(abHigh, cdHigh), shuffled<2, 3, 6, 7>(abHigh, cdHigh)};
}

SPOTLAB_INLINE std::array<Ints, 2> gatherEightBytes(const std::uint8_t* base, const std::int32_t* index) {
    const auto ab = FloatRegister(LongRegister{read<std::uint64_t>(base + index[0]), read<std::uint64_t>(base + index[1])});
    const auto cd = FloatRegister(LongRegister{read<std::uint64_t>(base + index[2]), read<std::uint64_t>(base + index[3])});
    return {bitsOf(shuffled<0, 2, 4, 6>(ab, cd)), bitsOf(shuffled<1, 3, 5, 7>(ab, cd))};
}

SPOTLAB_INLINE void storeRgb(std::uint8_t* to, Ints colors) {
    using Bytes = std::uint8_t __attribute__((vector_size(16)));
#ifdef __clang__
    const Bytes packed = __builtin_shufflevector(Bytes(colors.v), Bytes(colors.v), 0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0);
#else
    const Bytes packed = __builtin_shuffle(Bytes(colors.v), Bytes{0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0});
#endif
    std::memcpy(to, &packed, sizeof packed);
}

} // namespace spotlab::cpu::SPOTLAB_ISA
// clang-format on
