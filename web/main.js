// Connects the page's controls to the engine. All that they mean is decided there, in C++.
import { documents, find, lights, part, stage } from "./elements.js";
import { Engine } from "./engine.js";
import { focusPicture, listenToFiles, listenToKeys, listenToPointers } from "./input.js";
import { show, showProblem, showToast } from "./show.js";

/** @type {string[]} */
let boundKeys = [];
const engine = new Engine((reply, waiting) => {
  boundKeys = reply.keys ?? boundKeys;
  show(reply, waiting);
}, showProblem);
/** @param {Input} input */
const send = (input) => engine.send(input);
/** @param {string} url */
const followAddress = (url) => send({ kind: "address", text: new URL(url).hash.slice(1) });

async function copyLink() {
  const { address = "", standsAlone = true } = engine.reply ?? {};
  let text = standsAlone ? "Link copied" : "Link copied. It does not hold your files: send those too";
  try {
    await navigator.clipboard.writeText(`${location.href.split("#")[0]}#${address}`);
  } catch {
    text = "The link is in the address bar";
  }
  showToast({ text, seconds: standsAlone ? 2 : 6, isError: false });
}

listenToKeys(send, (key) => boundKeys.includes(key));
listenToPointers(send, () => engine.reply?.switches.Z ?? false);
listenToFiles((files) => engine.open(files), send);

addEventListener("click", ({ target, detail }) => {
  const control = target instanceof Element ? target.closest("button, input[type=range]") : null;
  if (!(control instanceof HTMLElement)) return;
  if (control.dataset.key) send({ kind: "tap", key: control.dataset.key });
  if (detail > 0 && control.id !== "ask-help") focusPicture();
});
part("sliders").addEventListener("input", ({ target }) => {
  if (target instanceof HTMLInputElement) send({ kind: "slider", id: target.id, position: target.valueAsNumber });
});
for (const list of [documents, lights]) {
  let pointed = false;
  list.addEventListener("pointerdown", () => (pointed = true));
  list.addEventListener("keydown", () => (pointed = false));
  list.addEventListener("change", () => {
    send(list === lights ? { kind: "light", index: list.selectedIndex } : { kind: "open", names: [list.value] });
    if (pointed) focusPicture();
  });
}
part("start").addEventListener("click", () => {
  send({ kind: "open", names: [documents.querySelector("optgroup option")?.getAttribute("value") ?? ""] });
  focusPicture();
});
part("walk").addEventListener("pointerdown", () => send({ kind: "keyDown", key: "W" }));
for (const end of ["pointerup", "pointerleave", "pointercancel"])
  part("walk").addEventListener(end, () => send({ kind: "keyUp", key: "W" }));
part("dismiss").addEventListener("click", () => send({ kind: "problem", text: "" }));
part("link").addEventListener("click", copyLink);
part("ask-help").addEventListener("click", () => find("help", HTMLDialogElement).showModal());
part("full").hidden = !document.fullscreenEnabled;
part("full").addEventListener("click", () =>
  document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen(),
);

// Not from `location`: a moving scene's next reply may have written its own address there by now.
addEventListener("hashchange", ({ newURL }) => followAddress(newURL));
followAddress(location.href);
new ResizeObserver(() => engine.update()).observe(stage);
