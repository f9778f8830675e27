// The page's half of the benchmark, which keeps this process and its browser to one core.
// Usage: node time-frames.js BENCHMARK_PROGRAM SCENE. It prints each turn's milliseconds, as JSON.
import { execFileSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { Tab, launch } from "../tests/browser.js";

const [benchmark, scene] = process.argv.slice(2);
const browser = await launch("Chromium");
try {
  const tab = new Tab(await browser.newPage());
  await tab.load(`scene=${scene}&view=pixel&time=0&size=1024x768`);

  /** The browser gets time to show each picture, so that it does not share the core with the next. */
  const pageFrames = (/** @type {number} */ count) =>
    tab.page.$eval("canvas#picture", async (canvas, wanted) => {
      const times = [];
      while (times.length < wanted) {
        const drawn = new Promise((resolve) => new MutationObserver(resolve).observe(canvas, { attributeFilter: ["data-frames"] }));
        document.querySelector("#views .pixel")?.dispatchEvent(new MouseEvent("click", { bubbles: true }));
        await drawn;
        times.push(Number(canvas.dataset.milliseconds));
        await new Promise((resolve) => setTimeout(resolve, 50));
      }
      return times.sort((a, b) => a - b)[Math.floor(wanted / 2)];
    }, count);

  await pageFrames(10); // the browser optimises the code that it sees run
  await sleep(2000);
  /** @type {{ page: number[], native: number[] }} */
  const times = { page: [], native: [] };
  for (let turn = 0; turn < 7; ++turn) {
    times.page.push(await pageFrames(5));
    times.native.push(Number(execFileSync(benchmark, ["four-lanes", scene], { encoding: "utf8" })));
  }
  console.log(JSON.stringify(times));
} finally {
  await browser.close();
}
