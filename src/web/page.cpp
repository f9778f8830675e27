#include "web/page.h"

#include "base/stopwatch.h"
#include "controls/actions.h"
#include "controls/documents.h"
#include "web/markup.h"
#include "web/sliders.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace spotlab::web {
namespace {

glm::vec2 pairIn(const nlohmann::json& pair) {
    return {pair.at(0).get<float>(), pair.at(1).get<float>()};
}

nlohmann::json slidersJson(const ui::State& state) {
    nlohmann::json list = nlohmann::json::array();
    for (const Slider& slider : slidersOf(state)) {
        nlohmann::json& entry = list.emplace_back();
        entry["id"] = slider.id;
        entry["label"] = slider.label;
        entry["meaning"] = slider.meaning;
        entry["min"] = slider.range.min;
        entry["max"] = slider.range.max;
        entry["step"] = std::round(double(slider.step) * 1e4) / 1e4;
        entry["position"] = slider.position;
        entry["text"] = slider.text;
    }
    return list;
}

/// For each key that switches something, whether that is on.
std::map<std::string, bool> switchesOf(const ui::State& state) {
    std::map<std::string, bool> switches;
    for (const ui::Action& action : ui::allActions()) {
        if (action.isOn != nullptr && applies(action, state))
            switches[std::string(action.keys.front())] = action.isOn(state);
    }
    if (const Light* light = selectedLight(state))
        switches["F"] = light->enabled;
    if (state.scene.camera.mode == CameraMode::walk)
        switches["W"] = state.heldKeys.count("W") > 0;
    if (!isAnimated(state.scene))
        switches.erase("P");
    return switches;
}

} // namespace

void Page::arrangeScreen(bool withOverlays) {
    ui::Layout layout;
    layout.picture.size = extras_.size.value_or(glm::clamp(glm::ivec2(room_), 1, maxPictureSide));
    if (extras_.size) {
        const glm::vec2 shrunk = glm::vec2(*extras_.size) / room_;
        layout.unit = std::max({1.0F, shrunk.x, shrunk.y});
    } else { // a phone's picture is narrow, and must not lose the sides
        layout.minAspect = shownDisplay(state_).view == View::split ? 1 : 4.0F / 3;
    }
    arrange(screen_, state_, layout, withOverlays);
}

void Page::takeKey(const Json& input) {
    const std::string key = input.at("key");
    if (input.at("kind") == "keyUp") {
        changed_ = (state_.heldKeys.erase(key) > 0 && key == "X") || changed_;
        return;
    }
    const bool repeat = input.value("repeat", false);
    if (input.at("kind") == "keyDown") {
        state_.heldKeys.insert(key);
        state_.tappedKeys.insert(key);
    }
    state_.problem.clear();
    runKey(state_, key, repeat);
    while (state_.loader) // a lesson leads on to another
        pollDocument(state_);
    changed_ = true;
    adjusting_ = repeat;
}

void Page::takePointer(const Json& input) {
    using Kind = ui::Event::Kind;
    arrangeScreen(false);
    ui::Event event;
    event.kind =
        named<Kind>(input.at("kind").get<std::string>(), {"move", "press", "release", "wheel"}, "input");
    event.at = pairIn(input.at("at")) * glm::vec2(screen_.layout.picture.size);
    event.notches = input.value("notches", 0.0F);
    hover_ = event.at;
    pointer_.handle(event, state_, screen_, painter_.renderer());
    changed_ = changed_ || event.kind != Kind::press || state_.magnifier;
    adjusting_ = event.kind == Kind::move || event.kind == Kind::wheel;
}

