// Packs a project into the address's fragment, and unpacks it. docs/projects.md describes the format.

const LINK_VERSION = 1;
/** Several times what a project with every list and text at its longest takes. */
const MAX_UNPACKED_BYTES = 1_000_000;

/**
 * @param {string} text
 * @returns {Promise<string>} This page's address, with the text in its fragment.
 */
export async function linkTo(text) {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const safe = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `${location.href.split(/[?#]/)[0]}#p${LINK_VERSION}=${safe}`;
}

/**
 * @param {string} packed
 * @returns {Promise<string | undefined>} Nothing if it is past the limit.
 */
async function unpack(packed) {
  if (packed.length > MAX_UNPACKED_BYTES) return undefined;
  const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (letter) => letter.charCodeAt(0));
  let sent = 0;
  // A browser inflates each piece whole, so only small pieces let us stop in time.
  const pieces = new ReadableStream({
    pull: (queue) => (sent < bytes.length ? queue.enqueue(bytes.slice(sent, (sent += 1024))) : queue.close()),
  });
  const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
  const parts = [];
  for (let size = 0; size <= MAX_UNPACKED_BYTES; ) {
    const { done, value } = await reader.read();
    if (done) return new Blob(parts).text();
    parts.push(value);
    size += value.length;
  }
  await reader.cancel();
  return undefined;
}

/** @param {(status: "whole" | "newer" | "large" | "damaged", text: string) => void} listener Told of each link. */
export function connectLinks(listener) {
  const follow = async () => {
    // A full stop or a bracket that a mail program took for part of the link is left out.
    const [, version, packed] = location.hash.match(/^#p(\d+)=([\w-]*)/) ?? [];
    if (version === undefined) return;
    if (Number(version) > LINK_VERSION) return listener("newer", "");
    const { classList } = document.documentElement;
    classList.add("opening-link");
    const text = await unpack(packed).catch(() => null);
    listener(text === null ? "damaged" : text === undefined ? "large" : "whole", text ?? "");
    classList.remove("opening-link");
  };
  addEventListener("hashchange", follow);
  void follow();
}

/** Takes the link out of the address, so that a reload keeps later changes. */
export function forgetLink() {
  history.replaceState(history.state, "", location.href.split("#")[0]);
}

/**
 * @param {string} text
 * @returns {Promise<boolean>} Whether the browser allowed it.
 */
export async function copyText(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
