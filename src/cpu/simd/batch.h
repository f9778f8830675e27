#pragma once

#include "cpu/simd/kernels.h"
#include "cpu/simd/lanes/maths.h"

// A batch is worked on in short loops, one after another. A step that a lamp or a material does not need is
// then a loop left out, and each loop's values fit in registers.

namespace spotlab::cpu::SPOTLAB_ISA {

SPOTLAB_INLINE Floats load(const Numbers& from, std::size_t i) {
    return load(from.data() + i);
}

SPOTLAB_INLINE void store(Numbers& to, std::size_t i, Floats a) {
    store(to.data() + i, a);
}

SPOTLAB_INLINE Vec3 load(const Vectors& from, std::size_t i) {
    return {load(from.x, i), load(from.y, i), load(from.z, i)};
}

SPOTLAB_INLINE void store(Vectors& to, std::size_t i, Vec3 a) {
    store(to.x, i, a.x);
    store(to.y, i, a.y);
    store(to.z, i, a.z);
}

inline void fill(Vectors& to, std::size_t count, glm::vec3 value) {
    const Vec3 all = broadcast(value);
    for (std::size_t i = 0; i < count; i += lanes)
        store(to, i, all);
}

inline bool isBlack(glm::vec3 color) {
    return color.r == 0 && color.g == 0 && color.b == 0;
}

/// A projective transform, of which only x, y and w are wanted.
struct Projection {
    Vec3 x;
    Vec3 y;
    Vec3 z;
    Vec3 origin;
};

SPOTLAB_INLINE Projection projectionOf(const glm::mat4& m) {
    return {{m[0].x, m[0].y, m[0].w},
            {m[1].x, m[1].y, m[1].w},
            {m[2].x, m[2].y, m[2].w},
            {m[3].x, m[3].y, m[3].w}};
}

SPOTLAB_INLINE Vec3 operator*(const Projection& m, Vec3 point) {
    return mulAdd(m.x, point.x, mulAdd(m.y, point.y, mulAdd(m.z, point.z, m.origin)));
}

} // namespace spotlab::cpu::SPOTLAB_ISA