/// Opens the scene among them; failing that, the model.
void Page::openFiles(const std::vector<std::string>& names) {
    const auto rank = [](const std::string& name) {
        return extensionOf(name) == ".toml" ? 0 : isModelFile(name) ? 1 : 2;
    };
    const auto first = std::min_element(names.begin(), names.end(),
                                        [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
    if (first != names.end())
        openNow(state_, extras_, *first);
}

void Page::take(const Json& input) {
    const std::string kind = input.at("kind");
    if (input.contains("key"))
        return takeKey(input);
    if (input.contains("at"))
        return takePointer(input);
    changed_ = changed_ || kind != "leave" || state_.heldKeys.count("X") > 0;
    if (kind == "address") {
        applyAddress(state_, extras_, input.at("text").get<std::string>());
    } else if (kind == "open") {
        openFiles(input.at("names"));
    } else if (kind == "light") {
        state_.light = input.at("index");
    } else if (kind == "leave") { // their release goes elsewhere
        state_.heldKeys.clear();
        pointer_ = {};
    } else if (kind == "problem") {
        state_.problem = input.at("text");
    } else if (kind == "slider") {
        adjusting_ = true;
        for (const Slider& slider : slidersOf(state_)) {
            if (input.at("id") == slider.id)
                slider.move(state_, input.at("position"));
        }
    }
}

void Page::advanceSweep() {
    constexpr double sliceMs = 30;
    if (state_.aside != Aside::sweep)
        return;
    if (!state_.sweep)
        startSweep(state_, screen_);
    if (changed_ && !running_) // what the user did is shown first
        return;
    for (const Stopwatch watch; !state_.sweep->done() && watch.milliseconds() < sliceMs;)
        state_.sweep->advance(painter_.renderer());
}

void Page::draw() {
    arrangeScreen(true);
    screen_.probe = state_.probe ? cpu::readingAt(screen_.composition.frame(), *state_.probe,
                                                  painter_.renderer().cpuShadows())
                                 : std::nullopt;
    screen_.cards = cardsOf(state_, screen_);
    const glm::vec2 middle = glm::vec2(screen_.layout.picture.size) / 2.0F;
    magnifier_ = state_.magnifier ? magnifierAt(screen_, hover_.value_or(middle)) : std::nullopt;
    using Quality = Painter::Quality;
    painter_.paint(state_, screen_, magnifier_,
                   extras_.size             ? Quality::exact
                   : running_ || adjusting_ ? Quality::quick
                                            : Quality::fine);
}

void Page::advance(const Json& request) {
    // A first step after a rest is one frame long, not as long as the rest.
    const double now = request.at("now");
    const double elapsed = running_ ? now - state_.now : 1.0 / 30;
    state_.now = now;
    if (!state_.paused && isAnimated(state_.scene))
        state_.seconds += elapsed;

    const glm::vec2 room = glm::max(pairIn(request.at("room")), 1.0F);
    const bool resized = std::exchange(room_, room) != room;
    changed_ = (resized && !extras_.size) || (painter_.hurried() && request.at("inputs").empty());
    adjusting_ = false;
    for (const Json& input : request.at("inputs"))
        take(input);

    if (resized || !state_.heldKeys.empty() || !state_.tappedKeys.empty())
        arrangeScreen(false);
    const bool walking = moveCamera(state_, screen_, float(std::min(elapsed, 0.25)));
    running_ = walking || (!state_.paused && isAnimated(state_.scene));
    changed_ = changed_ || running_;
    if (changed_)
        draw();
    advanceSweep();
}

nlohmann::json Page::reply() {
    Json reply;
    if (!std::exchange(introduced_, true)) {
        reply["keys"] = keysOfPage();
        reply["html"]["views"] = viewButtonsHtml();
        reply["html"]["documents"] = documentOptionsHtml();
        reply["html"]["keys"] = keysHtml();
    }
    if (changed_) {
        reply["picture"]["width"] = painter_.size().x;
        reply["picture"]["height"] = painter_.size().y;
        reply["picture"]["milliseconds"] = painter_.milliseconds();
        reply["picture"]["description"] = descriptionOf(state_, screen_);
    }
    reply["shownWidth"] = float(screen_.layout.picture.size.x) / screen_.layout.unit;
    reply["shownHeight"] = float(screen_.layout.picture.size.y) / screen_.layout.unit;
    reply["html"]["overlay"] = overlayHtml(state_, screen_, magnifier_);
    reply["html"]["notices"] = noticesHtml(state_, screen_);
    reply["html"]["caption"] = captionHtml(state_);
    reply["html"]["wide-cards"] = wideCardsHtml(screen_);
    reply["html"]["side-cards"] = sideCardsHtml(state_, screen_);
    reply["title"] = titleOf(state_);
    reply["address"] = addressOf(state_, extras_);
    reply["standsAlone"] = standsAlone(state_, extras_);
    reply["document"] = openName(state_);
    reply["problem"] = state_.problem;
    reply["switches"] = switchesOf(state_);
    reply["sliders"] = slidersJson(state_);
    reply["light"] = state_.light;
    reply["lights"] = Json::array();
    for (std::size_t i = 0; i < state_.scene.lights.size(); ++i)
        reply["lights"].push_back(nameOf(state_.scene.lights[i], i));
    reply["beat"] = state_.beat;
    reply["beats"] = state_.beats.size();
    reply["asking"] = !state_.beats.empty() && state_.beats[state_.beat].asking;
    reply["leadsToLesson"] = contains(nextPageHint(state_), "lesson");

    if (const std::string path = std::exchange(state_.savedPath, {}); !path.empty()) {
        reply["saved"]["name"] = path;
        reply["saved"]["text"] = readFile(path, assetLimit);
        showMessage(state_, "Saved " + path);
    }
    if (const ui::Toast toast = std::exchange(state_.toast, {}); !toast.text.empty()) {
        reply["toast"]["text"] = toast.text;
        reply["toast"]["seconds"] = toast.until - state_.now;
        reply["toast"]["isError"] = toast.isError;
    }
    if (running_ || (state_.sweep && !state_.sweep->done()))
        reply["again"] = "at once";
    else if (painter_.hurried())
        reply["again"] = "after a rest";
    return reply;
}

std::string Page::update(const std::string& request) {
    try {
        advance(Json::parse(request));
    } catch (const std::exception& error) {
        const bool noMemory = dynamic_cast<const std::bad_alloc*>(&error) != nullptr;
        state_.loader.reset();
        state_.sweep.reset();
        state_.probe.reset();
        state_.scene = state_.sceneBeforeEdit;
        state_.problem = noMemory ? "Not changed: there is not enough memory for that" : error.what();
        changed_ = true;
        draw();
    }
    return reply().dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace spotlab::web
