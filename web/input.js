// Keys, the mouse, fingers and drops, as inputs for the engine.
import { canvas, find, part, stage } from "./elements.js";

/** @typedef {(input: Input) => void} Send */

/** What the key types, if a shortcut can be that; and otherwise what a US keyboard has in its place. @param {KeyboardEvent} event */
function nameOfKey({ key, code }) {
  if (key === " ") return "Space";
  if (/^[a-z0-9+=[\]-]$/i.test(key)) return key.toUpperCase();
  if (key.length > 1) return key.replace("Arrow", "");
  if (code.startsWith("Digit")) return code.slice(5);
  return code.startsWith("Key") && !/[\p{ASCII}\p{Script=Latin}]/u.test(key) ? code.slice(3) : "";
}

/** Whether the focused control needs this key itself. @param {EventTarget | null} control @param {string} key */
function isTakenBy(control, key) {
  if (control instanceof HTMLSelectElement) return true;
  if (control instanceof HTMLInputElement && control.type === "range") return key === "Left" || key === "Right";
  return key === "Space" && control instanceof Element && control.matches("button, input, summary");
}

/**
 * @param {Send} send
 * @param {(key: string) => boolean} isBound
 */
export function listenToKeys(send, isBound) {
  const help = find("help", HTMLDialogElement);
  /** @type {Map<string, string>} The names that the held keys had when they went down. */
  const held = new Map();

  addEventListener("keydown", (event) => {
    const typesSymbol = event.getModifierState("AltGraph");
    const command = (event.ctrlKey || event.metaKey) && !typesSymbol;
    const key = (command ? (event.shiftKey ? "Ctrl+Shift+" : "Ctrl+") : "") + nameOfKey(event);
    const isHelp = key === "H" || key === "F1";
    if (key === "Tab") stage.classList.remove("pointed");
    if (!isBound(key) || (event.altKey && !typesSymbol) || isTakenBy(event.target, key) || (help.open && !isHelp)) return;
    event.preventDefault();
    if (isHelp) {
      if (!event.repeat) help[help.open ? "close" : "showModal"]();
    } else if (key === "Ctrl+O") {
      part("open").click();
    } else {
      held.set(event.code, key);
      send({ kind: command ? "tap" : "keyDown", key, repeat: event.repeat });
    }
  });
  addEventListener("keyup", ({ code }) => {
    const key = held.get(code);
    if (key) send({ kind: "keyUp", key });
    held.delete(code);
  });
  addEventListener("blur", () => send({ kind: "leave" }));
}

/** Gives the keys back to the picture, so that after a click on a button Space still switches the view. */
export function focusPicture() {
  stage.classList.add("pointed");
  stage.focus({ preventScroll: true });
}

/** @param {MouseEvent} event @returns {Place} */
function placeOf({ clientX, clientY }) {
  const { left, top, width, height } = canvas.getBoundingClientRect();
  return [(clientX - left) / (width || 1), (clientY - top) / (height || 1)];
}

/**
 * @param {Send} send
 * @param {() => boolean} wantsHover
 */
export function listenToPointers(send, wantsHover) {
  /** @type {Map<number, PointerEvent>} */
  const down = new Map();
  const spread = () => {
    const [a, b] = down.values();
    return Math.max(Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY), 1);
  };
  const notchesInPinch = 9.5; // a notch zooms by 0.9, and the picture follows the fingers

  stage.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    focusPicture();
    stage.setPointerCapture(event.pointerId);
    down.set(event.pointerId, event);
    send(down.size === 1 ? { kind: "press", at: placeOf(event) } : { kind: "leave" });
  });
  stage.addEventListener("pointermove", (event) => {
    if (down.size === 2 && down.has(event.pointerId)) {
      const before = spread();
      down.set(event.pointerId, event);
      send({ kind: "wheel", at: placeOf(event), notches: notchesInPinch * Math.log(spread() / before) });
    } else if (down.has(event.pointerId) || wantsHover()) {
      if (down.has(event.pointerId)) down.set(event.pointerId, event);
      send({ kind: "move", at: placeOf(event) });
    }
  });
  stage.addEventListener("pointerup", (event) => {
    if (down.delete(event.pointerId)) send({ kind: "release", at: placeOf(event) });
  });
  stage.addEventListener("pointercancel", (event) => {
    if (down.delete(event.pointerId)) send({ kind: "leave" });
  });
  stage.addEventListener("wheel", (event) => {
    event.preventDefault();
    // A pinch on a touchpad comes as a wheel with Ctrl, in small steps.
    const perNotch = event.deltaMode !== WheelEvent.DOM_DELTA_PIXEL ? 3 : event.ctrlKey ? 20 : 100;
    send({ kind: "wheel", at: placeOf(event), notches: Math.max(-3, Math.min(-event.deltaY / perNotch, 3)) });
  }, { passive: false });
}

/** @param {FileSystemEntry} entry @returns {Promise<UsersFile[]>} */
async function filesIn(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {UsersFile[]} */
  const files = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    for (const inner of batch.filter(({ name }) => !name.startsWith("."))) files.push(...(await filesIn(inner)));
  }
}

/**
 * @param {(files: UsersFile[]) => void} open
 * @param {Send} send
 */
export function listenToFiles(open, send) {
  /** @param {FileList | null | undefined} list */
  const named = (list) => [...(list ?? [])].map((file) => ({ path: file.name, file }));
  const chooser = find("open", HTMLInputElement);
  chooser.addEventListener("change", () => {
    open(named(chooser.files));
    chooser.value = ""; // or the same file, once corrected, would be no change
    focusPicture();
  });

  addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  addEventListener("drop", (event) => {
    event.preventDefault();
    document.body.classList.remove("dropping");
    const entries = [...(event.dataTransfer?.items ?? [])].flatMap((item) => item.webkitGetAsEntry() ?? []);
    if (!entries.some(({ isDirectory }) => isDirectory)) return open(named(event.dataTransfer?.files));
    Promise.all(entries.map(filesIn)).then(
      (lists) => open(lists.flat()),
      () => send({ kind: "problem", text: "The browser cannot read this folder. Drop the files that are in it." }),
    );
  });
}
