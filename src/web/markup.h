#pragma once

#include "controls/screen.h"

// The parts of the page that change, as HTML for web/page.css to style. All text in them is escaped.

namespace spotlab::web {

/// What lies over the picture: the views' names, the divider or the legend, the marks and the lenses' rims.
std::string overlayHtml(const ui::State& state, const ui::Screen& screen,
                        const std::optional<ui::Magnifier>& magnifier);

/// The picture in words, for a screen reader.
std::string descriptionOf(const ui::State& state, const ui::Screen& screen);

/// What else differs between the two views, or is missing from them.
std::string noticesHtml(const ui::State& state, const ui::Screen& screen);

/// The lesson's text at this step.
std::string captionHtml(const ui::State& state);

/// The cards under the picture, and those beside it.
std::string wideCardsHtml(const ui::Screen& screen);
std::string sideCardsHtml(const ui::State& state, const ui::Screen& screen);

/// These never change.
std::string viewButtonsHtml();
std::string documentOptionsHtml();
std::string keysHtml();

/// The keys that the page takes. The browser keeps the others, Tab among them.
std::vector<std::string> keysOfPage();

} // namespace spotlab::web
