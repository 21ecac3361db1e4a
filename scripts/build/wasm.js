/**
 * A module without its table of function names, which serves only stack traces and is a fifth of its size.
 * The layout is that of the WebAssembly specification, "Binary Format: Sections".
 * @param {Buffer} module
 */
export function withoutNames(module) {
  const kept = [module.subarray(0, 8)];
  for (let start = 8; start < module.length; ) {
    let [body, size] = [start + 1, 0];
    for (let scale = 1, more = true; more; scale *= 128, body += 1) {
      size += (module[body] & 127) * scale;
      more = module[body] > 127;
    }
    const isNames = module[start] === 0 && module.toString("latin1", body, body + 5) === "\x04name";
    if (!isNames) kept.push(module.subarray(start, body + size));
    start = body + size;
  }
  return Buffer.concat(kept);
}
