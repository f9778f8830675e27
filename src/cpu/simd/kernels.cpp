#include "cpu/simd/tiles.h"

namespace spotlab::cpu {

const std::vector<Kernels>& supportedKernels() {
    static const std::vector<Kernels> supported = [] {
        std::vector<Kernels> found{SPOTLAB_ISA::kernels};
#ifdef SPOTLAB_HAS_AVX2
        if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma"))
            found.push_back(avx2Kernels());
#endif
        return found;
    }();
    return supported;
}

} // namespace spotlab::cpu
