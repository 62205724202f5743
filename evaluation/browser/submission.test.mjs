// The outside check of the web-forms generator: Chromium submits the form of every `form` and
// `entries` case to a local server, in both encodings, and the bodies are what the generator writes.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

import { launchChromium } from "./chromium.mjs";
import { exportedCases } from "./vectors.mjs";

const ENCODINGS = ["application/x-www-form-urlencoded", "multipart/form-data"];
const RUST_TEST = "chromium_sends_what_the_generator_writes";

/**
 * @typedef {{name: string, type: string, body: string}} Upload
 * @typedef {{html?: string, entries?: {name: string, value?: string, file?: Upload}[]}} Input
 */

/**
 * Runs in the browser.
 * @param {{input: Input, enctype: string}} submission
 */
function submit({ input, enctype }) {
  document.body.innerHTML = input.html ?? "<form></form>";
  const form = /** @type {HTMLFormElement} */ (document.body.firstElementChild);
  for (const { name, value, file } of input.entries ?? []) {
    const control = Object.assign(document.createElement("input"), { name });
    if (file) {
      const bytes = Uint8Array.from(atob(file.body), (byte) => byte.charCodeAt(0));
      const chosen = new DataTransfer();
      chosen.items.add(new File([bytes], file.name, { type: file.type }));
      Object.assign(control, { type: "file", files: chosen.files });
    } else {
      Object.assign(control, { type: "hidden", value });
    }
    // A control's name hides the form's own member of that name.
    Element.prototype.append.call(form, control);
  }
  for (const [name, value] of Object.entries({ method: "post", action: "/", enctype })) {
    Element.prototype.setAttribute.call(form, name, value);
  }
  HTMLFormElement.prototype.submit.call(form);
}

test("Chromium's bodies are the generator's", async (t) => {
  // A 204 leaves the page where it is.
  const server = createServer(async (request, response) => {
    const body = await buffer(request);
    const isPost = request.method === "POST";
    response.writeHead(isPost ? 204 : 200, { "content-type": "text/html; charset=utf-8" });
    response.end(isPost ? undefined : "<!doctype html><body>");
    if (isPost) server.emit("submission", request.headers["content-type"], body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close());
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${port}/`);

  const sent = [];
  for (const { id, op, input, stress } of exportedCases("web-forms")) {
    if (stress || !["web-forms.form", "web-forms.entries"].includes(op)) continue;
    for (const enctype of ENCODINGS) {
      const arrived = once(server, "submission", { signal: AbortSignal.timeout(60_000) });
      await page.evaluate(submit, { input, enctype });
      const [content_type, body] = await arrived;
      sent.push({ id, content_type, body: body.toString("base64") });
    }
  }

  const folder = mkdtempSync(join(tmpdir(), "formproof-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "submissions.json");
  writeFileSync(path, JSON.stringify(sent));
  const compared = spawnSync("cargo", ["test", "--workspace", "--lib", "--", "--ignored", RUST_TEST], {
    cwd: fileURLToPath(new URL("../..", import.meta.url)),
    env: { ...process.env, FORMPROOF_SUBMISSIONS: path },
    encoding: "utf8",
  });
  assert.match(compared.stdout, new RegExp(`${RUST_TEST} \\.\\.\\. ok`), compared.stdout + compared.stderr);
  t.diagnostic(`${sent.length} bodies agree`);
});
