#pragma once

#include "grader/shader/sources.h"

namespace spotlab::grader {

/// What the student calls each input: the assignment's name for it, or OpenGL's own.
class Names {
public:
    Names(const Assignment& assignment, const Sources& solution);

    /// Whether the solution reads gl_LightSource and its like.
    [[nodiscard]] bool fixedFunction() const { return fixedFunction_; }
    [[nodiscard]] Space space() const { return space_; }

    /// The name, in backquotes, of the first of these meanings that a shader is given; or else empty.
    [[nodiscard]] std::string of(const std::vector<std::string_view>& meanings) const;

    /// A colour on its own; or with `orProduct`, failing that, the product that holds it.
    [[nodiscard]] std::string of(Color color, bool orProduct = false) const;

    [[nodiscard]] std::string lamp() const { return of({"light.position"}); }
    [[nodiscard]] std::string axis() const { return of({"light.direction", "light.toward"}); }
    [[nodiscard]] std::string cutoff() const;
    [[nodiscard]] std::string innerCutoff() const;
    [[nodiscard]] std::string coefficient(int index) const;

private:
    std::map<std::string_view, std::string> names_;
    bool fixedFunction_;
    Space space_;
};

} // namespace spotlab::grader
