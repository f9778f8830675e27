#pragma once

#include <glm/glm.hpp>

#include <string>

namespace spotlab::ui {

/// One thing that the user did, free of GLUT.
struct Event {
    enum class Kind { move, press, release, wheel, look, keyDown, keyUp, leave };
    enum class Button { left, right };

    Kind kind = Kind::move;
    glm::vec2 at{0}; ///< the pointer; for `look`, how far it moved
    Button button = Button::left;
    float notches = 0;      ///< of the wheel, away from the user
    std::string key;        ///< as the manual names it: "A", "+", "Space", "PageDown", "F12"
    unsigned character = 0; ///< what the key types, if anything
    bool repeat = false;    ///< the key is still held from an earlier keyDown
    bool ctrl = false;
    bool shift = false;
    double time = 0;

    [[nodiscard]] bool isKey() const { return kind == Kind::keyDown || kind == Kind::keyUp; }
};

} // namespace spotlab::ui
