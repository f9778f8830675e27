#include "lesson/handout.h"

#include "base/files.h"
#include "base/text.h"
#include "cpu/probe.h"
#include "gl/calls.h"
#include "lesson/lesson.h"
#include "views/composition.h"
#include "views/fairness.h"
#include "views/sweep.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab {
namespace {

std::string escaped(std::string_view text) {
    std::string html;
    for (const char c : text) {
        const bool special = c == '&' || c == '<' || c == '>' || c == '"' || c == '\'';
        html += !special   ? std::string{c}
                : c == '<' ? "&lt;"
                : c == '>' ? "&gt;"
                : c == '&' ? "&amp;"
                           : fmt::format("&#{};", int(c));
    }
    return html;
}

std::string base64(std::string_view bytes) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); at += 3) {
        const std::size_t count = std::min<std::size_t>(3, bytes.size() - at);
        unsigned group = 0;
        for (std::size_t i = 0; i < 3; ++i)
            group = group << 8U | (i < count ? static_cast<unsigned char>(bytes[at + i]) : 0U);
        for (std::size_t i = 0; i < 4; ++i)
            text += i <= count ? digits[group >> (18 - 6 * i) & 63U] : '=';
    }
    return text;
}

std::string paragraph(const char* kind, std::string_view text) {
    return text.empty() ? "" : fmt::format("<p class=\"{}\">{}</p>\n", kind, escaped(text));
}

/// The probed point and its triangle, to lie over a picture of `view`.
std::string probeMarks(const cpu::Reading& reading, const Viewpoint& view) {
    const float unit = float(view.size.y) / 40;
    std::string lines;
    std::string names;
    for (std::size_t i = 0; reading.probe.hit && i < 3; ++i) {
        const glm::vec3 corner = reading.probe.corners[i].position;
        if (const auto ends = projectSegment(view, corner, reading.probe.corners[(i + 1) % 3].position))
            lines += fmt::format("M{:.1f} {:.1f}L{:.1f} {:.1f}", (*ends)[0].x, (*ends)[0].y, (*ends)[1].x,
                                 (*ends)[1].y);
        if (const auto at = project(view, corner))
            names += fmt::format(R"(<text x="{:.1f}" y="{:.1f}">{}</text>)", at->x, at->y, "ABC"[i]);
    }
    return fmt::format(
        R"(<svg viewBox="0 0 {} {}" font-size="{}"><path d="{}"/>{}<circle cx="{}" cy="{}" r="{}"/></svg>)",
        view.size.x, view.size.y, 2 * unit, lines, names, reading.pixel.x, reading.pixel.y, unit / 2);
}

std::string rowPlot(const cpu::Reading& reading) {
    const auto curve = [](const char* view, const std::vector<float>& brightness) {
        std::string points;
        for (std::size_t x = 0; x < brightness.size(); ++x)
            points += fmt::format("{},{:.1f} ", x, 105 - 100 * brightness[x]);
        return fmt::format(R"(<polyline class="{}" points="{}"/>)", view, points);
    };
    return fmt::format(
               R"(<svg class="plot" viewBox="0 0 {} 110" preserveAspectRatio="none"><path d="M{} 0v110"/>{}{}</svg>)",
               reading.row.pixel.size(), reading.pixel.x, curve("vertex", reading.row.vertex),
               curve("pixel", reading.row.pixel)) +
           paragraph("note",
                     "Brightness along the ring's row of pixels: per vertex dashed, per pixel solid. " +
                         reading.probe.why);
}

/// From where the modelview matrix starts to matter, and without the lights that are off.
std::string callListing(const Frame& frame) {
    std::string text;
    for (const gl::Call& call : gl::lightingCalls(frame)) {
        if (call.function.name == "glMatrixMode")
            text.clear();
        if (call.function.name != "glDisable")
            text += gl::linesOf(call, "");
    }
    return "<pre>" + escaped(text) + "</pre>\n";
}

class Page {
public:
    Page(Assets& assets, const FrameOptions& options, Renderer& renderer)
        : assets_(assets), options_(options), renderer_(renderer) {}

