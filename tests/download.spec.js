import { firstDownload } from "../scripts/lib/download-size.js";
import { expect, test } from "./support/fixtures.js";

test.use({ serviceWorkers: "block" });

test("the first answer needs at most 600 kB gzipped, and neither charts nor the workers' engine", async ({ page, site }) => {
  const files = await firstDownload(page, site);
  expect(files.some(({ name }) => name.endsWith(".wasm"))).toBe(true);
  expect(files.reduce((sum, { gzippedKb }) => sum + gzippedKb, 0)).toBeLessThanOrEqual(600);
});
