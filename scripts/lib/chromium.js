import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** @returns {import("@playwright/test").LaunchOptions} For the browser named in CHROMIUM, or the first one installed. */
export function launchOptions() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) => folders.map((folder) => join(folder, name)));
  candidates.push("/Applications/Google Chrome.app/Contents/MacOS/Google Chrome");
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!executablePath) throw new Error("Chromium was not found. Install it, or name it in CHROMIUM.");
  return { executablePath, args: ["--disable-gpu", "--disable-quic"] };
}
