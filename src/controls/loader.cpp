#include "controls/loader.h"

#include "base/files.h"
#include "format/open.h"
#include "lesson/lesson.h"

#include <chrono>

namespace spotlab::ui {
namespace {

// The web page has no threads. Given the choice of both policies, its libc++ waits for ever.
#ifdef __EMSCRIPTEN__
constexpr std::launch policy = std::launch::deferred;
#else
constexpr std::launch policy = std::launch::async;
#endif

} // namespace

Loaded load(const Source& source, Progress& progress) {
    Loaded loaded;
    loaded.document = openDocument(source.name, source.settings, loaded.assets, progress);
    validateSteps(loaded.document, loaded.assets);
    return loaded;
}

Loader::Loader(Source source, Then then)
    : source_(std::move(source)), then_(then), stamp_(fileStamp(source_.name)),
      loading_(
          std::async(policy, [source = source_, progress = progress_] { return load(source, *progress); })) {}

bool Loader::ready(double seconds) const {
    return loading_.wait_for(std::chrono::duration<double>(seconds)) != std::future_status::timeout;
}

} // namespace spotlab::ui
