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

function sayDamaged() {
  document.getElementById("loading")?.replaceChildren("This copy of Sunkeep is cut off or damaged. Copy or download the file again.");
}

async function start() {
  const parts = [...document.scripts].filter((script) => script.type === "application/gzip");
  const unpacked = await Promise.all(parts.map(unpack)).catch((error) => ("DecompressionStream" in globalThis ? [] : Promise.reject(error)));
  const assets = (globalThis.sunkeepAssets = Object.fromEntries(unpacked));
  // The licences are packed last.
  if (!assets["licences.txt"]) return sayDamaged();
  document.head.append(Object.assign(document.createElement("script"), { src: assets["sunkeep-page.js"] }));
}

start().catch(sayFailed);
