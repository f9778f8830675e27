import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, before, describe, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { PNG } from "pngjs";
import { Tab, build, launch, source } from "./browser.js";

const folder = mkdtempSync(join(tmpdir(), "spotlab-web-"));
after(() => rmSync(folder, { recursive: true }));

/** @param {string} name @param {string} text */
function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** @param {string[]} words */
const spotlab = (...words) => execFileSync(join(build, "spotlab"), words, { cwd: folder, encoding: "utf8", stdio: "pipe" });

/** What `spotlab render` draws for an address. @param {string} address */
function nativePicture(address) {
  const fields = new URLSearchParams(address);
  const flags = [...fields].filter(([name]) => name !== "scene").map(([name, value]) => `--${name}=${value}`);
  spotlab("render", fields.get("scene") ?? "", ...flags, "--renderer", "cpu", "-o", "native.png");
  return PNG.sync.read(readFileSync(join(folder, "native.png")));
}

/** The number of pixels that are more than 2 levels apart. @param {PNG} a @param {PNG} b */
function pixelsApart(a, b) {
  assert.deepEqual([a.width, a.height], [b.width, b.height]);
  let count = 0;
  for (let i = 0; i < a.data.length; i += 4) count += Number([i, i + 1, i + 2].some((at) => Math.abs(a.data[at] - b.data[at]) > 2));
  return count;
}

const size = "size=320x180";
const pool = `[camera]
position = [0, 5, 0]
target = [0, 0, 0]
[lighting]
ambient = 0
[[light]]
position = [0, 2, 0]
direction = [0, -1, 0]
cutoff = 20
[[object]]
shape = "plane"
scale = 10
detail = 1
`;

