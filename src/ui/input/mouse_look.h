#pragma once

#include <glm/glm.hpp>

// In mouse look the hidden pointer is put back in the middle of the window whenever it nears an edge.
namespace spotlab::ui {

inline bool nearsEdge(glm::vec2 pointer, glm::vec2 windowSize) {
    return glm::any(glm::greaterThan(glm::abs(pointer - windowSize / 2.0F), windowSize / 4.0F));
}

/// How far the hand moved between two reports of the pointer. Not every system reports the jump to the
/// middle, and some report it late, so it is known by where the pointer now is.
inline glm::vec2 handMovement(glm::ivec2 from, glm::ivec2 to, glm::ivec2 windowSize) {
    const glm::vec2 direct = to - from;
    const glm::vec2 fromMiddle = to - windowSize / 2;
    const bool jumped = nearsEdge(from, windowSize) && glm::length(fromMiddle) < glm::length(direct);
    const glm::vec2 moved = jumped ? fromMiddle : direct;
    // A longer move is the pointer's return from outside the window.
    return glm::all(glm::lessThan(glm::abs(moved), glm::vec2(windowSize) / 4.0F)) ? moved : glm::vec2(0);
}

} // namespace spotlab::ui
