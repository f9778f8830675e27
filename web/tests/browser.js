// The page in a real browser, for the tests, the benchmark and the screenshot.
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import puppeteer from "puppeteer-core";

export const source = fileURLToPath(new URL("../..", import.meta.url));
export const build = process.env.SPOTLAB_BUILD ?? join(source, "build");
export const pageUrl = pathToFileURL(join(build, "web", "spotlab.html")).href;

/** @param {string[]} names */
function program(names) {
  for (const folder of (process.env.PATH ?? "").split(delimiter)) {
    for (const name of names) {
      try {
        accessSync(join(folder, name), constants.X_OK);
        return join(folder, name);
      } catch {
        continue;
      }
    }
  }
  throw new Error(`There is no ${names.join(" or ")} on the PATH. scripts/setup.sh browsers installs it.`);
}

/** @param {string} name "Chromium" or "Firefox" */
export function launch(name) {
  if (name === "Firefox") return puppeteer.launch({ browser: "firefox", executablePath: program(["firefox-esr", "firefox"]) });
  const args = ["--disable-gpu", "--disable-quic", "--disable-component-update"];
  if (process.getuid?.() === 0) args.push("--no-sandbox"); // it does not start as root otherwise
  return puppeteer.launch({ executablePath: program(["chromium", "chromium-browser", "google-chrome"]), args });
}

export class Tab {
  /** @param {import("puppeteer-core").Page} page */
  constructor(page) {
    this.page = page;
  }

  /** Loads the page afresh. @param {string} address */
  async load(address) {
    await this.page.goto("about:blank");
    await this.page.goto(`${pageUrl}#${address}`);
    await this.settled(0);
  }

  /** Changes the address of the page that is open. @param {string} address */
  follow(address) {
    return this.drawing(() => this.page.evaluate((text) => void (location.hash = text), address));
  }

  frames() {
    return this.page.$eval("#picture", (canvas) => Number(canvas.getAttribute("data-frames")));
  }

  /** Waits until there are more pictures than `frames`, and the engine is idle. @param {number} frames */
  settled(frames) {
    return this.page.waitForFunction(
      (before) =>
        Number(document.getElementById("picture")?.dataset.frames) > before &&
        document.getElementById("stage")?.getAttribute("aria-busy") === "false",
      { polling: 10, timeout: 60000 },
      frames,
    );
  }

  /** Does something that makes the page draw, and waits for that. @param {() => Promise<unknown>} action */
  async drawing(action) {
    const before = await this.frames();
    await action();
    await this.settled(before);
  }

  /** @param {import("puppeteer-core").KeyInput} key */
  press(key) {
    return this.drawing(() => this.page.keyboard.press(key));
  }

  /** @param {string} selector */
  click(selector) {
    return this.drawing(() => this.page.click(selector));
  }

  /** @param {string[]} paths */
  async choose(...paths) {
    const chooser = await this.page.$("input#open");
    await this.drawing(async () => chooser?.uploadFile(...paths));
  }

  /** @param {string} selector */
  text(selector) {
    return this.page.$eval(selector, (element) => element.textContent ?? "");
  }

  address() {
    return this.page.evaluate(() => location.hash.slice(1));
  }

  /** Where a place in the picture is in the window. @param {number} across @param {number} down */
  async pointAt(across, down) {
    const { x, y, width, height } = await this.page.$eval("#picture", (canvas) => canvas.getBoundingClientRect().toJSON());
    return /** @type {[number, number]} */ ([Math.round(x + across * width), Math.round(y + down * height)]);
  }

  async picture() {
    const url = await this.page.$eval("canvas#picture", (canvas) => canvas.toDataURL());
    return PNG.sync.read(Buffer.from(url.split(",")[1], "base64"));
  }
}
