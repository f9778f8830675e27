#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <vector>

namespace spotlab {

/// Numbers items from 0 as they first appear, giving equal ones the same number. An item is a few floats with
/// no padding between. It does std::unordered_map's job in one array, since a large model has millions of
/// vertices.
template <typename Item>
class VertexWelder {
public:
    std::uint32_t indexOf(const Item& item) {
        if (2 * items_.size() >= table_.size())
            grow();
        std::uint32_t& index = slotOf(item);
        if (index == vacant) {
            index = static_cast<std::uint32_t>(items_.size());
            items_.push_back(item);
        }
        return index;
    }

    /// In the order of their numbers.
    [[nodiscard]] const std::vector<Item>& items() const { return items_; }

private:
    static constexpr std::uint32_t vacant = ~0U;
    using Bits = std::array<std::uint32_t, sizeof(Item) / sizeof(float)>;

    static Bits bitsOf(const Item& item) {
        Bits bits{};
        std::memcpy(bits.data(), &item, sizeof bits);
        for (std::uint32_t& word : bits)
            word = word == 0x80000000U ? 0 : word; // -0 equals 0
        return bits;
    }

    std::uint32_t& slotOf(const Item& item) {
        const Bits bits = bitsOf(item);
        std::uint64_t hash = 0;
        for (const std::uint32_t word : bits)
            hash = (hash ^ word ^ (hash >> 32U)) * 0x9E3779B97F4A7C15ULL;
        for (auto at = std::size_t(hash >> 32U);; ++at) {
            std::uint32_t& index = table_[at & (table_.size() - 1)];
            if (index == vacant || bitsOf(items_[index]) == bits)
                return index;
        }
    }

    void grow() {
        table_.assign(table_.empty() ? 64 : 4 * table_.size(), vacant);
        for (std::uint32_t index = 0; index < items_.size(); ++index)
            slotOf(items_[index]) = index;
    }

    std::vector<Item> items_;
    std::vector<std::uint32_t> table_; ///< its size is a power of two
};

} // namespace spotlab
