// The built-in cases, as `formproof export` writes them.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/**
 * @param {string} spec
 * @returns {{id: string, op: string, stress: boolean, input: any}[]}
 */
export function exportedCases(spec) {
  const binary = process.env.FORMPROOF;
  assert.ok(binary, "set FORMPROOF to the formproof binary, or use evaluation/browser/run");
  const folder = mkdtempSync(join(tmpdir(), "formproof-"));
  try {
    execFileSync(binary, ["export", folder]);
    return JSON.parse(readFileSync(join(folder, "vectors", `${spec}.json`), "utf8")).cases;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
