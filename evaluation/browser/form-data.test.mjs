// The outside check of the reference: for the HTML of every encode-form case, its form data set
// and Chromium's FormData are the same entries in the same order.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";

import { browserFormData, openOfflineTab } from "./browser-form-data.mjs";
import { launchChromium } from "./chromium.mjs";
import { EXCEPTIONS } from "./form-data-exceptions.mjs";
import { exportedCases } from "./vectors.mjs";

/**
 * @typedef {import("./browser-form-data.mjs").Input} Input
 * @typedef {import("./browser-form-data.mjs").FormDataSet} FormDataSet
 */

/**
 * @param {Input[]} inputs
 * @returns {FormDataSet[]}
 */
function referenceFormData(inputs) {
  const lines = execFileSync("cargo", ["run", "--quiet", "--example", "form_data_set"], {
    cwd: fileURLToPath(new URL("../..", import.meta.url)),
    input: inputs.map((input) => `${JSON.stringify(input)}\n`).join(""),
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return lines.trimEnd().split("\n").map((line) => JSON.parse(line));
}

const cases = exportedCases("html-json").filter(({ op }) => op === "html-json.encode-form");
const browser = await launchChromium();
after(() => browser.close());
const tab = await openOfflineTab(browser);

/**
 * @param {Input} input
 * @param {FormDataSet} reference
 * @param {(typeof EXCEPTIONS)[string]} [exception]
 * @returns {Promise<boolean>} whether the exception was needed
 */
async function assertAgrees(input, reference, exception) {
  const chromium = await browserFormData(tab, input);
  if (exception && isDeepStrictEqual(chromium, { entries: exception.chromium })) return true;
  assert.deepEqual(chromium, reference);
  return false;
}

describe("Chromium's FormData agrees with the reference", () => {
  const references = referenceFormData(cases.map(({ input }) => input));
  for (const [position, { id, input }] of cases.entries()) {
    test(id, async (t) => {
      const exception = EXCEPTIONS[id];
      if (await assertAgrees(input, references[position], exception)) {
        t.diagnostic(`excepted: ${exception.reason}`);
      }
    });
  }

  test("every exception names a case", () => {
    const unknown = Object.keys(EXCEPTIONS).filter((id) => !cases.some((known) => known.id === id));
    assert.deepEqual(unknown, []);
  });
});

describe("the check fails", () => {
  /**
   * @param {string} body
   * @returns {Input["files"]}
   */
  const holding = (body) => ({ f: [{ name: "f.txt", type: "text/plain", body }] });
  // The reference is shown a slightly different form, as if it had misread the browser's.
  /** @type {[fault: string, browser: string, reference: string][]} */
  const faults = [
    ["on a lost entry", "<input name=a><input name=b>", "<input name=a><input name=b disabled>"],
    ["on an extra entry", "<input name=a><input name=a disabled>", "<input name=a><input name=a>"],
    ["on an order that the JSON would hide", "<input name=a><input name=b>", "<input name=b><input name=a>"],
    ["on a name that the JSON would hide", "<input name=a[00]>", "<input name=a[0]>"],
    ["on a trimmed value", "<input name=a value='x '>", "<input name=a value=x>"],
    ["on text sent as a number", "<input name=a value=1>", "<input name=a value=1 type=number>"],
    ["on a number sent as text", "<input name=a value=1 type=number>", "<input name=a value=1>"],
    ["on the text `on` sent as true", "<input name=a value=on>", "<input name=a type=checkbox checked>"],
  ];
  const references = referenceFormData(faults.map(([, , controls]) => ({ html: `<form>${controls}` })));
  for (const [position, [fault, controls]] of faults.entries()) {
    test(fault, () => assert.rejects(assertAgrees({ html: `<form>${controls}` }, references[position]), assert.AssertionError));
  }

  test("on a file with another body", async () => {
    const html = "<form><input type=file name=f>";
    const [reference] = referenceFormData([{ html, files: holding("MQ==") }]);
    await assertAgrees({ html, files: holding("MQ==") }, reference);
    await assert.rejects(assertAgrees({ html, files: holding("Mg==") }, reference), assert.AssertionError);
  });

  test("on a difference other than the excepted one", async () => {
    const exception = { reason: "", chromium: [{ name: "a", value: "y" }] };
    const check = assertAgrees({ html: "<form><input name=a value=x>" }, { entries: [] }, exception);
    await assert.rejects(check, assert.AssertionError);
  });
});
