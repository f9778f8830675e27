// The page on a laptop and on a phone, side by side. Usage: node screenshot.js OUT.png
import { writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { PNG } from "pngjs";
import { Tab, launch } from "../tests/browser.js";

const height = 720;
const gap = 24;
const shots = [
  { width: 1180, address: "scene=terms&step=4" },
  { width: 390, address: "scene=teapot&view=wipe&time=0" },
];

const whole = new PNG({ width: shots[0].width + gap + shots[1].width, height });
const browser = await launch("Chromium");
try {
  const tab = new Tab(await browser.newPage());
  let left = 0;
  for (const { width, address } of shots) {
    await tab.page.setViewport({ width, height });
    await tab.load(address);
    await sleep(1000); // the cards take their room, and the picture is drawn again to fit
    PNG.bitblt(PNG.sync.read(Buffer.from(await tab.page.screenshot())), whole, 0, 0, width, height, left, 0);
    left += width + gap;
  }
} finally {
  await browser.close();
}
writeFileSync(process.argv[2], PNG.sync.write(whole));
