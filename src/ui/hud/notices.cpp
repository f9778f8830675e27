#include "ui/hud/notices.h"

#include "base/files.h"
#include "base/text.h"
#include "controls/documents.h"
#include "ui/kit/cards.h"
#include "ui/state/lab.h"
#include "views/fairness.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab::ui {
namespace {

bool shrinksImages(const Frame& frame, const gl::Capabilities& capabilities) {
    const auto resized = [&](const std::shared_ptr<const Image>& image) {
        return image && gl::textureSizeFor(image->size(), capabilities) != image->size();
    };
    return std::any_of(frame.parts.begin(), frame.parts.end(),
                       [&](const Part& part) { return resized(part.texture); }) ||
           std::any_of(frame.lamps.begin(), frame.lamps.end(),
                       [&](const Lamp& lamp) { return resized(lamp.cookie); });
}

std::vector<std::string> noticesOf(const State& state, const Screen& screen,
                                   const gl::Capabilities& capabilities) {
    const Frame& frame = screen.composition.frame();
    std::vector<std::string> notices;
    const auto noteIf = [&](bool applies, std::string notice) {
        if (applies)
            notices.push_back(std::move(notice));
    };
    const Route& first = screen.routes[screen.composition.panes.front().side];
    noteIf(first.onCpu() && first.reason.empty(), "The CPU draws both views: neither is the driver's own.");
    for (std::size_t side = 0; side < 2; ++side) {
        const std::string notice = noticeOf(screen.routes[side], screen.composition.sides[side].shading);
        noteIf(screen.composition.shows(side) && !notice.empty(), notice);
    }
    noteIf(!first.onCpu() && shrinksImages(frame, capabilities),
           "This driver cannot hold some images at their own size, so they are resized.");
    noteIf(state.scene.lights.empty() && !frame.parts.empty(),
           "This scene has no light. The panel (Tab) adds one.");
    for (std::string& notice : noticesOf(state, screen))
        notices.push_back(std::move(notice));
    for (std::string& notice : textNotices(!state.beats.empty()))
        notices.push_back(std::move(notice));
    return notices;
}

Lines labLines(const Lab& lab, bool againstRightAnswer) {
    Lines lines;
    for (const std::string& error : lab.errors())
        lines.push_back({Face::medium, palette::bad, error});
    if (!lines.empty()) {
        if (lab.findings())
            lines.push_back({Face::body, palette::faint, "The last good shader is still running."});
        return lines;
    }
    const auto& findings = lab.findings();
    const std::string advice = fmt::format("Edit and save {}. K compares with {}.", fileNameOf(lab.path()),
                                           againstRightAnswer ? "fixed function" : "the right answer");
    if (lab.busy() || !findings)
        return {{Face::body, palette::faint, lab.busy() ? "Checking…" : advice}};
    if (findings->empty())
        return {{Face::medium, palette::good, "Your shader passes."}, {Face::body, palette::faint, advice}};
    return {{Face::medium, palette::question, findings->front()},
            {Face::body, palette::faint,
             (findings->size() > 1 ? fmt::format("{} more to fix. ", findings->size() - 1) : "") + advice}};
}

void drawProgress(const Loader& loader, Rect picture) {
    const Lines lines{{Face::large, palette::text, "Opening " + fileNameOf(loader.source().name)},
                      {Face::body, palette::faint, " "}};
    const Rect card =
        drawCard(lines, anchorIn(picture, glm::vec2(0.5F)), glm::vec2(0.5F), float(picture.size.x));
    const glm::vec2 from = anchorIn(card, {0, 1}) - glm::vec2(0, 6 * unit());
    ImGui::GetBackgroundDrawList()->AddRectFilled(im(from), im(anchorIn(card, {1, 1})), palette::rule);
    ImGui::GetBackgroundDrawList()->AddRectFilled(im(from), im(anchorIn(card, {loader.progress(), 1})),
                                                  palette::perPixel);
}

} // namespace

bool drawBadges(const State& state, const Screen& screen, const gl::Capabilities& capabilities, int top) {
    const float width = std::min(float(screen.layout.picture.size.x) - 2 * margin(), 640 * unit());
    const auto badge = [&](const Lines& lines) {
        const Rect card = drawCard(lines, {margin(), float(top) + margin() / 2}, {0, 0}, width);
        top = card.corner.y + card.size.y;
        return card;
    };
    bool clicked = false;
    if (const std::string note = beyondGlNote(state.scene); !note.empty())
        clicked = hotspot("beyond glLight", badge({{Face::medium, palette::notice, "† " + note},
                                                   {Face::body, palette::faint, "Click or U turns it off"}}));
    else if (!state.suspended.empty())
        clicked = hotspot("beyond glLight",
                          badge({{Face::body, palette::faint, "A fair comparison. Click or U: extras on"}}));
    if (const std::string note = flatShadingNote(state.scene); !note.empty())
        badge({{Face::medium, palette::notice, note}});
    Lines notices;
    for (const std::string& notice : noticesOf(state, screen, capabilities))
        notices.push_back({Face::body, palette::notice, notice.substr(0, 300)});
    if (!notices.empty())
        badge(notices);
    return clicked;
}

void drawMessages(const State& state, const Screen& screen) {
    const Rect picture = screen.layout.picture;
    const float width = std::min(float(picture.size.x) - 2 * margin(), 900 * unit());
    glm::vec2 foot = anchorIn(picture, {0.5F, 1});
    const bool legend = screen.composition.display.view == View::diff;
    foot.y -= legend ? 96 * unit() : 0;
    const auto message = [&](const Lines& lines) {
        foot.y = float(drawCard(lines, foot, {0.5F, 1}, width).corner.y) - margin() / 2;
    };

    if (const std::string hint = nextPageHint(state); state.beats.empty() && !hint.empty() && !legend)
        message({{Face::body, palette::faint, hint}});
    if (state.beats.empty() && state.scene.camera.mode == CameraMode::walk && !legend)
        message({{Face::body, palette::faint, "Walk with W A S D. Drag, or press L, to look round"}});
    if (state.lab)
        message(labLines(*state.lab, state.againstRightAnswer));
    if (!state.problem.empty())
        message({{Face::medium, palette::bad, state.problem},
                 {Face::body, palette::faint, "The scene stays as it was."}});
    if (const Toast& toast = state.toast; state.now < toast.until)
        message({{toast.text.size() > 50 ? Face::medium : Face::large,
                  toast.isError ? palette::bad : palette::text, toast.text}});
    if (state.loader)
        drawProgress(*state.loader, picture);
}

std::string usersText(const State& state) {
    std::string text = state.document.scene.title + state.scene.title + state.toast.text + state.problem +
                       state.saveAs.value_or("");
    for (const Step& step : state.document.steps)
        text += step.text + step.question + step.answer;
    for (const Light& light : state.scene.lights)
        text += light.name + light.cookie;
    for (const Object& object : state.scene.objects)
        text += object.name + object.model + object.texture;
    if (state.loader)
        text += state.loader->source().name;
    return state.lab ? text + state.lab->path() + state.lab->runningSource() : text;
}

} // namespace spotlab::ui
