#include "classroom/handout.h"

#include "base/files.h"
#include "base/text.h"
#include "classroom/lesson.h"
#include "views/composition.h"
#include "views/fairness.h"
#include "views/sweep.h"

#include <fmt/core.h>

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

class Page {
public:
    Page(Assets& assets, const ShotOptions& options, Renderer& renderer)
        : assets_(assets), options_(options), renderer_(renderer) {}

    std::string section(const Step& step, std::size_t number, const Slide& slide) {
        std::string html = fmt::format("<section>\n<h2>Step {}</h2>\n", number);
        html += paragraph("text", step.text) + paragraph("question", step.question);
        html += "<figure class=\"wipe\">\n" + picture(slide, View::vertex, "Per vertex") +
                picture(slide, View::pixel, "Per pixel");
        html += "<input type=\"range\" min=\"0\" max=\"100\" value=\"50\" aria-label=\"Divider between the "
                "two views\">\n</figure>\n";
        if (slide.display.view == View::diff)
            html += "<figure>\n" +
                    picture(slide, View::diff, "Per vertex is too dark (blue) or too bright (orange)") +
                    "</figure>\n";
        for (const std::string& difference : {flatShadingNote(slide.scene), beyondGlNote(slide.scene)})
            html += paragraph("note", difference);
        if (slide.aside == Aside::sweep)
            html += sweepTable(slide);
        if (!step.answer.empty())
            html += "<details><summary>Answer</summary>\n" + paragraph("text", step.answer) + "</details>\n";
        return html + "</section>\n";
    }

private:
    std::string picture(const Slide& slide, View view, const char* label) {
        Display display = slide.display;
        display.view = view;
        ShotOptions options = options_;
        options.seconds = slide.time.value_or(options.seconds);
        const int samples = std::max(options.size.x, options.size.y) * 2 <= maxPictureSide ? 2 : 1;
        const std::string png =
            encodePng(smoothPictureOf(slide.scene, assets_, options, display, renderer_, samples));
        return fmt::format(
            "<div class=\"{0}\"><img alt=\"{1}\" src=\"data:image/png;base64,{2}\"><b>{1}</b></div>\n",
            viewNames[std::size_t(view)], label, base64(png));
    }

    std::string sweepTable(const Slide& slide) {
        Sweep sweep(slide.scene, assets_, options_);
        while (!sweep.done())
            sweep.advance(renderer_);
        std::string html =
            "<table>\n<tr><th>Triangles<th>Pixels that differ<th>Per-vertex frame<th>Per-pixel frame\n";
        for (const Comparison& row : sweep.rows())
            html +=
                fmt::format("<tr><td>{}<td>{:.1f}%<td>{:.1f} ms<td>{:.1f} ms\n", withCommas(row.triangles),
                            row.figures.percentDiffering(), row.vertexMs, row.pixelMs);
        return html + "</table>\n" +
               paragraph("note", "The times are those of the machine that made this page.");
    }

    Assets& assets_;
    ShotOptions options_;
    Renderer& renderer_;
};

} // namespace

std::string handoutOf(const Document& lesson, Assets& assets, const ShotOptions& options,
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
