#pragma once

#include "import/draft.h"

namespace spotlab {

/// Reads decoded text line by line and word by word. A "#" starts a comment, and a backslash at the end of a
/// line continues it.
class LineReader {
public:
    LineReader(std::string_view text, std::string path, ModelDraft& draft)
        : text_(text), path_(std::move(path)), draft_(draft) {}

    /// Moves to the next line that has a word. False at the end of the text.
    bool nextLine();

    /// The line's next word; empty at its end. peek() leaves it to be read again.
    std::string_view word();
    std::string_view peek();

    /// Takes all that is left of the line, trimmed. A comment is included, since a name may contain "#".
    std::string_view rest();

    /// Takes the next word if it is a number, which may be infinite or NaN.
    std::optional<double> number();

    /// Takes three finite numbers, or fails with `example` as the right form.
    glm::vec3 point(std::string_view example);

    [[nodiscard]] std::size_t lineNumber() const { return lineNumber_; }
    [[noreturn]] void fail(const std::string& what) const;
    void warn(const std::string& what) const;

private:
    void takeLine();
    [[nodiscard]] std::string where() const;

    std::string_view text_;
    std::size_t next_ = 0; ///< where the next line starts
    std::string_view line_;
    std::size_t lineNumber_ = 0;
    std::string path_;
    ModelDraft& draft_;
};

/// `name` without a comment after it. The "#" of a name such as "Material #25" starts none.
std::string_view withoutComment(std::string_view name);

} // namespace spotlab
