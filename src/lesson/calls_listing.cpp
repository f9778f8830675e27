#include "lesson/listings.h"

#include "gl/calls.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace spotlab {
namespace {

struct Candidate {
    CodeLine line;
    std::string identity; ///< the text, and where it stands
    int priority = 0;
};

Focus termOf(const gl::Call& call) {
    const std::string_view key = call.key == nullptr ? "" : call.key;
    if (key == "cutoff" || key == "exponent" || key == "direction")
        return Focus::spot;
    if (key == "material.shininess")
        return Focus::specular;
    for (const Focus term : {Focus::ambient, Focus::diffuse, Focus::specular, Focus::attenuation}) {
        if (contains(key, focusNames[std::size_t(term)]))
            return term;
    }
    return Focus::none;
}

/// What places and shapes the light is shown first, where nothing else asks to be.
int priorityOf(const gl::Call& call, std::size_t light) {
    const std::string_view key = call.key == nullptr ? "" : call.key;
    const bool own = tableOf(call) == Table::light && call.index == light;
    const bool matrix = call.function == gl::Function::matrixMode ||
                        call.function == gl::Function::loadIdentity ||
                        call.function == gl::Function::loadMatrixf;
    if (matrix || (own && (key == "position" || key == "direction" || key == "cutoff")))
        return 2;
    return own || tableOf(call) == Table::object ? 1 : 0;
}

std::vector<Candidate> candidatesOf(const Frame& frame, std::size_t light) {
    std::vector<gl::Call> calls = gl::lightingCalls(frame);
    if (!frame.parts.empty()) {
        const std::vector<gl::Call> material = gl::materialCalls(frame.parts.back().material, 0);
        calls.insert(calls.end(), material.begin(), material.end());
    }
    std::vector<Candidate> candidates;
    bool afterCamera = false;
    for (const gl::Call& call : calls) {
        const gl::CallText text = gl::textOf(call);
        std::string line = fmt::format("{}{}{}", text.opening, fmt::join(text.numbers, ", "), text.closing);
        if (call.function == gl::Function::loadMatrixf) {
            line = gl::lookAtText(frame.pose) + ";";
            afterCamera = true;
        }
        const bool placed = call.second.value == GL_POSITION || call.second.value == GL_SPOT_DIRECTION;
        candidates.push_back({{line, termOf(call)},
                              line + (placed && afterCamera ? " in the world" : ""),
                              priorityOf(call, light)});
    }
    return candidates;
}

} // namespace

Listing callsListing(const Frame& frame, const Frame* earlier, std::size_t light, Focus focus) {
    constexpr std::ptrdiff_t minLines = 6;
    constexpr std::ptrdiff_t maxLines = 9;
    std::vector<Candidate> candidates = candidatesOf(frame, light);
    const std::vector<Candidate> before = candidatesOf(earlier != nullptr ? *earlier : frame, light);
    std::vector<Candidate*> chosen;
    for (Candidate& candidate : candidates) {
        const bool changed = std::none_of(before.begin(), before.end(), [&](const Candidate& old) {
            return old.identity == candidate.identity;
        });
        const bool discussed = focus != Focus::none && candidate.line.term == focus &&
                               (candidate.priority > 0 || focus == Focus::ambient);
        candidate.line.highlighted = changed || discussed;
        candidate.priority += (changed ? 20 : 0) + (discussed ? 10 : 0);
        chosen.push_back(&candidate);
    }
    std::stable_sort(chosen.begin(), chosen.end(),
                     [](const Candidate* a, const Candidate* b) { return a->priority > b->priority; });
    const auto wanted =
        std::count_if(chosen.begin(), chosen.end(), [](const Candidate* c) { return c->priority >= 2; });
    chosen.resize(std::size_t(std::clamp(wanted, minLines, maxLines)));
    std::sort(chosen.begin(), chosen.end()); // back in the order in which they are made

    Listing listing{"OpenGL calls, for both views", {}};
    for (const Candidate* candidate : chosen)
        listing.lines.push_back(candidate->line);
    return listing;
}

} // namespace spotlab