for (const name of ["Chromium", "Firefox"]) {
  describe(name, () => {
    /** @type {import("puppeteer-core").Browser} */
    let browser;
    /** @type {Tab} */
    let tab;
    /** @type {unknown[]} */
    const errors = [];

    before(async () => {
      browser = await launch(name);
      tab = new Tab(await browser.newPage());
      tab.page.on("pageerror", (error) => errors.push(error));
      await tab.page.setViewport({ width: 1100, height: 700 });
      await tab.load(`time=0&${size}`); // still, so that each later picture is one that a test asked for
    });
    after(() => browser.close());
    afterEach(() => assert.deepEqual(errors.splice(0), []));

    /** Rounding may put a pixel on the other side of a cone's rim or a shadow's. @param {string} address */
    async function expectNativePicture(address) {
      const apart = pixelsApart(await tab.picture(), nativePicture(address));
      assert.ok(apart <= 3, `${apart} pixels differ for ${address}`);
    }

    it("opens per vertex, says that the CPU draws, and loads nothing else", async () => {
      assert.equal(await tab.page.title(), "spotlab: per-vertex lighting");
      assert.match(await tab.text("footer"), /CPU.*driver/);
      const loaded = await tab.page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
      assert.deepEqual(loaded.filter((url) => !/^(blob|data):/.test(url)), []);
    });

    it("draws every built-in scene, and every view, as the program does", async () => {
      const scenes = readdirSync(join(source, "scenes")).filter((entry) => entry.endsWith(".toml"));
      const addresses = [
        ...scenes.flatMap((scene) => ["vertex", "pixel"].map((view) => `scene=${scene.slice(0, -5)}&view=${view}&time=1.5`)),
        ...["split", "wipe", "diff"].map((view) => `scene=teapot&view=${view}&time=0&set=refine=2&set=light.0.cutoff=12`),
        "scene=vanishing&step=2&view=wipe&time=0",
      ];
      for (const address of addresses) {
        await tab.follow(`${address}&${size}`);
        await expectNativePicture(`${address}&${size}`);
      }
    });

    it("goes through every lesson from start to end", async () => {
      const lessons = readdirSync(join(source, "lessons")).sort();
      await tab.follow(`scene=${lessons[0].slice(0, -5)}&${size}`);
      for (const lesson of name === "Chromium" ? lessons : lessons.slice(0, 1)) {
        const steps = readFileSync(join(source, "lessons", lesson), "utf8").split("[[step]]").slice(1);
        for (const [index, step] of steps.entries()) {
          const said = (/** @type {string} */ key) => new RegExp(`^${key} = "([^"\\\\]+)`, "m").exec(step)?.[1];
          assert.match(await tab.page.title(), new RegExp(`step ${index + 1} of ${steps.length}$`));
          if (said("question")) {
            assert.ok((await tab.text("#caption")).includes(said("question") ?? ""), lesson);
            assert.equal((await tab.text("#caption")).includes(said("answer") ?? "no answer"), false, lesson);
            await tab.press("PageDown");
            await tab.page.waitForFunction(() => !location.hash.includes("ask="));
          }
          const words = said("answer") ?? said("text") ?? "";
          await tab.page.waitForFunction((text) => document.getElementById("caption")?.textContent?.includes(text), {}, words);
          assert.equal(await tab.text("#problem-text"), "");
          const title = await tab.page.title();
          await tab.press("PageDown");
          if (lesson !== lessons.at(-1) || index + 1 < steps.length)
            await tab.page.waitForFunction((old) => document.title !== old, {}, title);
        }
      }
    });

    it("has the window's keys, and keeps the address up to date", async () => {
      await tab.load(`scene=teapot&time=0&${size}&set=light.0.cutoff=20`);
      await tab.press(" ");
      assert.equal(await tab.page.title(), "spotlab: per-pixel lighting");
      await tab.drawing(() => tab.page.keyboard.down("x"));
      assert.equal(await tab.page.title(), "spotlab: per-vertex lighting");
      await tab.drawing(() => tab.page.keyboard.up("x"));
      for (const key of /** @type {const} */ (["e", "E", "=", "4"])) await tab.press(key);
      const russianE = { key: "у", code: "KeyE" };
      await tab.drawing(() => tab.page.evaluate((key) => dispatchEvent(new KeyboardEvent("keydown", key)), russianE));
      const address = `scene=teapot&view=wipe&time=0&${size}&set=refine=2&set=light.0.cutoff=23`;
      assert.equal(await tab.address(), address);
      await expectNativePicture(address);
      await tab.press("Backspace");
      assert.doesNotMatch(await tab.address(), /set=/);
      await tab.page.keyboard.press("h");
      assert.match(await tab.text("dialog[open]"), /Raise the cutoff/);
      await tab.page.keyboard.press("Escape");
    });

    it("has labelled controls that work by keyboard", async () => {
      await tab.load(`scene=teapot&time=0&${size}&set=light.0.cutoff=20`);
      const unnamed = await tab.page.$$eval("button, input, select", (controls) =>
        controls.filter((one) => !(one.ariaLabel || one.closest("label, button")?.textContent)).map((one) => one.outerHTML),
      );
      assert.deepEqual(unnamed, []);
      await tab.page.focus("#refine");
      await tab.page.keyboard.press("Tab");
      await tab.press("ArrowRight");
      assert.equal(await tab.page.$eval("#cutoff", (slider) => slider.getAttribute("aria-valuetext")), "21°");
      await tab.page.focus("#views .diff");
      await tab.press(" ");
      assert.equal(await tab.page.title(), "spotlab: difference view");
      await tab.click("#views .pixel");
      await tab.press(" ");
      assert.equal(await tab.page.title(), "spotlab: per-vertex lighting");
    });

    it("makes a link to the very picture, after a drag, a zoom, a probe and a slider", async () => {
      await tab.load(`scene=teapot&view=pixel&time=2&${size}&set=light.0.range=50`);
      const { mouse } = tab.page;
      const [x, y] = await tab.pointAt(0.5, 0.55);
      const first = await tab.picture();
      await mouse.move(x, y);
      await mouse.down();
      await tab.drawing(() => mouse.move(x + 60, y + 10));
      await tab.drawing(() => mouse.up());
      await tab.drawing(() => mouse.wheel({ deltaY: -200 }));
      await tab.drawing(() => mouse.click(x, y));
      assert.match(await tab.text("#wide-cards .equation"), /diffuse/);
      assert.notEqual(await tab.text("#side-cards .why"), "");
      assert.ok((await tab.page.$$("#overlay svg .vector")).length >= 2);
      await tab.page.focus("#linear");
      await tab.press("ArrowRight");
      await tab.press("m");
      const [address, picture, equation] = [await tab.address(), await tab.picture(), await tab.text("#wide-cards")];
      assert.ok(pixelsApart(picture, first) > 1000);
      await tab.load(address);
      assert.ok((await tab.picture()).data.equals(picture.data), address);
      assert.equal(await tab.text("#wide-cards"), equation);
      assert.equal(await tab.address(), address);
    });

    it("opens a teacher's lesson, whose text stays text and fits in a link", async () => {
      const text = `<img src=x onerror="throw 1"> {0} %s & שלום + 100%`;
      const lesson = `title = '<b>Mine</b>'\n${pool}[[step]]\ntext = '${text}'\nview = "pixel"\n`;
      await tab.load("size=101x101");
      await tab.choose(file("my <i> lesson.toml", lesson));
      for (const reloaded of [false, true]) {
        if (reloaded) await tab.load(await tab.address());
        assert.equal(await tab.text("#caption .text"), text);
        assert.equal(await tab.text("#caption bdi"), "<b>Mine</b>");
        // Straight under the lamp, n·l is 1, and the default diffuse colour 0.8 is level 204.
        assert.equal((await tab.picture()).data[4 * (50 * 101 + 50)], 204);
      }
    });

    it("refuses a bad file in the program's own words, and keeps the scene", async () => {
      await tab.load(`scene=stage&time=0&${size}`);
      const picture = await tab.picture();
      for (const text of [pool.replace("cutoff = 20", "cutoff = 120"), "[[light]\n<b>", `refine = 1e5\n${pool}`]) {
        await tab.choose(file("bad.toml", text));
        const problem = await tab.text("#problem-text");
        assert.match(problem, /^bad\.toml:\d+: /);
        assert.throws(() => spotlab("calls", "bad.toml"), { stderr: `${problem}\n` });
        assert.ok((await tab.picture()).data.equals(picture.data));
      }
      await tab.choose(file("bad.toml", pool));
      assert.equal(await tab.text("#problem-text"), "");
    });

    it("opens a scene with its model, and a dropped file", async () => {
      const scene = file("with-model.toml", pool.replace('shape = "plane"', 'model = "one.obj"'));
      await tab.load(`view=pixel&${size}`);
      await tab.choose(scene);
      assert.match(await tab.text("#problem-text"), /one\.obj[^]*together/);
      await tab.choose(file("one.obj", "v 0 0 0\nv 0 0 1\nv 1 0 0\nf 1 2 3\n"), scene);
      await expectNativePicture(`scene=with-model.toml&view=pixel&${size}`);
      await tab.drawing(() =>
        tab.page.evaluate((text) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], "dropped.toml"));
          document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        }, pool),
      );
      file("dropped.toml", pool);
      await expectNativePicture(`scene=dropped.toml&view=pixel&${size}`);
    });

    it("says what is wrong with an address, and shows the rest", async () => {
      await tab.load(`scene=stage&view=wipe&time=soon&size=9000x1&set=light.0.cutof=3&step=2&veiw=1`);
      const problem = await tab.text("#problem-text");
      for (const expected of [/"soon"/, /8,192/, /"cutoff"/, /not a lesson/, /"veiw"/]) assert.match(problem, expected);
      assert.equal(await tab.page.title(), "spotlab: wipe view");
      await tab.load("scene=stag");
      assert.match(await tab.text("#problem-text"), /did you mean "stage"/);
    });

    it("draws a moving scene again and again, and a still one no more", async () => {
      await tab.load(`scene=teapot&${size}&set=object.0.spin=30`);
      await tab.settled((await tab.frames()) + 3);
      await tab.page.keyboard.press("p");
      await tab.page.waitForFunction(() => location.hash.includes("time="));
      await tab.page.evaluate(() => {
        const post = Worker.prototype.postMessage;
        Worker.prototype.postMessage = function (/** @type {unknown} */ message) {
          document.body.dataset.requests += "x";
          post.call(this, message);
        };
      });
      await sleep(400);
      await tab.page.evaluate(() => void (document.body.dataset.requests = ""));
      await sleep(600);
      assert.equal(await tab.page.evaluate(() => document.body.dataset.requests), "");
      await tab.press(" ");
      assert.notEqual(await tab.page.evaluate(() => document.body.dataset.requests), "");
    });

    it("keeps its controls alive while a heavy picture is drawn", async () => {
      await tab.load(`scene=teapot&time=0&${size}`);
      const seen = await tab.page.evaluate(async () => {
        const frames = () => document.getElementById("picture")?.dataset.frames;
        const before = frames();
        location.hash = "scene=teapot&time=0&view=diff&size=3000x2000&set=refine=16";
        await new Promise((resolve) => addEventListener("hashchange", () => setTimeout(resolve, 20)));
        document.getElementById("ask-help")?.click();
        return { help: document.querySelector("dialog")?.open, stillDrawing: frames() === before };
      });
      assert.deepEqual(seen, { help: true, stillDrawing: true });
    });

    it("starts its engine again when that hangs or fails", async () => {
      /** @param {unknown} instead What the engine gets in place of the next request; null for nothing. */
      const spoilNextRequest = (instead) =>
        tab.page.evaluate((message) => {
          const post = Worker.prototype.postMessage;
          Worker.prototype.postMessage = function () {
            Worker.prototype.postMessage = post;
            if (message) post.call(this, message);
          };
        }, instead);
      await tab.load(`scene=teapot&time=0&${size}`);
      await spoilNextRequest(null);
      await tab.page.keyboard.press(" ");
      await sleep(3200);
      await tab.follow(`scene=stage&time=0&view=pixel&${size}`);
      await expectNativePicture(`scene=stage&time=0&view=pixel&${size}`);

      await spoilNextRequest({ files: [], wasm: "not WebAssembly" });
      await tab.press(" ");
      assert.match(await tab.text("#problem-text"), /more than this browser could draw/);
      await tab.follow(`scene=tower&time=0&view=pixel&${size}`);
      await expectNativePicture(`scene=tower&time=0&view=pixel&${size}`);
    });

    it("measures a lesson's sweep, and walks while a button is held", async () => {
      const steps = readFileSync(join(source, "lessons/4-triangles.toml"), "utf8").split("[[step]]");
      await tab.load(`scene=triangles&size=160x90&step=${steps.findIndex((step) => step.includes('show = "sweep"'))}`);
      await tab.page.waitForSelector("#side-cards p.note");
      assert.equal((await tab.page.$$("#side-cards svg")).length, 2);
      await tab.follow(`scene=tower&time=0&${size}`);
      await tab.page.hover("#walk");
      await tab.page.mouse.down();
      await tab.settled((await tab.frames()) + 3);
      await tab.page.mouse.up();
      await tab.page.waitForSelector("#walk[aria-pressed=false]");
      assert.match(await tab.address(), /camera\.position=/);
    });

    it("fits a phone, and takes taps, drags and pinches", async () => {
      await tab.page.goto("about:blank");
      await tab.page.setViewport({ width: 390, height: 760, hasTouch: true });
      await tab.load("scene=teapot&time=0");
      const { touchscreen } = tab.page;
      const camera = async () => /camera\.position=([^&]*)/.exec(await tab.address())?.[1].split(",").map(Number) ?? [];
      const target = async () => /camera\.target=([^&]*)/.exec(await tab.address())?.[1];
      const [x, y] = await tab.pointAt(0.5, 0.55);
      await tab.drawing(() => touchscreen.tap(x, y));
      assert.match(await tab.address(), /probe=/);
      assert.equal(await tab.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), true);

      const finger = await touchscreen.touchStart(x - 120, y - 60);
      await tab.drawing(() => finger.move(x - 60, y - 60));
      await tab.drawing(() => finger.end());
      const [turned, aim] = [await camera(), await target()];
      assert.equal(turned.length, 3);

      if (name === "Chromium") { // Firefox's remote control has one finger
        const [left, right] = [await touchscreen.touchStart(x - 40, y - 80), await touchscreen.touchStart(x + 40, y - 80)];
        await tab.drawing(() => right.move(x + 120, y - 80));
        await left.end();
        await right.end();
        assert.ok(Math.hypot(...(await camera())) < 0.75 * Math.hypot(...turned));
        assert.equal(await target(), aim);
      }
      await tab.drawing(() => tab.page.tap("#views .pixel"));
      await tab.page.waitForFunction(() => document.title === "spotlab: per-pixel lighting");
    });
  });
}
