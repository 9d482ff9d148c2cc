"""Figures, measured against their own ticks, and the page in headless Chromium."""
import math
import os
import re
import resource
import shutil
import signal
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

from selenium import webdriver
from selenium.webdriver.chrome.service import Service

from support import ROOT, SUGAR, results, run, succeed


def points_of(element):
    text = element.get("points") or re.search(r"translate\((.*)\)", element.get("transform"))[1]
    return [tuple(map(float, pair.split(","))) for pair in text.split()]


class Picture:
    def __init__(self, path):
        self.root = ElementTree.parse(path).getroot()

    def of_class(self, name):
        return [element for element in self.root.iter() if element.get("class") == name]

    def axes(self):
        """Of a 2D figure: the pixels for each unit and the pixel of 0, in x and in y."""
        ticks = [(*points_of(tick)[0], float(tick.text)) for tick in self.of_class("tick")]
        xs = [(x, value) for x, y, value in ticks if y == ticks[0][1]]
        ys = [(y, value) for x, y, value in ticks[len(xs):]]
        slopes = [(line[-1][0] - line[0][0]) / (line[-1][1] - line[0][1]) for line in (xs, ys)]
        return [(slope, line[0][0] - slope * line[0][1]) for slope, line in zip(slopes, (xs, ys))]

    def places(self, series):
        (sx, x0), (sy, y0) = self.axes()
        return [((x - x0) / sx, (y - y0) / sy) for mark in self.of_class(f"series-{series}")
                for x, y in points_of(mark)]


class InFolder(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def draw(self, script):
        succeed(SUGAR, "-e", script + '; saveplot("f.svg")', cwd=self.folder)
        return Picture(self.folder / "f.svg")

    def error(self, script, **options):
        return results(script, cwd=self.folder, **options)[-1]["error"]


class Svg(InFolder):
    def test_a_circle_lies_where_the_ticks_say_in_every_unit(self):
        for unit in (1e-6, 1, 1e6):
            picture = self.draw(f"CGA(2); u = {unit:e}; plot(point([3 -1]*u) - (2*u)^2/2*ni, [0 0; 9 0]*u)")
            (sx, _), (sy, _) = picture.axes()
            self.assertAlmostEqual(sx / -sy, 1, 3)
            self.assertGreater(len(picture.places(1)), 50)
            for place in picture.places(1):
                self.assertAlmostEqual(math.dist(place, (3 * unit, -unit)) / unit, 2, 2)

    def test_objects_are_cut_at_the_limits(self):
        for algebra, line in (("CGA(2)", "a.^b.^ni"), ("GA([2,0,1])", "a&b")):
            picture = self.draw(f"{algebra}; a = point([0 1]); b = point([1 3]); plot({line}, point([9 9]),"
                                "[0 0; 8 0; 8 1; 0 1]); xlim([-4 4]); ylim([-1 5])")
            for series, expected in ((1, [(-1, -1), (2, 5)]), (2, []), (3, [(0, 0), (4, 0), (4, 1), (0, 1)])):
                self.assertEqual([(round(x, 2), round(y, 2)) for x, y in picture.places(series)], expected)

    def test_a_huge_circle_is_right_in_a_small_window(self):
        places = self.draw("CGA(2); plot(point([0 -9999]) - 1e+8/2*ni); xlim([-2 2]); ylim([0 2])").places(1)
        self.assertEqual({round(y, 2) for _, y in places}, {1})
        self.assertEqual({round(places[k][0], 2) for k in (0, -1)}, {-2, 2})

    def test_a_plane_is_cut_to_the_box(self):
        picture = self.draw("GA([3,0,1]); plot(e1+e2+e3); xlim([-1 1]); ylim([-1 1]); zlim([-1 1]);"
                            "view(135, asin(1/sqrt(3))*180/pi)")
        corners = points_of(picture.of_class("series-1")[0])
        self.assertEqual([round(math.hypot(*corner) / math.hypot(*corners[0]), 3) for corner in corners], [1] * 6)

    def test_imaginary_objects_alone_are_dashed(self):
        for algebra in ("CGA(2)", "CGA(3)"):
            picture = self.draw(f'{algebra}; plot(n0-ni, n0+ni, (n0+ni).^e1, "dual", (n0-ni).^e1, "dual")')
            dashed = [{"stroke-dasharray" in mark.attrib for mark in picture.of_class(f"series-{k}")}
                      for k in (1, 2, 3, 4)]
            self.assertEqual(dashed, [{False}, {True}, {True}, {False}])

    def test_hold_gathers_series_in_distinct_colours(self):
        plots = "".join(f"plot(point([{k} 1]));" for k in range(30))
        picture = self.draw(f"CGA(2); plot(e1); plot(e2); hold on; {plots} hold off")
        self.assertEqual([label.text for label in picture.of_class("label")], ["Line"] + ["Point"] * 30)
        self.assertEqual(len({picture.of_class(f"series-{k + 1}")[0].get("stroke") for k in range(31)}), 31)

    def test_labels_stay_text(self):
        picture = self.draw('plot([0 1], [1 0], "<b>&amp;""\x01é"); title("]]></svg>")')
        self.assertEqual(picture.of_class("label")[0].text, '<b>&amp;"\ufffdé')
        self.assertEqual(picture.of_class("title")[0].text, "]]></svg>")

    def test_the_pictures_in_the_docs_are_those_of_the_examples(self):
        scripts = [script for script in (ROOT / "docs" / "examples").glob("*.sugar")
                   if (ROOT / "docs" / "images" / f"{script.stem}.svg").exists()]
        self.assertGreaterEqual(len(scripts), 3)
        for script in scripts:
            succeed(SUGAR, script, cwd=self.folder)
            drawn, kept = (Picture(folder / f"{script.stem}.svg").root
                           for folder in (self.folder, ROOT / "docs/images"))
            self.assertEqual("".join(drawn.itertext()), "".join(kept.itertext()), script.name)


class Files(InFolder):
    def test_a_script_that_does_not_save_writes_its_name_here(self):
        (self.folder / "scripts").mkdir()
        script = self.folder / "scripts" / "my.disc.sugar"
        for text, names in (("1;", []), ('plot([0 0; 1 1]); saveplot("a.html")', ["a.html"]),
                            ("CGA(2); X = n0-ni; X.plot()", ["a.html", "my.disc.svg"])):
            script.write_text(text)
            shown = succeed(SUGAR, script, cwd=self.folder)
            self.assertEqual(sorted(path.name for path in self.folder.glob("*.*")), names)
            self.assertEqual("my.disc.svg" in shown, "my.disc.svg" in names)

    def test_a_saved_figure_is_not_replaced_by_a_later_one(self):
        succeed(SUGAR, "-e", 'plot([0 0], "kept"); saveplot("./plot.svg"); plot([1 1])', cwd=self.folder)
        self.assertIn("kept", (self.folder / "plot.svg").read_text())

    def test_json_output_holds_results_alone(self):
        self.assertEqual(results("plot([0 0]); 2", cwd=self.folder), [{"name": "ans", "value": 2}])
        self.assertTrue((self.folder / "plot.svg").exists())

    def test_a_failed_write_leaves_the_older_file_whole(self):
        def fill_the_disk():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))

        (self.folder / "f.svg").write_text("older")
        self.assertEqual(self.error('plot([0 0]); saveplot("f.svg")', preexec_fn=fill_the_disk), "io")
        self.assertEqual({path.name: path.read_text() for path in self.folder.iterdir()}, {"f.svg": "older"})
        (self.folder / "plot.svg").mkdir()
        self.assertEqual(run(SUGAR, "-e", "plot([0 0])", cwd=self.folder).returncode, 1)

    def test_bad_input_has_its_status(self):
        for script, status in {
            "CGA(4); plot(n0)": "argument", "GA([3,0,0]); plot(e1)": "argument", "CGA([1,1,0]); plot(n0)": "argument",
            "CGA(3); plot(1+e1)": "domain", "CGA(3); plot(ni)": "domain", "plot([1 2i])": "domain",
            "plot([1 2], [1 2 3])": "mismatch", "plot([0 1e+200])": "limit", 'plot("a")': "argument",
            "xlim([1 1])": "argument", "hold maybe": "argument", 'saveplot("f.svg")': "argument",
            'plot([0 0]); saveplot("f.png")': "argument", 'plot([0 0]); saveplot("none/f.svg")': "io",
        }.items():
            self.assertEqual(self.error(script), status, script)


