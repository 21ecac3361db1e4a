// A pool of workers that run the engine. It shares no memory, so it needs no special HTTP headers.

/**
 * @typedef {object} Task
 * @property {string} name
 * @property {Uint8Array} job
 * @property {(done: number) => void} onProgress
 * @property {(output: Uint8Array | string) => void} onDone Given a string if the worker failed.
 * @property {Worker} [worker]
 * @property {boolean} [cancelled]
 */

/** A cancelled job that ends within this time keeps its worker, and with it the worker's caches. */
const GRACE_MS = 120;

/** @type {Worker[]} */
const idle = [];
/** @type {Task[]} */
const waiting = [];
let busy = 0;
/** @type {Promise<{ script: string, module: WebAssembly.Module }> | undefined} */
let engine;

/** @returns {number} */
export function workerCount() {
  return Math.min(Math.max(navigator.hardwareConcurrency || 2, 2), 8);
}

/** The body of a worker. It is sent as text, so it can use nothing else in this file. */
function serve() {
  /** @type {Promise<unknown>} */
  let ready;
  self.onmessage = async ({ data }) => {
    try {
      ready ??= wasm_bindgen({ module_or_path: data.module });
      await ready;
      const output = wasm_bindgen.handleJob(data.name, data.job, (done) => self.postMessage(done));
      if (!output) throw new Error("the page and its engine are of different versions");
      self.postMessage(output, { transfer: [output.buffer] });
    } catch (error) {
      self.postMessage(String(error));
    }
  };
}

/** @param {string} name */
async function fetchAsset(name) {
  const response = await fetch(globalThis.sunkeepAssets?.[name] ?? name);
  if (!response.ok) throw new Error(`${name} could not be loaded`);
  return response;
}

async function loadEngine() {
  const [bindings, module] = await Promise.all([
    fetchAsset("sunkeep-js.js").then((response) => response.text()),
    fetchAsset("sunkeep-js_bg.wasm").then(async (response) => WebAssembly.compile(await response.arrayBuffer())),
  ]);
  // A worker made from a blob also starts on a page opened from disk.
  const source = new Blob([bindings, `\n(${serve})();`], { type: "text/javascript" });
  return { script: URL.createObjectURL(source), module };
}

/**
 * @param {Task} task
 * @param {Uint8Array | string} output
 */
function finish(task, output) {
  if (task.worker) {
    task.worker.onmessage = task.worker.onerror = null;
    if (typeof output === "string") task.worker.terminate();
    else idle.push(task.worker);
    task.worker = undefined;
  }
  busy -= 1;
  startWaiting();
  if (!task.cancelled) task.onDone(output);
}

/** @param {Task} task */
async function begin(task) {
  busy += 1;
  try {
    const { script, module } = await (engine ??= loadEngine());
    if (task.cancelled) return finish(task, "cancelled");
    const worker = (task.worker = idle.pop() ?? new Worker(script));
    worker.onerror = (event) => finish(task, event.message || "the worker could not start");
    worker.onmessage = ({ data }) => {
      if (typeof data !== "number") finish(task, data);
      else if (!task.cancelled) task.onProgress(data);
    };
    worker.postMessage({ module, name: task.name, job: task.job }, [task.job.buffer]);
  } catch (error) {
    engine = undefined;
    finish(task, String(error));
  }
}

function startWaiting() {
  while (busy < workerCount()) {
    const task = waiting.shift();
    if (!task) return;
    if (!task.cancelled) void begin(task);
  }
}

/**
 * @param {string} name
 * @param {Uint8Array} job
 * @param {Task["onProgress"]} onProgress
 * @param {Task["onDone"]} onDone
 * @returns {() => void} Cancels the job; neither listener is called after that.
 */
export function startJob(name, job, onProgress, onDone) {
  /** @type {Task} */
  const task = { name, job, onProgress, onDone };
  waiting.push(task);
  startWaiting();
  return () => {
    task.cancelled = true;
    if (task.worker) setTimeout(() => task.worker && finish(task, "cancelled"), GRACE_MS);
  };
}
