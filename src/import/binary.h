#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <string_view>

// Numbers in binary files, on a little-endian processor. The caller makes sure that the bytes are there.

namespace spotlab {

template <typename Number>
Number numberAt(const char* bytes, bool bigEndian = false) {
    std::array<char, sizeof(Number)> copy{};
    std::memcpy(copy.data(), bytes, sizeof(Number));
    if (bigEndian)
        std::reverse(copy.begin(), copy.end());
    Number number{};
    std::memcpy(&number, copy.data(), sizeof(Number));
    return number;
}

enum class NumberType { int8, uint8, int16, uint16, int32, uint32, float32, float64 };

inline std::size_t sizeOf(NumberType type) {
    return std::array<std::size_t, 8>{1, 1, 2, 2, 4, 4, 4, 8}[std::size_t(type)];
}

/// The value that stands for 1 where whole numbers are used as fractions.
inline double unitOf(NumberType type) {
    return std::array<double, 8>{127, 255, 32767, 65535, 2147483647, 4294967295, 1, 1}[std::size_t(type)];
}

inline double numberAt(const char* bytes, NumberType type, bool bigEndian = false) {
    switch (type) {
    case NumberType::int8: return numberAt<std::int8_t>(bytes);
    case NumberType::uint8: return numberAt<std::uint8_t>(bytes);
    case NumberType::int16: return numberAt<std::int16_t>(bytes, bigEndian);
    case NumberType::uint16: return numberAt<std::uint16_t>(bytes, bigEndian);
    case NumberType::int32: return numberAt<std::int32_t>(bytes, bigEndian);
    case NumberType::uint32: return numberAt<std::uint32_t>(bytes, bigEndian);
    case NumberType::float32: return numberAt<float>(bytes, bigEndian);
    default: return numberAt<double>(bytes, bigEndian);
    }
}

/// Whether a number from a file can be used as an index below `count`.
inline bool isIndex(double number, std::size_t count) {
    return number >= 0 && number < double(count);
}

} // namespace spotlab
