// glibc has had arc4random only since 2.36. The C++ library calls it if it was itself built with such a glibc,
// and the portable program must start with 2.35.
#include <stdint.h>
#include <unistd.h>

__attribute__((visibility("hidden"))) uint32_t arc4random(void) {
    uint32_t value = (uint32_t)getpid();
    (void)!getentropy(&value, sizeof value);
    return value;
}
