#pragma once

#include "cpu/simd/lanes/lanes.h"

#include <glm/glm.hpp>

// Arithmetic on lanes that is the same for every instruction set.

namespace spotlab::cpu::SPOTLAB_ISA {

constexpr unsigned allLanes = (1U << lanes) - 1;

SPOTLAB_INLINE bool any(Mask mask) {
    return laneBits(mask) != 0;
}

SPOTLAB_INLINE bool all(Mask mask) {
    return laneBits(mask) == allLanes;
}

/// 0, 1, 2 and so on.
SPOTLAB_INLINE Floats laneNumbers() {
    static constexpr std::array<float, 8> numbers{0, 1, 2, 3, 4, 5, 6, 7};
    return load(numbers.data());
}

SPOTLAB_INLINE std::array<float, lanes> eachOf(Floats a) {
    std::array<float, lanes> each;
    store(each.data(), a);
    return each;
}

SPOTLAB_INLINE std::array<std::int32_t, lanes> eachOf(Ints a) {
    std::array<std::int32_t, lanes> each;
    store(each.data(), a);
    return each;
}

SPOTLAB_INLINE float smallestOf(Floats a) {
    const std::array<float, lanes> each = eachOf(a);
    float smallest = each[0];
    for (std::size_t i = 1; i < lanes; ++i)
        smallest = smallest < each[i] ? smallest : each[i];
    return smallest;
}

SPOTLAB_INLINE float largestOf(Floats a) {
    return -smallestOf(0.0F - a);
}

/// From 0 to 1, even if it was NaN.
SPOTLAB_INLINE Floats saturated(Floats a) {
    return min(max(a, 0.0F), 1.0F);
}

/// A whole number, in both forms.
struct Rounded {
    Floats real;
    Ints whole;
};

/// Adding this to a number within ±2²² leaves the nearest whole number in the low bits of the sum. In
/// WebAssembly that is several times faster than a conversion.
constexpr float roundingShift = 12582912;

SPOTLAB_INLINE Floats nearest(Floats a) {
    return fromBits(bitsOf(a + roundingShift)) - roundingShift; // the bits, as x87 keeps more of a sum
}

SPOTLAB_INLINE Rounded rounded(Floats a) {
    return {nearest(a), bitsOf(a + roundingShift) - bitsOf(roundingShift)};
}

/// base^exponent for a base up to 1 and an exponent from 0 to 128, with 0^0 = 1 and a negative base taken
/// as 0. It is within 1e-5 of std::pow.
SPOTLAB_INLINE Floats power(Floats base, Floats exponent) {
    constexpr float ln2 = 0.69314718F;
    const Ints rootHalf(0x3F3504F3);

    // base = m · 2^e with m near 1, where the series ln m = 2 artanh((m - 1) / (m + 1)) converges fast.
    const Ints bits = bitsOf(max(base, 1e-30F));
    const Ints e = (bits - rootHalf) >> 23;
    const Floats m = fromBits(bits - shiftedLeft(e, 23));
    const Floats s = (m - 1.0F) / (m + 1.0F);
    const Floats s2 = s * s;
    const Floats log2Base = mulAdd(s, mulAdd(s2, mulAdd(s2, 0.5957596F, 0.9615884F), 2 / ln2), toFloats(e));

    // The result is 2^whole · 2^x with x near 0. It is kept well above the smallest floats, on which
    // processors are slow.
    const Floats log2Result = max(exponent * log2Base, -40.0F);
    const Rounded whole = rounded(log2Result);
    const Floats x = log2Result - whole.real;
    const Floats twoToX =
        mulAdd(x, mulAdd(x, mulAdd(x, mulAdd(x, 0.00958285F, 0.05590643F), 0.24024099F), 0.69312419F), 1.0F);
    return fromBits(bitsOf(twoToX) + shiftedLeft(whole.whole, 23));
}

/// A vector or a colour in each lane.
struct Vec3 {
    Floats x;
    Floats y;
    Floats z;
};

SPOTLAB_INLINE Vec3 broadcast(glm::vec3 a) {
    return {a.x, a.y, a.z};
}

SPOTLAB_INLINE Vec3 operator+(Vec3 a, Vec3 b) {
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}

SPOTLAB_INLINE Vec3 operator-(Vec3 a, Vec3 b) {
    return {a.x - b.x, a.y - b.y, a.z - b.z};
}

SPOTLAB_INLINE Vec3 operator*(Vec3 a, Vec3 b) {
    return {a.x * b.x, a.y * b.y, a.z * b.z};
}

SPOTLAB_INLINE Vec3 operator*(Vec3 a, Floats b) {
    return {a.x * b, a.y * b, a.z * b};
}

SPOTLAB_INLINE Vec3 mulAdd(Vec3 a, Floats b, Vec3 c) {
    return {mulAdd(a.x, b, c.x), mulAdd(a.y, b, c.y), mulAdd(a.z, b, c.z)};
}

SPOTLAB_INLINE Floats dot(Vec3 a, Vec3 b) {
    return mulAdd(a.x, b.x, mulAdd(a.y, b.y, a.z * b.z));
}

/// Never quite zero, so that it can be divided by.
SPOTLAB_INLINE Floats lengthSquared(Vec3 a) {
    return mulAdd(a.x, a.x, a.y * a.y) + mulAdd(a.z, a.z, 1e-36F);
}

SPOTLAB_INLINE Vec3 normalized(Vec3 a) {
    return a * inverseSqrt(lengthSquared(a));
}

SPOTLAB_INLINE Vec3 saturated(Vec3 a) {
    return {saturated(a.x), saturated(a.y), saturated(a.z)};
}

} // namespace spotlab::cpu::SPOTLAB_ISA
