// Finds the machine's Chromium and starts it, cut off from all but loopback.

import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome"];

/**
 * @param {string} path
 * @returns {boolean}
 */
function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * Starts the browser that `$CHROMIUM` names, or else the first on `PATH`.
 * @returns {Promise<import("playwright-core").Browser>}
 */
export function launchChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  const executablePath = process.env.CHROMIUM || candidates.find(isExecutable);
  if (!executablePath) {
    throw new Error(`none of ${COMMANDS.join(", ")} is on PATH: install one, or set CHROMIUM to its path`);
  }
  return chromium.launch({
    executablePath,
    // Playwright turns the background services off; the rule fails any look-up that is left.
    args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
}
