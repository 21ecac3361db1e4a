// Starts the single file: its compressed parts become blobs, which a page opened from disk may load.

import { sayFailed } from "./start-failure.js";

/** @type {Record<string, string>} */
const TYPES = { ".js": "text/javascript;charset=utf-8", ".wasm": "application/wasm", ".txt": "text/plain;charset=utf-8" };

/** @param {HTMLScriptElement} part */
async function unpack(part) {
  const { body } = await fetch(`data:;base64,${part.text}`);
  const bytes = await new Response(body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  part.remove();
  return [part.dataset.name, URL.createObjectURL(new Blob([bytes], { type: TYPES[part.dataset.kind ?? ""] }))];
}

async function start() {
  const parts = [...document.scripts].filter((script) => script.type === "application/gzip");
  const assets = (globalThis.sunkeepAssets = Object.fromEntries(await Promise.all(parts.map(unpack))));
  // The licences are packed last.
  if (!assets["licences.txt"]) throw new Error("the file is cut off; copy it again");
  document.head.append(Object.assign(document.createElement("script"), { src: assets["sunkeep-page.js"] }));
}

start().catch(sayFailed);
