// Loads a page in the browser, and reads its first form through FormData.

/**
 * @typedef {{name: string, type: string, body: string}} ChosenFile
 * @typedef {{html: string, files?: Record<string, ChosenFile[]>}} Input
 * @typedef {{name: string, value: string | number | true} | {name: string, file: ChosenFile}} Entry
 * @typedef {{entries: Entry[]} | {refused: string}} FormDataSet
 */

/**
 * Opens a tab in which every request fails.
 * @param {import("playwright-core").Browser} browser
 * @returns {Promise<import("playwright-core").Page>}
 */
export async function openOfflineTab(browser) {
  const context = await browser.newContext({ offline: true });
  await context.route("**/*", (route) => route.abort());
  return context.newPage();
}

/**
 * The browser's entries for `input`, typed as the W3C examples order.
 * @param {import("playwright-core").Page} tab
 * @param {Input} input
 * @returns {Promise<FormDataSet>}
 */
export async function browserFormData(tab, { html, files = {} }) {
  // As bytes, so that the browser's own decoder meets any byte-order mark.
  await tab.goto(`data:text/html;charset=utf-8;base64,${Buffer.from(html).toString("base64")}`);
  return tab.evaluate(readFirstForm, Object.entries(files));
}

/**
 * Runs in the page, so it can use nothing from this module.
 * @param {[string, ChosenFile[]][]} chosen
 * @returns {Promise<FormDataSet>}
 */
async function readFirstForm(chosen) {
  const form = document.forms[0];
  if (!form) return { refused: "not-found" };
  // Not `form.elements`, which a control of that name hides.
  const inputs = [...document.querySelectorAll("input")].filter((input) => input.form === form);

  for (const [name, files] of chosen) {
    const takers = inputs.filter((input) => input.type === "file" && input.name === name);
    for (const input of takers) {
      const transfer = new DataTransfer();
      for (const file of files.splice(0, input.multiple ? files.length : 1)) {
        const bytes = Uint8Array.from(atob(file.body), (byte) => byte.charCodeAt(0));
        transfer.items.add(new File([bytes], file.name, { type: file.type }));
      }
      input.files = transfer.files;
    }
    if (files.length > 0) return { refused: takers.length > 0 ? "invalid-value" : "not-found" };
  }

  const sent = [...new FormData(form)];

  // FormData does not say which control an entry came from. A second reading does, once the
  // controls that give typed values hold marks. Parsed HTML has no U+0000, so none can pass for one.
  const [NUMBER, TRUE] = ["\0number", "\0true"];
  for (const input of inputs) {
    if (["number", "range"].includes(input.type) && input.value !== "") {
      input.removeAttribute("dirname");
      input.type = "hidden";
      input.value = NUMBER;
    } else if (input.type === "checkbox" && !input.hasAttribute("value")) {
      input.value = TRUE;
    }
  }
  const marks = [...new FormData(form).values()];

  /** @type {Entry[]} */
  const entries = [];
  for (const [position, [name, value]] of sent.entries()) {
    if (typeof value === "string") {
      const isTrue = marks[position] === TRUE && value === "on";
      entries.push({ name, value: isTrue || (marks[position] === NUMBER ? Number(value) : value) });
    } else if (value.name === "") {
      // FormData's stand-in for no file, which was the empty string in the HTML of 2014.
      entries.push({ name, value: "" });
    } else {
      const bytes = new Uint8Array(await value.arrayBuffer());
      const body = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
      entries.push({ name, file: { name: value.name, type: value.type, body } });
    }
  }
  return { entries };
}
