import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The release, from the workspace's manifest. */
export const VERSION = /^version = "(.+)"$/m.exec(readFileSync(join(ROOT, "Cargo.toml"), "utf8"))?.[1] ?? "";

/**
 * One minified classic script, which also runs from a blob and from another origin without CORS.
 * @param {string} entry In `js/`.
 * @param {import("esbuild").BuildOptions} [options]
 */
export async function bundle(entry, options = {}) {
  const entryPoints = [join(ROOT, "js", entry)];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, format: "iife", target: "es2022", ...options, write: false });
  return outputFiles[0].text;
}

/**
 * The page's script with wasm-bindgen's glue.
 * @param {string} staging Where Trunk has put that glue.
 */
export function bundlePage(staging) {
  /** @type {import("esbuild").Plugin} */
  const glue = {
    name: "glue",
    setup(build) {
      build.onResolve({ filter: /^\.\/page-bindings\.js$/ }, () => ({ path: join(staging, "sunkeep-page.js") }));
      // The glue imports copies of our modules. The originals can import each other, and exist only once.
      build.onResolve({ filter: /^\.\/snippets\/sunkeep-page-\w+\/js\// }, ({ path }) => ({ path: join(ROOT, ...path.split("/").slice(3)) }));
    },
  };
  return bundle("start.js", {
    plugins: [glue],
    define: { "import.meta.url": "location.href" },
    // The glue names a module once for each function that it takes from it.
    logOverride: { "duplicate-object-key": "silent" },
  });
}
