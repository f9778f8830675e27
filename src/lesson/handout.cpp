#include "lesson/handout.h"

#include "base/files.h"
#include "diagrams/plots.h"
#include "diagrams/view_labels.h"
#include "format/open.h"
#include "lesson/html.h"
#include "views/fairness.h"

#include <fmt/format.h>

#include <algorithm>

namespace spotlab {
namespace {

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

/// One step's part of the page.
class Section {
public:
    Section(const Slide& slide, Assets& assets, const FrameOptions& options, Renderer& renderer)
        : slide_(slide), assets_(assets), options_(options), renderer_(renderer),
          topic_(topicOf(slide.aside, slide.focus, slide.display)),
          composition_(compose(slide.scene, assets, options, {View::wipe, slide.display.term, {}})) {
        if (slide.probe)
            reading_ = cpu::readingAt(composition_.frame(), *slide.probe, renderer.cpuShadows());
    }

    std::string html(const Step& step, std::size_t number) {
        std::string html = fmt::format("<section>\n<h2>Step {}</h2>\n", number);
        html += paragraphOf("text", step.text) + paragraphOf("question", step.question);
        html += bothViews();
        if (slide_.display.view == View::diff)
            html +=
                "<figure>\n" +
                picture(View::diff, "Difference", "Per vertex is too dark (blue) or too bright (orange)") +
                "</figure>\n";
        for (const std::string& difference : {flatShadingNote(slide_.scene), beyondGlNote(slide_.scene)})
            html += paragraphOf("note", difference);
        html += cards();
        if (!step.answer.empty())
            html +=
                "<details><summary>Answer</summary>\n" + paragraphOf("text", step.answer) + "</details>\n";
        return html + "</section>\n";
    }

private:
    std::string bothViews() {
        std::string pictures = side(0);
        pictures += side(1);
        if (topic_.vectors || slide_.display.view == View::split) // a divider would cut the arrows
            return "<figure class=\"pair\">\n" + pictures + "</figure>\n";
        return "<figure class=\"wipe\">\n" + pictures +
               "<input type=\"range\" min=\"0\" max=\"100\" value=\"50\" aria-label=\"Divider between the "
               "two views\">\n</figure>\n";
    }

    std::string side(std::size_t index) {
        const Shading shading = composition_.sides[index].shading;
        const Frame& frame = composition_.frame();
        const SideLabel label = labelOf(composition_, index, renderer_.prepare({frame, shading}));
        const Drawing marks =
            marksOf(topic_, slide_.scene, frame, shading, reading_, float(frame.view.size.y) / 24);
        return picture(index == 0 ? View::vertex : View::pixel, label.name, label.textbookName, svgOf(marks));
    }

    std::string picture(View view, const char* name, const char* meaning, const std::string& marks = {}) {
        Display display = slide_.display;
        display.view = view;
        const int samples = std::max(options_.size.x, options_.size.y) * 2 <= maxPictureSide ? 2 : 1;
        const std::string png =
            encodePng(smoothPictureOf(slide_.scene, assets_, options_, display, renderer_, samples));
        return fmt::format("<div class=\"{0}\"><img alt=\"{1}\" "
                           "src=\"data:image/png;base64,{2}\">{3}<b>{1}<small>{4}</small></b></div>\n",
                           infoOf(view).name, name, base64(png), marks, meaning);
    }

    std::string cards() {
        const std::optional<Frame> earlier =
            slide_.earlier ? std::optional(earlierFrame(*slide_.earlier, slide_.scene, assets_, options_))
                           : std::nullopt;
        Cards cards = cardsOf(topic_, composition_.frame(), reading_, earlier ? &*earlier : nullptr);
        if (slide_.aside != Aside::sweep)
            return htmlOf(cards);

        Sweep sweep(slide_.scene, assets_, options_);
        while (!sweep.done())
            sweep.advance(renderer_);
        for (Figure& figure : sweepPlots(sweep.rows()))
            cards.figures.push_back(std::move(figure));
        std::string html =
            htmlOf(cards) +
            "<table>\n<tr><th>Triangles<th>Pixels that differ<th>Per-vertex frame<th>Per-pixel frame\n";
        for (const Comparison& row : sweep.rows())
            html +=
                fmt::format("<tr><td>{}<td>{:.1f}%<td>{:.1f} ms<td>{:.1f} ms\n", withCommas(row.triangles),
                            row.metrics.percentDiffering(), row.vertexMs, row.pixelMs);
        return html + "</table>\n" +
               paragraphOf("note", "The times are those of the machine that made this page.");
    }

    const Slide& slide_;
    Assets& assets_;
    FrameOptions options_;
    Renderer& renderer_;
    Topic topic_;
    Composition composition_;
    std::optional<cpu::Reading> reading_;
};

} // namespace

std::string handoutOf(const Document& lesson, Assets& assets, const HandoutOptions& options,
                      Renderer& renderer) {
    const std::string title =
        escaped(lesson.scene.title.empty() ? stemOf(lesson.scene.file) : lesson.scene.title);
    std::string html =
        fmt::format("<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n"
                    "<meta name=\"viewport\" content=\"width=device-width\">\n<title>{0}</title>\n"
                    "<style>\n{1}{2}</style>\n</head>\n<body>\n<h1 dir=\"auto\">{0}</h1>\n",
                    title, readText("builtin:assets/handout.css"), readText("builtin:assets/cards.css"));
    Slide played;
    played.scene = lesson.scene;
    Warnings alreadyReported;
    for (std::size_t i = 0; i < lesson.steps.size(); ++i) {
        applyStep(lesson.steps[i], played, assets, alreadyReported);
        if (options.step.value_or(i) != i)
            continue;
        Slide slide = played;
        changeScene(slide.scene, options.settings, assets, alreadyReported);
        if (slide.earlier)
            changeScene(*slide.earlier, options.settings, assets, alreadyReported);
        const FrameOptions frameOptions{options.size, options.seconds.value_or(slide.time.value_or(0)),
                                        slide.display.term};
        html += Section(slide, assets, frameOptions, renderer).html(lesson.steps[i], i + 1);
    }
    return html + "<script>\naddEventListener('input', e => e.target.parentNode.style.setProperty('--at', "
                  "e.target.value + '%'));\n</script>\n</body>\n</html>\n";
}

} // namespace spotlab
