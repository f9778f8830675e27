#include "base/parallel.h"

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace spotlab {

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next{0};
    const auto worker = [&] {
        for (std::size_t i = next++; i < count; i = next++)
            work(i);
    };
    static const std::size_t cores = std::thread::hardware_concurrency();
    std::vector<std::future<void>> others;
    // "deferred" lets the work go on in this thread when the system has no more to give.
    for (std::size_t i = 1; i < std::min(cores, count); ++i)
        others.push_back(std::async(std::launch::async | std::launch::deferred, worker));
    worker();
    for (std::future<void>& other : others)
        other.get();
}

} // namespace spotlab
