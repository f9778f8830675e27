// Puts a reply of the engine on the page.
import { canvas, documents, find, lights, part } from "./elements.js";

/** @type {Map<string, string>} */
const shownHtml = new Map();
let toastTimer = 0;
let addressTimer = 0;
/** @type {number[]} */
let addressTimes = [];

/** @param {string} text */
export function showProblem(text) {
  part("problem").hidden = text === "";
  if (part("problem-text").textContent !== text) part("problem-text").textContent = text;
}

/** @param {NonNullable<Reply["toast"]>} toast */
export function showToast({ text, seconds, isError }) {
  const toast = part("toast");
  toast.textContent = text;
  toast.classList.toggle("error", isError);
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => (toast.textContent = ""), 1000 * seconds);
}

/** Safari throws if the address changes a hundred times in half a minute. @param {string} address */
function showAddress(address) {
  clearTimeout(addressTimer);
  if (location.hash === `#${address}`) return;
  const write = () => history.replaceState(null, "", `#${address}`);
  addressTimes = addressTimes.filter((time) => performance.now() - time < 30000);
  if (addressTimes.length < 40) {
    addressTimes.push(performance.now());
    write();
  } else {
    const wait = 600 - (performance.now() % 600);
    addressTimer = window.setTimeout(write, wait);
  }
}

/** @param {NonNullable<Reply["picture"]>} picture */
function showPicture({ width, height, pixels, milliseconds, description }) {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  canvas.getContext("2d", { alpha: false })?.putImageData(new ImageData(new Uint8ClampedArray(pixels), width), 0, 0);
  canvas.setAttribute("aria-label", description);
  canvas.dataset.milliseconds = String(milliseconds);
  canvas.dataset.frames = String(Number(canvas.dataset.frames) + 1);
}

/** @param {Slider} slider */
function makeSlider({ id, label, meaning, min, max, step }) {
  const row = /** @type {HTMLElement} */ (find("slider", HTMLTemplateElement).content.children[0].cloneNode(true));
  row.title = meaning;
  row.children[0].textContent = label;
  Object.assign(row.children[2], { id, min, max, step });
  row.children[2].setAttribute("aria-label", label);
  return row;
}

/**
 * @param {Slider[]} sliders
 * @param {Input[]} waiting
 */
function showSliders(sliders, waiting) {
  for (const input of part("sliders").querySelectorAll("input")) {
    if (!sliders.some(({ id }) => id === input.id)) input.parentElement?.remove();
  }
  for (const slider of sliders) {
    if (!document.getElementById(slider.id)) part("sliders").append(makeSlider(slider));
    const input = find(slider.id, HTMLInputElement);
    // One that has moved on since the request must not jump back.
    if (!waiting.some((next) => next.kind === "slider" && next.id === slider.id)) input.value = String(slider.position);
    input.setAttribute("aria-valuetext", slider.text);
    if (input.previousElementSibling) input.previousElementSibling.textContent = slider.text;
  }
}

/** @param {Reply} reply */
function showChoices(reply) {
  documents.querySelector(":scope > option")?.remove();
  documents.value = reply.document;
  if (documents.selectedIndex < 0) documents.prepend(new Option(reply.document, reply.document, true, true));

  if ([...lights.options].map(({ text }) => text).join() !== reply.lights.join())
    lights.replaceChildren(...reply.lights.map((name) => new Option(name)));
  lights.selectedIndex = reply.light;
  lights.hidden = reply.lights.length < 2;

  for (const button of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-switch], #views button"))) {
    const on = reply.switches[button.dataset.key ?? ""];
    button.hidden = on === undefined;
    button.setAttribute("aria-pressed", String(on));
  }
}

/** @param {Reply} reply */
function showLesson({ beat, beats, asking, leadsToLesson, html }) {
  const atEnd = beat + 1 === beats;
  part("lesson").hidden = beats === 0;
  part("welcome").hidden = beats > 0 || html["side-cards"] !== "";
  find("progress", HTMLProgressElement).value = beats === 0 ? 0 : (beat + 1) / beats;
  part("next").textContent = asking ? "Answer" : !atEnd ? "Next" : leadsToLesson ? "Next lesson" : "The end";
  part("next").setAttribute("aria-disabled", String(atEnd && !leadsToLesson));
}

/** @param {NonNullable<Reply["saved"]>} saved */
function download({ name, text }) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/toml" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
}

/**
 * @param {Reply} reply
 * @param {Input[]} waiting The inputs that the engine has not seen yet.
 */
export function show(reply, waiting) {
  for (const [id, html] of Object.entries(reply.html)) {
    if (shownHtml.get(id) !== html) part(id).innerHTML = html;
    shownHtml.set(id, html);
  }
  Object.assign(part("frame").style, { width: `${reply.shownWidth}px`, height: `${reply.shownHeight}px` });
  document.title = reply.title;
  showChoices(reply);
  showSliders(reply.sliders, waiting);
  showLesson(reply);
  showProblem(reply.problem);
  if (waiting.some(({ kind }) => kind === "address")) clearTimeout(addressTimer);
  else showAddress(reply.address);
  if (reply.toast) showToast(reply.toast);
  if (reply.saved) download(reply.saved);
  if (reply.picture) showPicture(reply.picture);
}