class Page(InFolder):
    SCENE = ('CGA(3); plot(point([1 2 3])-2*ni, "</script><script>document.title=1</script>", e3+ni,'
             'point([0 0 0]).^point([2 0 1]).^point([0 3 0]))')
    SHOWN = """return [...document.querySelectorAll(".scene [data-at]")].filter(e => !e.closest("[display=none]"))
               .map(e => ({points: e.getAttribute("points"), transform: e.getAttribute("transform")}))"""

    def open_browser(self):
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                     "disable-component-update", "disable-sync", "window-size=1400,1000",
                     f"user-data-dir={self.folder / 'profile'}", *(["no-sandbox"] if os.geteuid() == 0 else [])):
            options.add_argument("--" + flag)
        browser = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        self.addCleanup(browser.quit)
        return browser

    def assert_shows_view(self, browser, view):
        """The page's script must draw what the library draws from that side."""
        self.assertEqual(browser.find_element("tag name", "output").text, view)
        scene = self.draw(f"{self.SCENE}; {view}").of_class("scene")[0]
        expected = [point for element in scene.iter() if not element.tag.endswith("}g") for point in points_of(element)]
        shown = [point for element in browser.execute_script(self.SHOWN) for point in points_of(element)]
        self.assertEqual(len(shown), len(expected))
        self.assertLess(max(map(math.dist, shown, expected)), 0.05)

    def test_the_scene_turns_with_the_mouse(self):
        succeed(SUGAR, "-e", self.SCENE + '; saveplot("f.html")', cwd=self.folder)
        browser = self.open_browser()
        browser.get((self.folder / "f.html").as_uri())
        svg = browser.find_element("tag name", "svg")
        self.assert_shows_view(browser, "view(-37.5, 25)")
        webdriver.ActionChains(browser).drag_and_drop_by_offset(svg, -300, -100).move_by_offset(9, 9).perform()
        self.assert_shows_view(browser, "view(112.5, -25)")
        webdriver.ActionChains(browser).double_click(svg).send_keys(webdriver.Keys.ARROW_DOWN).perform()
        self.assert_shows_view(browser, "view(-37.5, 30)")

        self.assertEqual(browser.title, "Figure")
        self.assertIn("</script><script>", browser.find_element("class name", "label").text)
        self.assertEqual(browser.get_log("browser"), [])
        self.assertNotRegex((self.folder / "f.html").read_text(), r'src=|href="(?!data:)|url\(|import')
