// Packs a built site into the three release files. Usage: node scripts/build/pack.js DIST OUT

import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { VERSION } from "./bundle.js";
import { writePackage } from "./npm.js";

const [dist, out] = process.argv.slice(2).map((path) => resolve(path));
if (!out) throw new Error("Usage: node scripts/build/pack.js DIST OUT");
const name = `sunkeep-${VERSION}`;
const work = mkdtempSync(join(tmpdir(), "sunkeep-pack-"));
try {
  mkdirSync(out, { recursive: true });
  writePackage(dist, join(work, "npm"));
  execFileSync("npm", ["pack", "--loglevel=error", "--pack-destination", out], { cwd: join(work, "npm") });
  cpSync(join(dist, "sunkeep.html"), join(out, `${name}.html`));
  cpSync(dist, join(work, "sunkeep"), { recursive: true });
  execFileSync("tar", ["-czf", join(out, `${name}-site.tar.gz`), "-C", work, "sunkeep"]);
} finally {
  rmSync(work, { recursive: true });
}
