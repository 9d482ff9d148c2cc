#include "geometry/plot/page.hpp"

#include <filesystem>

#include "core/atomic_file.hpp"
#include "core/number_text.hpp"
#include "geometry/plot/canvas.hpp"
#include "geometry/plot/svg.hpp"

namespace sugar::plot {
namespace {

constexpr std::string_view kPageHead = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<style>
body { margin: 1em; font: 13px sans-serif; color: #555; }
svg { max-width: 100%; height: auto; color: #000; }
svg[tabindex] { cursor: grab; touch-action: none; user-select: none; }
svg:focus:not(:focus-visible) { outline: none; }
</style>
)";

// The same projection as Canvas's. Clipping, ticks and colours are settled before it runs.
constexpr std::string_view kTurningScript = R"(
const svg = document.querySelector("svg");
const read = name => [...svg.querySelectorAll(`[${name}]`)].map(
  element => [element, element.getAttribute(name).split(" ").map(Number)]);
const placed = read("data-at"), sided = read("data-from");
let [azimuth, elevation] = start;

function show(newAzimuth, newElevation) {
  azimuth = newAzimuth % 360;
  elevation = Math.max(-90, Math.min(90, newElevation));
  const a = azimuth * Math.PI / 180, e = elevation * Math.PI / 180;
  const sa = Math.sin(a), ca = Math.cos(a), se = Math.sin(e), ce = Math.cos(e);
  for (const [element, at] of placed) {
    const points = [];
    for (let k = 0; k < at.length; k += 3) {
      const x = at[k] * ca + at[k + 1] * sa, y = (at[k] * sa - at[k + 1] * ca) * se - at[k + 2] * ce;
      points.push(x.toFixed(2) + "," + y.toFixed(2));
    }
    if (element.hasAttribute("points")) element.setAttribute("points", points.join(" "));
    else element.setAttribute("transform", `translate(${points[0]})`);
  }
  const viewer = [sa * ce, -ca * ce, se];
  for (const [element, sides] of sided) {
    const seen = sides.every((side, k) => side === 0 || (side > 0) === (viewer[k] >= 0));
    element.setAttribute("display", seen ? "inline" : "none");
  }
  document.querySelector("output").textContent = `view(${+azimuth.toFixed(1)}, ${+elevation.toFixed(1)})`;
}

let last = null;
svg.tabIndex = 0;
svg.onpointerdown = event => {
  last = event;
  svg.setPointerCapture(event.pointerId);
};
svg.onpointerup = svg.onpointercancel = () => { last = null; };
svg.onpointermove = event => {
  if (!last) return;
  show(azimuth - (event.clientX - last.clientX) / 2, elevation + (event.clientY - last.clientY) / 2);
  last = event;
};
svg.ondblclick = () => show(...start);
svg.onkeydown = event => {
  const step = {ArrowLeft: [5, 0], ArrowRight: [-5, 0], ArrowUp: [0, -5], ArrowDown: [0, 5]}[event.key];
  if (!step) return;
  event.preventDefault();
  show(azimuth + step[0], elevation + step[1]);
};
show(...start);
)";

}  // namespace

std::string page_of(const Figure& figure) {
  std::string page = concat(kPageHead, "<title>", figure.title().empty() ? "Figure" : escaped(figure.title()),
                            "</title>\n</head>\n<body>\n", svg_of(figure, true));
  if (figure.is_spatial()) {
    page +=
        concat("<p>Drag or use the arrow keys to turn it; double-click to go back. <output></output></p>\n",
               "<script>\nconst start = [", number_text(figure.azimuth()), ", ",
               number_text(figure.elevation()), "];", kTurningScript, "</script>\n");
  }
  return page + "</body>\n</html>\n";
}

void save_figure(const Figure& figure, const std::string& path) {
  std::string ending = std::filesystem::path(path).extension();
  for (char& c : ending) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  if (ending != ".svg" && ending != ".html" && ending != ".htm")
    fail(Status::argument, "a figure is saved as .svg or .html, and \"", path, "\" ends in neither");
  replace_file(path, ending == ".svg" ? svg_of(figure) : page_of(figure));
}

}  // namespace sugar::plot