    std::string section(const Step& step, std::size_t number, const Slide& slide) {
        std::string html = fmt::format("<section>\n<h2>Step {}</h2>\n", number);
        html += paragraph("text", step.text) + paragraph("question", step.question);
        const Frame frame = makeFrame(slide.scene, assets_, optionsOf(slide));
        const auto reading =
            slide.probe ? cpu::readingAt(frame, *slide.probe, renderer_.cpuShadows()) : std::nullopt;
        const std::string marks = reading ? probeMarks(*reading, frame.view) : "";
        html += "<figure class=\"wipe\">\n" + picture(slide, View::vertex, "Per vertex", marks) +
                picture(slide, View::pixel, "Per pixel", marks);
        html += "<input type=\"range\" min=\"0\" max=\"100\" value=\"50\" aria-label=\"Divider between the "
                "two views\">\n</figure>\n";
        if (slide.display.view == View::diff)
            html += "<figure>\n" +
                    picture(slide, View::diff, "Per vertex is too dark (blue) or too bright (orange)") +
                    "</figure>\n";
        for (const std::string& difference : {flatShadingNote(slide.scene), beyondGlNote(slide.scene)})
            html += paragraph("note", difference);
        if (reading)
            html += rowPlot(*reading);
        if (slide.aside == Aside::calls)
            html += callListing(frame);
        if (slide.aside == Aside::sweep)
            html += sweepTable(slide);
        if (!step.answer.empty())
            html += "<details><summary>Answer</summary>\n" + paragraph("text", step.answer) + "</details>\n";
        return html + "</section>\n";
    }

private:
    [[nodiscard]] FrameOptions optionsOf(const Slide& slide) const {
        return {options_.size, slide.time.value_or(options_.seconds), slide.display.term};
    }

    std::string picture(const Slide& slide, View view, const char* label, const std::string& marks = {}) {
        Display display = slide.display;
        display.view = view;
        const FrameOptions options = optionsOf(slide);
        const int samples = std::max(options.size.x, options.size.y) * 2 <= maxPictureSide ? 2 : 1;
        const std::string png =
            encodePng(smoothPictureOf(slide.scene, assets_, options, display, renderer_, samples));
        return fmt::format(
            "<div class=\"{0}\"><img alt=\"{1}\" src=\"data:image/png;base64,{2}\">{3}<b>{1}</b></div>\n",
            infoOf(view).name, label, base64(png), marks);
    }

    std::string sweepTable(const Slide& slide) {
        Sweep sweep(slide.scene, assets_, optionsOf(slide));
        while (!sweep.done())
            sweep.advance(renderer_);
        std::string html =
            "<table>\n<tr><th>Triangles<th>Pixels that differ<th>Per-vertex frame<th>Per-pixel frame\n";
        for (const Comparison& row : sweep.rows())
            html +=
                fmt::format("<tr><td>{}<td>{:.1f}%<td>{:.1f} ms<td>{:.1f} ms\n", withCommas(row.triangles),
                            row.metrics.percentDiffering(), row.vertexMs, row.pixelMs);
        return html + "</table>\n" +
               paragraph("note", "The times are those of the machine that made this page.");
    }

    Assets& assets_;
    FrameOptions options_;
    Renderer& renderer_;
};

} // namespace

std::string handoutOf(const Document& lesson, Assets& assets, const FrameOptions& options,
                      Renderer& renderer) {
    const std::string title =
        escaped(lesson.scene.title.empty() ? stemOf(lesson.scene.file) : lesson.scene.title);
    std::string html =
        fmt::format("<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n"
                    "<meta name=\"viewport\" content=\"width=device-width\">\n<title>{0}</title>\n"
                    "<style>\n{1}</style>\n</head>\n<body>\n<h1>{0}</h1>\n",
                    title, readText("builtin:assets/handout.css"));
    Page page(assets, options, renderer);
    for (std::size_t i = 0; i < lesson.steps.size(); ++i)
        html += page.section(lesson.steps[i], i + 1, slideOf(lesson, {i, false}, assets));
    return html + "<script>\naddEventListener('input', e => e.target.parentNode.style.setProperty('--at', "
                  "e.target.value + '%'));\n</script>\n</body>\n</html>\n";
}

} // namespace spotlab
