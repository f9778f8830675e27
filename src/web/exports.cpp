// What web/worker.js calls. Each result stays valid until the next update.

#include "base/os/system.h"
#include "web/page.h"

namespace {

spotlab::web::Page& page() {
    static spotlab::web::Page page;
    return page;
}

} // namespace

/// The page's files are in memory, and it needs nothing else of the system.
void spotlab::flushToDisk(const std::string& /*path*/) {}

extern "C" const char* spotlab_update(const char* request) {
    static std::string reply;
    reply = page().update(request);
    return reply.c_str();
}

/// Red, green, blue and alpha, in rows from the top.
extern "C" const void* spotlab_pixels() {
    return page().painter().pixels().data();
}
