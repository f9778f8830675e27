// Puts the page, its style, its scripts and the compiled engine into one file.
// Usage: node pack.js BUILD_FOLDER LICENCE_FILE...
import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { gzipSync } from "node:zlib";

const sizeLimit = 3e6;
const [build = ".", ...licences] = process.argv.slice(2);

/** @param {string} path */
const own = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
/** @param {string | Buffer} bytes */
const packed = (bytes) => gzipSync(bytes, { level: 9 }).toString("base64");
/** @param {string} path */
const licence = (path) =>
  `==== ${basename(path) === "copyright" ? basename(dirname(path)) : "spotlab"}\n\n${readFileSync(path, "utf8")}`;

/** The page's modules as one, each after those that it imports. */
const script = ["elements.js", "engine.js", "show.js", "input.js", "main.js"]
  .map((name) => own(name).replace(/^import .*\n|^export /gm, ""))
  .join("\n");

/** @type {Record<string, string>} */
const parts = {
  style: own("../assets/cards.css") + own("page.css"),
  icon: `data:image/svg+xml;base64,${Buffer.from(own("../assets/spotlab.svg")).toString("base64")}`,
  licences: licences.map(licence).join("\n").replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
  worker: packed(readFileSync(join(build, "engine.js"), "utf8") + own("worker.js")),
  wasm: packed(readFileSync(join(build, "engine.wasm"))),
  script,
};

const page = own("page.html").replace(/\{\{(\w+)\}\}/g, (_, name) => {
  if (!(name in parts)) throw new Error(`page.html asks for the unknown part ${name}`);
  return parts[name];
});
const size = Buffer.byteLength(page);
if (size > sizeLimit) throw new Error(`The page has ${size} bytes, over the limit of ${sizeLimit}`);
writeFileSync(join(build, "spotlab.html"), page);
console.log(`${join(build, "spotlab.html")}: ${(size / 1e6).toFixed(2)} MB`);
