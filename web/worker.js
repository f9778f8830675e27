// Runs the compiled engine away from the page's own thread, so that a slow picture never blocks the controls.
// It follows Emscripten's code in one script.

const folder = "/files";

/** @type {CompiledEngine} */
let compiled;

/** @param {UsersFile[]} files */
async function store(files) {
  for (const { path, file } of files) {
    if (file.size > 2 ** 30) throw new Error(`${path}: this file is over the limit of 1 GiB`);
    try {
      compiled.FS.mkdirTree(`${folder}/${path}`.replace(/\/[^/]*$/, ""));
      compiled.FS.writeFile(path, new Uint8Array(await file.arrayBuffer()));
    } catch (error) {
      throw new Error(`${path}: the browser cannot read this file`, { cause: error });
    }
  }
}

/** @param {WorkerMessage} message */
async function answer({ wasm, files, request }) {
  if (wasm) {
    compiled = await createEngine({ wasmBinary: wasm });
    compiled.FS.mkdirTree(folder);
    compiled.FS.chdir(folder);
  }
  await store(files).catch((/** @type {Error} */ error) => {
    request.inputs = [...request.inputs.filter(({ kind }) => kind !== "open"), { kind: "problem", text: error.message }];
  });

  const text = compiled.allocateUTF8(JSON.stringify(request));
  /** @type {Reply} */
  const reply = JSON.parse(compiled.UTF8ToString(compiled._spotlab_update(text)));
  compiled._free(text);
  if (reply.picture) {
    const start = compiled._spotlab_pixels();
    reply.picture.pixels = compiled.HEAPU8.slice(start, start + 4 * reply.picture.width * reply.picture.height).buffer;
  }
  postMessage(reply, { transfer: reply.picture ? [reply.picture.pixels] : [] });
}

addEventListener("message", (event) => answer(event.data).catch((error) => postMessage({ failure: String(error) })));
