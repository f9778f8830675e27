#pragma once

#include <cstdint>
#include <cstring>

// The shading loops are compiled once for each instruction set, and so must hold all that they call.
#if defined(__GNUC__)
#define SPOTLAB_INLINE inline __attribute__((always_inline))
#else
#define SPOTLAB_INLINE __forceinline
#endif

namespace spotlab::cpu {

template <typename To, typename From>
SPOTLAB_INLINE To sameBits(From from) {
    To to;
    std::memcpy(&to, &from, sizeof to);
    return to;
}

/// base^exponent for a base up to 1 and an exponent from 0 to 128, with 0^0 = 1 and a negative base taken
/// as 0. It replaces std::pow, which compilers cannot vectorise, and is within 1e-5 of it.
SPOTLAB_INLINE float power(float base, float exponent) {
    constexpr float ln2 = 0.69314718F;
    constexpr std::int32_t mantissaUnit = 1 << 23;
    constexpr std::int32_t rootHalf = 0x3F3504F3;

    // base = m · 2^e with m near 1, where the series ln m = 2 artanh((m - 1) / (m + 1)) converges fast.
    const auto bits = sameBits<std::int32_t>(base > 1e-30F ? base : 1e-30F);
    const std::int32_t e = (bits - rootHalf) >> 23;
    const auto m = sameBits<float>(bits - e * mantissaUnit);
    const float s = (m - 1) / (m + 1);
    const float s2 = s * s;
    const float log2Base = float(e) + 2 / ln2 * s * (1 + s2 * (1 / 3.0F + s2 * (1 / 5.0F + s2 * (1 / 7.0F))));

    // The result is 2^whole · e^x with x near 0, where Taylor's series converges fast. It is kept well
    // above the smallest floats, on which processors are slow.
    const float product = exponent * log2Base;
    const float log2Result = product > -40 ? product : -40;
    const auto whole = static_cast<std::int32_t>(log2Result - 0.5F);
    const float x = (log2Result - float(whole)) * ln2;
    const float expX = 1 + x * (1 + x * (1 / 2.0F + x * (1 / 6.0F + x * (1 / 24.0F + x * (1 / 120.0F)))));
    return expX * sameBits<float>((whole + 127) * mantissaUnit);
}

} // namespace spotlab::cpu
