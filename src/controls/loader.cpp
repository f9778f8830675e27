#include "controls/loader.h"

#include "base/files.h"
#include "format/open.h"
#include "lesson/lesson.h"

#include <chrono>

namespace spotlab::ui {

Loaded load(const Source& source, Progress& progress) {
    Loaded loaded;
    loaded.document = openDocument(source.name, source.settings, loaded.assets, progress);
    validateSteps(loaded.document, loaded.assets);
    return loaded;
}

Loader::Loader(Source source, Then then)
    : source_(std::move(source)), then_(then), stamp_(fileStamp(source_.name)),
      loading_(std::async(std::launch::async | std::launch::deferred,
                          [source = source_, progress = progress_] { return load(source, *progress); })) {}

bool Loader::ready(double seconds) const {
    return loading_.wait_for(std::chrono::duration<double>(seconds)) != std::future_status::timeout;
}

} // namespace spotlab::ui
