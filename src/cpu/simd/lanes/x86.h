#pragma once

#include <array>
#include <cstdint>

// SSE2 with four lanes, or AVX2 with eight. scalar.h says what each operation does.

#ifdef SPOTLAB_LANES_AVX2
#include <immintrin.h>
#define MM(name) _mm256_##name
#define MM_SI(name) _mm256_##name##_si256
#else
#include <emmintrin.h>
#define MM(name) _mm_##name
#define MM_SI(name) _mm_##name##_si128
#endif

// clang-format off
namespace spotlab::cpu::SPOTLAB_ISA {

#ifdef SPOTLAB_LANES_AVX2
constexpr const char* instructionSet = "AVX2";
using FloatRegister = __m256;
using IntRegister = __m256i;
#else
constexpr const char* instructionSet = "SSE2";
using FloatRegister = __m128;
using IntRegister = __m128i;
#endif
constexpr std::size_t lanes = sizeof(FloatRegister) / sizeof(float);

struct Floats {
    FloatRegister v;
    Floats() = default;
    SPOTLAB_INLINE Floats(FloatRegister each) : v(each) {}
    SPOTLAB_INLINE Floats(float all) : v(MM(set1_ps)(all)) {}
};

struct Ints {
    IntRegister v;
    SPOTLAB_INLINE Ints(IntRegister each) : v(each) {}
    SPOTLAB_INLINE explicit Ints(std::int32_t all) : v(MM(set1_epi32)(all)) {}
};

struct Mask {
    FloatRegister v;
};

SPOTLAB_INLINE Floats load(const float* from) { return MM(loadu_ps)(from); }
SPOTLAB_INLINE Ints load(const std::int32_t* from) { return MM_SI(loadu)(reinterpret_cast<const IntRegister*>(from)); }
SPOTLAB_INLINE void store(float* to, Floats a) { MM(storeu_ps)(to, a.v); }
SPOTLAB_INLINE void store(std::int32_t* to, Ints a) { MM_SI(storeu)(reinterpret_cast<IntRegister*>(to), a.v); }

SPOTLAB_INLINE Floats operator+(Floats a, Floats b) { return MM(add_ps)(a.v, b.v); }
SPOTLAB_INLINE Floats operator-(Floats a, Floats b) { return MM(sub_ps)(a.v, b.v); }
SPOTLAB_INLINE Floats operator*(Floats a, Floats b) { return MM(mul_ps)(a.v, b.v); }
SPOTLAB_INLINE Floats operator/(Floats a, Floats b) { return MM(div_ps)(a.v, b.v); }
SPOTLAB_INLINE Floats sqrt(Floats a) { return MM(sqrt_ps)(a.v); }
SPOTLAB_INLINE Floats min(Floats a, Floats b) { return MM(min_ps)(a.v, b.v); }
SPOTLAB_INLINE Floats max(Floats a, Floats b) { return MM(max_ps)(a.v, b.v); }

SPOTLAB_INLINE Ints operator+(Ints a, Ints b) { return MM(add_epi32)(a.v, b.v); }
SPOTLAB_INLINE Ints operator-(Ints a, Ints b) { return MM(sub_epi32)(a.v, b.v); }
SPOTLAB_INLINE Ints operator&(Ints a, Ints b) { return MM_SI(and)(a.v, b.v); }
SPOTLAB_INLINE Ints operator|(Ints a, Ints b) { return MM_SI(or)(a.v, b.v); }
SPOTLAB_INLINE Ints operator>>(Ints a, int bits) { return MM(srai_epi32)(a.v, bits); }
SPOTLAB_INLINE Ints shiftedLeft(Ints a, int bits) { return MM(slli_epi32)(a.v, bits); }
SPOTLAB_INLINE Floats toFloats(Ints a) { return MM(cvtepi32_ps)(a.v); }

SPOTLAB_INLINE Mask both(Mask a, Mask b) { return {MM(and_ps)(a.v, b.v)}; }
SPOTLAB_INLINE Mask either(Mask a, Mask b) { return {MM(or_ps)(a.v, b.v)}; }
SPOTLAB_INLINE unsigned laneBits(Mask mask) { return unsigned(MM(movemask_ps)(mask.v)); }
SPOTLAB_INLINE Floats zeroUnless(Mask mask, Floats a) { return MM(and_ps)(mask.v, a.v); }

#ifdef SPOTLAB_LANES_AVX2

SPOTLAB_INLINE Ints bitsOf(Floats a) { return _mm256_castps_si256(a.v); }
SPOTLAB_INLINE Floats fromBits(Ints bits) { return _mm256_castsi256_ps(bits.v); }
SPOTLAB_INLINE Mask operator>(Floats a, Floats b) { return {_mm256_cmp_ps(a.v, b.v, _CMP_GT_OQ)}; }
SPOTLAB_INLINE Mask operator>=(Floats a, Floats b) { return {_mm256_cmp_ps(a.v, b.v, _CMP_GE_OQ)}; }
SPOTLAB_INLINE Floats mulAdd(Floats a, Floats b, Floats c) { return _mm256_fmadd_ps(a.v, b.v, c.v); }
SPOTLAB_INLINE Floats select(Mask mask, Floats a, Floats b) { return _mm256_blendv_ps(b.v, a.v, mask.v); }
SPOTLAB_INLINE Ints operator*(Ints a, Ints b) { return _mm256_mullo_epi32(a.v, b.v); }

SPOTLAB_INLINE void storeRgb(std::uint8_t* to, Ints colors) {
    const __m128i order = _mm_setr_epi8(0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0);
    const __m256i packed = _mm256_shuffle_epi8(colors.v, _mm256_broadcastsi128_si256(order));
    _mm_storeu_si128(reinterpret_cast<__m128i*>(to), _mm256_castsi256_si128(packed));
    _mm_storeu_si128(reinterpret_cast<__m128i*>(to + 12), _mm256_extracti128_si256(packed, 1));
}

/// A register from two halves, which AVX2 shuffles apart. SSE2 has only the first.
#define HALVES(first, second) _mm256_insertf128_ps(_mm256_castps128_ps256(first), second, 1)

#else

SPOTLAB_INLINE Ints bitsOf(Floats a) { return _mm_castps_si128(a.v); }
SPOTLAB_INLINE Floats fromBits(Ints bits) { return _mm_castsi128_ps(bits.v); }
SPOTLAB_INLINE Mask operator>(Floats a, Floats b) { return {_mm_cmpgt_ps(a.v, b.v)}; }
SPOTLAB_INLINE Mask operator>=(Floats a, Floats b) { return {_mm_cmpge_ps(a.v, b.v)}; }
SPOTLAB_INLINE Floats mulAdd(Floats a, Floats b, Floats c) { return a * b + c; }
SPOTLAB_INLINE Floats select(Mask mask, Floats a, Floats b) {
    return _mm_or_ps(_mm_and_ps(mask.v, a.v), _mm_andnot_ps(mask.v, b.v));
}
SPOTLAB_INLINE Ints operator*(Ints a, Ints b) { return _mm_madd_epi16(a.v, b.v); }

SPOTLAB_INLINE void storeRgb(std::uint8_t* to, Ints colors) {
    const __m128i first = _mm_set1_epi64x(0xFFFFFF);
    const __m128i pairs = _mm_or_si128(_mm_and_si128(first, colors.v), _mm_andnot_si128(first, _mm_slli_epi64(_mm_srli_epi64(colors.v, 32), 24)));
    _mm_storel_epi64(reinterpret_cast<__m128i*>(to), pairs);
    _mm_storel_epi64(reinterpret_cast<__m128i*>(to + 6), _mm_unpackhi_epi64(pairs, pairs));
}

#define HALVES(first, second) first

#endif

SPOTLAB_INLINE Mask operator==(Ints a, Ints b) { return {fromBits(MM(cmpeq_epi32)(a.v, b.v)).v}; }
SPOTLAB_INLINE Ints select(Mask mask, Ints a, Ints b) { return bitsOf(select(mask, fromBits(a), fromBits(b))); }

/// The processor's estimate, and one step of Newton's method.
SPOTLAB_INLINE Floats inverseSqrt(Floats a) {
    const Floats estimate = MM(rsqrt_ps)(a.v);
    return mulAdd(a * estimate, estimate, -3.0F) * (estimate * -0.5F);
}

SPOTLAB_INLINE std::array<Floats, 4> gatherFour(const float* base, const std::int32_t* index) {
    const FloatRegister a = HALVES(_mm_loadu_ps(base + index[0]), _mm_loadu_ps(base + index[4]));
    const FloatRegister b = HALVES(_mm_loadu_ps(base + index[1]), _mm_loadu_ps(base + index[5]));
    const FloatRegister c = HALVES(_mm_loadu_ps(base + index[2]), _mm_loadu_ps(base + index[6]));
    const FloatRegister d = HALVES(_mm_loadu_ps(base + index[3]), _mm_loadu_ps(base + index[7]));
    const FloatRegister abLow = MM(unpacklo_ps)(a, b);
    const FloatRegister abHigh = MM(unpackhi_ps)(a, b);
    const FloatRegister cdLow = MM(unpacklo_ps)(c, d);
    const FloatRegister cdHigh = MM(unpackhi_ps)(c, d);
    return {MM(shuffle_ps)(abLow, cdLow, 0x44), MM(shuffle_ps)(abLow, cdLow, 0xEE),
            MM(shuffle_ps)(abHigh, cdHigh, 0x44), MM(shuffle_ps)(abHigh, cdHigh, 0xEE)};
}

SPOTLAB_INLINE __m128 loadTwoEights(const std::uint8_t* base, const std::int32_t* index) {
    return _mm_loadh_pi(_mm_castsi128_ps(_mm_loadl_epi64(reinterpret_cast<const __m128i*>(base + index[0]))),
                        reinterpret_cast<const __m64*>(base + index[1]));
}

SPOTLAB_INLINE std::array<Ints, 2> gatherEightBytes(const std::uint8_t* base, const std::int32_t* index) {
    const FloatRegister ab = HALVES(loadTwoEights(base, index), loadTwoEights(base, index + 4));
    const FloatRegister cd = HALVES(loadTwoEights(base, index + 2), loadTwoEights(base, index + 6));
    return {bitsOf(MM(shuffle_ps)(ab, cd, 0x88)), bitsOf(MM(shuffle_ps)(ab, cd, 0xDD))};
}

} // namespace spotlab::cpu::SPOTLAB_ISA
// clang-format on

#undef HALVES
#undef MM
#undef MM_SI
