#include "ui/panel/panel.h"

#include "base/text.h"
#include "controls/editing.h"
#include "gl/calls.h"
#include "gl/programs/shader_source.h"
#include "ui/kit/widgets.h"
#include "ui/panel/key_widgets.h"
#include "ui/state/lab.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab::ui {
namespace {

/// Goes on along the line if `width` fits there, and otherwise on the next, indented.
void makeRoom(float width) {
    ImGui::SameLine(0, 0);
    if (ImGui::GetContentRegionAvail().x < width) {
        ImGui::NewLine();
        ImGui::SetCursorPosX(ImGui::GetCursorPosX() + ImGui::CalcTextSize("    ").x);
    }
}

/// The call shows a number after animation, so what is stored moves by as much as it was dragged.
void dragNumber(State& state, const Frame& frame, const gl::Call& call, int place, float dragged) {
    const Slot slot = slotOf(tableOf(call), call.key, call.index);
    const float change = dragged - call.numbers[std::size_t(place)];
    Value value = valueInForce(state.scene, slot, frame);
    if (auto* number = std::get_if<float>(&value))
        *number = dragged;
    else if (auto* three = std::get_if<glm::vec3>(&value))
        (*three)[call.component + place] += change;
    else
        std::get<glm::vec4>(value)[place] += change;
    setKey(state, slot, value);
}

float dragSpeed(const gl::Call& call, const Frame& frame) {
    const std::string_view key = call.key;
    if (key == "position" || key == "direction")
        return 0.003F * (key == "position"
                             ? glm::distance(frame.pose.position, frame.pose.target)
                             : glm::length(glm::vec3(call.numbers[0], call.numbers[1], call.numbers[2])));
    if (key == "attenuation")
        return std::max(0.0005F, 0.01F * call.numbers[0]);
    return call.count == 1 ? 0.2F : 0.004F;
}

void callLine(State& state, const Frame& frame, const gl::Call& call) {
    for (const std::string_view line : split(call.comment, '\n')) {
        if (!line.empty())
            paragraph(fmt::format("// {}", line), palette::comment);
    }
    const gl::CallText text = gl::textOf(call);
    if (call.count == 0) {
        paragraph(text.opening + text.closing, palette::faint);
        return;
    }
    ImGui::TextUnformatted(text.opening.c_str());
    for (int i = 0; i < call.count; ++i) {
        float number = call.numbers[std::size_t(i)] + 0.0F;
        const bool live = call.key != nullptr && i < 3; // not w, nor alpha
        const std::string shown =
            fmt::format(live ? "{:.4g}" : "{:.2g}", std::abs(number) < 1e-7F && !live ? 0 : number);
        const std::string after = i + 1 < call.count ? ", " : text.closing;
        const float width = ImGui::CalcTextSize(shown.c_str()).x + (live ? 6 * unit() : 0);
        makeRoom(width + ImGui::CalcTextSize(after.c_str()).x);
        ImGui::PushID(i);
        ImGui::PushStyleColor(ImGuiCol_Text, live ? palette::question : palette::text);
        // Wider while it is typed in.
        ImGui::SetNextItemWidth(ImGui::GetStateStorage()->GetBool(ImGui::GetID("typing")) ? 70 * unit()
                                                                                          : width);
        if (!live)
            ImGui::TextUnformatted(shown.c_str());
        else if (ImGui::DragFloat("##number", &number, dragSpeed(call, frame), 0, 0, "%.4g"))
            dragNumber(state, frame, call, i, number);
        ImGui::GetStateStorage()->SetBool(ImGui::GetID("typing"),
                                          ImGui::IsItemActive() && ImGui::GetIO().WantTextInput);
        ImGui::PopStyleColor();
        ImGui::PopID();
        ImGui::SameLine(0, 0);
        ImGui::TextUnformatted(after.c_str());
    }
}

void sourceLines(std::string_view source) {
    const WithFace face(Face::mono);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, unit()});
    const std::vector<CodeLine> lines = shaderLines(source);
    ImGuiListClipper clipper;
    clipper.Begin(int(lines.size()));
    while (clipper.Step()) {
        for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
            const std::string line = lines[std::size_t(i)].text.substr(0, 200);
            const std::size_t comment = std::min(line.find("//"), line.size());
            ImGui::PushStyleColor(ImGuiCol_Text, startsWith(line, "#")
                                                     ? palette::faint
                                                     : palette::of(lines[std::size_t(i)].term));
            plainText(line.substr(0, comment));
            ImGui::SameLine();
            ImGui::PushStyleColor(ImGuiCol_Text, palette::comment);
            plainText(line.substr(comment));
            ImGui::PopStyleColor(2);
        }
    }
    ImGui::PopStyleVar();
}

} // namespace

void callsPane(State& state, const Frame& frame, const gl::Capabilities& capabilities) {
    if (headingWithButton("The calls of this frame: drag a number", palette::perVertex, "Copy"))
        state.wantsCallsCopied = true;

    std::vector<gl::Call> calls = gl::lightingCalls(frame, capabilities.separateSpecular);
    if (const Part* part = firstPartOf(frame, state.object)) {
        std::vector<gl::Call> material = gl::materialCalls(part->material, part->object);
        material.front().comment = "The material of the selected object.";
        calls.insert(calls.end(), material.begin(), material.end());
    }
    ImGui::BeginChild("lines");
    const bool appearing = ImGui::IsWindowAppearing();
    {
        const WithFace face(Face::mono);
        ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {3 * unit(), 0});
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 3 * unit()});
        for (std::size_t i = 0; i < calls.size(); ++i) {
            if (appearing && calls[i].function == gl::Function::matrixMode)
                ImGui::SetScrollY(ImGui::GetCursorPosY()); // past the light model, to the lamps
            ImGui::PushID(int(i));
            callLine(state, frame, calls[i]);
            ImGui::PopID();
        }
        ImGui::PopStyleVar(2);
    }
    ImGui::EndChild();
}

void shaderPane(const State& state, const Screen& screen) {
    const Frame& frame = screen.composition.frame();
    const Part* part = firstPartOf(frame, state.object);
    heading(screen.routes[1].onCpu() ? "The fragment shader that the CPU imitates"
                                     : "The fragment shader that is running",
            palette::perPixel);
    ImGui::BeginChild("source", {0, 0}, {}, ImGuiWindowFlags_HorizontalScrollbar);
    sourceLines(state.lab ? state.lab->runningSource()
                          : gl::fragmentSource(gl::definesFor(frame, part != nullptr ? *part : Part())));
    ImGui::EndChild();
}

} // namespace spotlab::ui
