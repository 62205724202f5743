// Adapter for form-serialize. The "notes" of its README promise `append` ("explicit array
// fields"), `indices` ("indexed arrays") and `brackets` ("nested objects"). They promise a list for
// a multiselect alone, so no `repeat`. Its "options" say that empty fields are left out by default.
// It runs in Chromium, so that the gaps of a simulated DOM are not blamed on it.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

const hello = {
  protocol: 1,
  name: "form-serialize",
  version: "0.7.2",
  ops: ["web-forms.form"],
  notations: ["append", "indices", "brackets"],
  without: ["blank-values"],
};

const source = readFileSync(createRequire(import.meta.url).resolve("form-serialize"), "utf8");

/**
 * Runs in the browser.
 * @param {{html: string, source: string}} input
 */
function serializeForm({ html, source }) {
  // A name can make the library write to Object.prototype, so each request gets a fresh frame.
  const frame = document.createElement("iframe");
  document.body.replaceChildren(frame);
  const realm = /** @type {Window & typeof globalThis} */ (frame.contentWindow);
  realm.document.write(html);
  realm.document.close();
  const form = realm.document.forms[0];
  if (!form) return { error: { message: "the page has no form" } };
  /** @type {typeof import("form-serialize")} */
  const serialize = new realm.Function("module", `${source}\nreturn module.exports;`)({});
  return { ok: { json: JSON.stringify(serialize(form, { hash: true })) } };
}

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM || execSync("command -v chromium").toString().trim(),
  args: ["--disable-gpu", "--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND"],
});
const page = await browser.newPage({ offline: true });

// The library never refuses, so nothing is caught: an exception is a crash.
for await (const line of createInterface({ input: process.stdin })) {
  const { id, op, input } = JSON.parse(line);
  const answer =
    op === "hello" ? { ok: hello } : await page.evaluate(serializeForm, { html: input.html, source });
  process.stdout.write(JSON.stringify({ id, ...answer }) + "\n");
}
await browser.close();
