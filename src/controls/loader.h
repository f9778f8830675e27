#pragma once

#include "format/document.h"
#include "frame/assets.h"

#include <future>

namespace spotlab::ui {

/// A SCENE argument and its --set arguments.
struct Source {
    std::string name;
    std::vector<Setting> settings;
};

struct Loaded {
    Document document;
    Assets assets;
};

/// Opens a scene, and if it is a lesson tries every step. Throws InputError.
Loaded load(const Source& source, Progress& progress);

/// Runs load() on another thread, so that the window can show how far a large model is. Where there are
/// no threads, result() runs it.
class Loader {
public:
    /// What to show when it is done.
    enum class Then { start, end, stay };

    Loader(Source source, Then then);

    /// Waits up to `seconds` for it.
    [[nodiscard]] bool ready(double seconds = 0) const;

    /// Waits for it, and throws what load() threw.
    [[nodiscard]] const Loaded& result() const { return loading_.get(); }

    [[nodiscard]] float progress() const { return progress_->done; }
    [[nodiscard]] const Source& source() const { return source_; }
    [[nodiscard]] const std::string& stamp() const { return stamp_; }
    [[nodiscard]] Then then() const { return then_; }

private:
    Source source_;
    Then then_;
    std::string stamp_;
    std::shared_ptr<Progress> progress_ = std::make_shared<Progress>();
    std::shared_future<Loaded> loading_;
};

} // namespace spotlab::ui
