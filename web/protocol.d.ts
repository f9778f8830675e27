// What the page and its engine (src/web/page.cpp) say to each other.

/** Across and down the picture, each from 0 to 1. */
type Place = [number, number];

/** One thing that the user did. A key has its name in the manual, and "tap" presses and releases it. */
type Input =
  | { kind: "address" | "problem"; text: string }
  | { kind: "open"; names: string[] }
  | { kind: "keyDown" | "keyUp" | "tap"; key: string; repeat?: boolean }
  | { kind: "press" | "move" | "release"; at: Place }
  | { kind: "wheel"; at: Place; notches: number }
  | { kind: "slider"; id: string; position: number }
  | { kind: "light"; index: number }
  | { kind: "leave" };

interface UsersFile {
  path: string;
  file: File;
}

interface EngineRequest {
  /** In seconds. */
  now: number;
  /** The width and height that the picture may take, in CSS pixels. */
  room: [number, number];
  inputs: Input[];
}

/** The first message to the worker has `wasm`. Its `files` are stored before the request is run. */
interface WorkerMessage {
  wasm?: ArrayBuffer;
  files: UsersFile[];
  request: EngineRequest;
}

interface Slider {
  id: string;
  label: string;
  meaning: string;
  min: number;
  max: number;
  step: number;
  position: number;
  text: string;
}

interface Reply {
  /** Only in the first reply: the keys that the page takes. */
  keys?: string[];
  /** Only if it changed. The worker adds `pixels`. */
  picture?: { width: number; height: number; milliseconds: number; description: string; pixels: ArrayBuffer };
  shownWidth: number;
  shownHeight: number;
  /** The contents of elements, by their id. */
  html: Record<string, string>;
  title: string;
  address: string;
  /** Whether the address works without the user's files. */
  standsAlone: boolean;
  document: string;
  problem: string;
  /** By key. One that does not apply now is left out. */
  switches: Record<string, boolean>;
  sliders: Slider[];
  lights: string[];
  light: number;
  beat: number;
  beats: number;
  asking: boolean;
  leadsToLesson: boolean;
  saved?: { name: string; text: string };
  toast?: { text: string; seconds: number; isError: boolean };
  /** When to ask for another reply, though the user does nothing. */
  again?: "at once" | "after a rest";
}

/** What Emscripten makes. */
interface CompiledEngine {
  HEAPU8: Uint8Array<ArrayBuffer>;
  FS: { mkdirTree(path: string): void; chdir(path: string): void; writeFile(path: string, bytes: Uint8Array): void };
  allocateUTF8(text: string): number;
  UTF8ToString(pointer: number): string;
  _free(pointer: number): void;
  _spotlab_update(request: number): number;
  _spotlab_pixels(): number;
}
declare function createEngine(options: { wasmBinary: ArrayBuffer }): Promise<CompiledEngine>;
