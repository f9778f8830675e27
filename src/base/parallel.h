#pragma once

#include <cstddef>
#include <functional>

namespace spotlab {

/// Calls `work` once with each number below `count`, on all cores, and passes on an exception it throws.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& work);

} // namespace spotlab
