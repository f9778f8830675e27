import { part, stage } from "./elements.js";

/** @param {string} id */
function unpack(id) {
  const bytes = Uint8Array.from(atob(part(id).textContent ?? ""), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** The page's side of the worker. One request is out at a time, and inputs wait for the next. */
export class Engine {
  /** @type {Reply | undefined} The latest. */
  reply;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Input[]} */
  #inputs = [];
  /** @type {UsersFile[]} All that were opened, for a new worker to have again. */
  #files = [];
  #filesSent = 0;
  #busySince = Infinity;
  #wanted = false;
  #timer = 0;
  #show;
  #fail;

  /**
   * @param {(reply: Reply, waiting: Input[]) => void} show
   * @param {(problem: string) => void} fail
   */
  constructor(show, fail) {
    this.#show = show;
    this.#fail = fail;
  }

  /** @param {Input} input */
  send(input) {
    const last = this.#inputs.at(-1);
    const replaces = input.kind === "address" || input.kind === "open";
    if (replaces && this.#worker && performance.now() - this.#busySince > 3000) {
      // Another scene need not wait for a heavy one. If it fails to open, the opening scene is there.
      this.#stop();
      this.#inputs = [{ kind: "address", text: "" }];
    } else if (input.kind === "move" && last?.kind === "move") {
      this.#inputs.pop();
    } else if (input.kind === "slider" && last?.kind === "slider" && input.id === last.id) {
      this.#inputs.pop();
    }
    this.#inputs.push(input);
    this.update();
  }

  /** @param {UsersFile[]} files */
  open(files) {
    if (files.length === 0) return;
    this.#files.push(...files);
    this.send({ kind: "open", names: files.map(({ path }) => path) });
  }

  /** Asks for a reply, as soon as the worker is free. */
  update() {
    this.#wanted = true;
    if (this.#busySince === Infinity) this.#request().catch((error) => this.#recover(String(error)));
  }

  async #request() {
    clearTimeout(this.#timer);
    this.#busySince = performance.now();
    stage.setAttribute("aria-busy", "true");
    let wasm;
    if (!this.#worker) {
      wasm = await unpack("packed-wasm");
      const script = new Blob([await unpack("packed-worker")], { type: "text/javascript" });
      this.#worker = new Worker(URL.createObjectURL(script));
      this.#worker.onmessage = ({ data }) => (data.failure ? this.#recover(data.failure) : this.#receive(data));
      this.#worker.onerror = ({ message }) => this.#recover(message);
    }
    /** @type {WorkerMessage} */
    const message = {
      wasm,
      files: this.#files.slice(this.#filesSent),
      request: { now: performance.now() / 1000, room: [stage.clientWidth, stage.clientHeight], inputs: this.#inputs.splice(0) },
    };
    this.#wanted = false;
    this.#filesSent = this.#files.length;
    this.#worker.postMessage(message);
  }

  /** @param {Reply} reply */
  #receive(reply) {
    this.reply = reply;
    this.#busySince = Infinity;
    stage.setAttribute("aria-busy", "false");
    this.#show(reply, this.#inputs);
    if (this.#wanted) this.update();
    else if (reply.again === "at once") requestAnimationFrame(() => this.reply === reply && this.update());
    else if (reply.again) this.#timer = window.setTimeout(() => this.update(), 200);
  }

  #stop() {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#filesSent = 0;
    this.#busySince = Infinity;
  }

  /** Starts again on the opening scene, unless that is what failed. @param {string} cause */
  #recover(cause) {
    const hadRun = this.reply !== undefined || location.hash.length > 1;
    this.#stop();
    this.reply = undefined;
    history.replaceState(null, "", "#");
    this.#files = [];
    this.#inputs = [{ kind: "address", text: "" }];
    if (hadRun) return this.send({ kind: "problem", text: `That was more than this browser could draw (${cause}).` });
    stage.setAttribute("aria-busy", "false");
    this.#fail(`This browser cannot run the page (${cause}). It needs Chrome 95, Firefox 113, Safari 16.4 or later.`);
  }
}
