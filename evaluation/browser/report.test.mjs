// The HTML page, the Markdown and the badge as a browser shows them, from real runs.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { marked } from "marked";

import { launchChromium } from "./chromium.mjs";

/** @typedef {import("playwright-core").Page} Page */

const HOSTILE = [
  "</script><!--<script>",
  "<img src=x onerror=alert(1)>\"'&lt;",
  "| a \\| ` ``` **b** _c_ [d](e) ![f](g) ~~h~~ https://example.com www.example.com",
];

/** An adapter that decodes a body as flat pairs, or with a third argument refuses with that. */
const ADAPTER = `
const [name, refusal] = process.argv.slice(1);
require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const { id, op, input } = JSON.parse(line);
  const hello = { protocol: 1, name, version: "1.0", ops: ["html-json.decode"] };
  const json = JSON.stringify(Object.fromEntries(new URLSearchParams(input.body)));
  const answer = op === "hello" ? { ok: hello } : refusal ? { error: { message: refusal } } : { ok: { json } };
  console.log(JSON.stringify({ id, ...answer }));
});`;

const folder = mkdtempSync(join(tmpdir(), "formproof-"));
const browser = await launchChromium();
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** @type {(status: number, flags: string, ...adapter: string[]) => void} */
function formproof(status, flags, ...adapter) {
  const binary = process.env.FORMPROOF;
  assert.ok(binary, "set FORMPROOF to the formproof binary, or use evaluation/browser/run");
  const command = adapter.length > 0 ? ["--timeout", "5m", "--", process.execPath, "-e", ADAPTER, ...adapter] : [];
  const ran = spawnSync(binary, [...flags.split(" "), ...command], { cwd: folder, encoding: "utf8" });
  assert.equal(ran.status, status, ran.stderr);
}

formproof(0, "run --spec html-json --stress --json reference.json");
formproof(1, "run --json flat.json", "flat");
formproof(1, "run --oracle no-data-lost --json cousin.json", "cousin");
formproof(1, "report reference.json cousin.json flat.json --html matrix.html");
formproof(1, "run --oracle no-data-lost --html refuser.html", "refuser", "not today");

const hostile = HOSTILE.join(" ");
const hostileCase = { about: hostile, input: { body: hostile }, expect: { json: JSON.stringify({ [hostile]: 1 }) } };
const hostileCases = ["new", "known"].map((name) => ({ name, ...hostileCase }));
writeFileSync(join(folder, "<b>.yaml"), JSON.stringify({ op: "html-json.decode", cases: hostileCases }));
writeFileSync(join(folder, "list"), `html-json/<b>/known # 1. ${hostile}\n- <i>stale</i>\n`);
for (const [n, name] of HOSTILE.entries()) {
  const refusal = n === 0 ? [`${hostile}\n\`\`\`\n# heading`] : [];
  formproof(1, `run --cases <b>.yaml --known-failures list --json ${n}.json`, name, ...refusal);
}
formproof(1, "report 0.json 1.json 2.json --html hostile.html --markdown hostile.md --badge hostile.svg");
formproof(1, "report 0.json --html hostile-alone.html");

/** @type {{id: string, level: string, outcome: string, clauses: string[], about: string, diff?: string, input: {body: string}}[]} */
const flatCases = JSON.parse(readFileSync(join(folder, "flat.json"), "utf8")).cases;
const flatFailures = flatCases.filter(({ outcome }) => outcome === "fail");

/**
 * Opens a report for the rest of a test, which fails if the page logs, throws or fetches anything.
 * @param {import("node:test").TestContext} t
 * @param {string} file
 * @param {import("playwright-core").BrowserContextOptions & {hash?: string}} [options]
 * @returns {Promise<Page>}
 */
async function open(t, file, { hash = "", ...options } = {}) {
  const page = await browser.newPage(options);
  const address = pathToFileURL(join(folder, file)).href;
  /** @type {string[]} */
  const trouble = [];
  page.on("console", (message) => trouble.push(message.text()));
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("request", (request) => request.url().startsWith(address) || trouble.push(request.url()));
  t.after(async () => {
    await page.close();
    assert.deepEqual(trouble, []);
  });
  await page.goto(address + hash);
  return page;
}

/**
 * Opens every group and case that is shown.
 * @param {Page} page
 */
async function openEverything(page) {
  for (const kind of ["group", "case"]) {
    await page.$$eval(`details.${kind}`, (all) => all.forEach((details) => details.setAttribute("open", "")));
    await page.locator(`details.${kind}:not(:has(> div))`).first().waitFor({ state: "detached" });
  }
}

test("the matrix gives each verdict, with no-data-lost runs apart and never against a clause", async (t) => {
  const page = await open(t, "matrix.html");
  assert.deepEqual(await page.locator(".by-spec .verdict").allInnerTexts(), ["conforms", "fails"]);
  assert.deepEqual(await page.locator(".data-only .verdict").allInnerTexts(), ["loses data"]);
  assert.doesNotMatch(await page.innerText("#list"), /cousin/);
  await page.click(".data-only .cell");
  await page.locator("#list", { hasText: "lose data" }).waitFor();
  await openEverything(page);
  const headings = await page.locator(".answer > h4").allInnerTexts();
  assert.deepEqual(new Set(headings), new Set(["cousin 1.0 loses data"]));
  assert.equal(await page.locator("#list .case b").count(), 0);
});

test("refusals under no-data-lost are shown, and never as data kept", async (t) => {
  const page = await open(t, "refuser.html", { hash: "#show=refused&q=decode-examples" });
  assert.deepEqual(await page.locator(".data-only .verdict").allInnerTexts(), ["refuses"]);
  const [, ran, refused] = (await page.innerText(".data-only .score")).match(/^0 of (\d+) pass, (\d+) refused$/) ?? [];
  assert.ok(Number(ran) > 0 && refused === ran);
  await openEverything(page);
  assert.deepEqual(new Set(await page.locator(".answer > h4").allInnerTexts()), new Set(["refuser 1.0 refuses"]));
  assert.match(await page.innerText("#list"), /refused ordinary input: not today/);
  assert.equal(await page.locator(".good").count(), 0);
  await page.selectOption("[name=show]", "pass");
  assert.equal(await page.innerText("#count"), "No case matches this filter.");
});

test("the page of one library opens on its gate, its new failures and the count of known ones", async (t) => {
  const [fresh, ...known] = flatFailures.filter(({ level }) => level === "must");
  writeFileSync(join(folder, "nearly-all"), known.map(({ id }) => id).join("\n"));
  formproof(1, "run --known-failures nearly-all --html red.html", "flat");
  const page = await open(t, "red.html");
  const gate = page.locator("main > section").first();
  assert.match(await gate.innerText(), new RegExp(`^The gate is red\\s+1 new failure\\s+${known.length} known failures`));
  assert.deepEqual(await gate.locator(".cause code").allInnerTexts(), [fresh.id]);
  assert.equal(await gate.locator(".cause pre").first().innerText(), fresh.input.body);
  assert.equal(await page.innerText("#count"), "1 case shown.");
  await gate.getByText("known failures").click();
  await page.locator("#count", { hasText: `${known.length} cases shown.` }).waitFor();

  formproof(0, "run --known-failures nearly-all --bless --html green.html", "flat");
  assert.match(await (await open(t, "green.html")).innerText("#gate"), /^The gate is green\s+0 new failures/);
  for (const file of ["refuser.html", "matrix.html"]) {
    assert.doesNotMatch(await (await open(t, file)).innerText("body"), /\brelatives?\b/i);
  }
});

test("the failures are listed under exactly the clauses that they cite", async (t) => {
  const page = await open(t, "matrix.html");
  assert.equal(await page.innerText("#count"), `${flatFailures.length} cases shown.`);
  const clauses = await page.locator(".group > summary code").allInnerTexts();
  assert.deepEqual(new Set(clauses), new Set(flatFailures.flatMap((failure) => failure.clauses)));
});

test("the filter finds a failure, shows all of it, and survives a reload", async (t) => {
  const failure = flatFailures.find(({ diff }) => diff && diff.length < 500);
  assert.ok(failure?.diff);
  const page = await open(t, "matrix.html");
  await page.keyboard.press("/");
  await page.keyboard.insertText(failure.id.toUpperCase());
  await page.reload();
  assert.equal(await page.innerText("#count"), "1 case shown.");
  const shown = page.locator(".case").first();
  assert.equal(await shown.locator("pre").first().innerText(), failure.input.body);
  assert.deepEqual(await shown.locator(".diff span").allTextContents(), failure.diff.trimEnd().split("\n"));
  assert.match(await shown.innerText(), /Expected[^]*flat 1\.0 fails[^]*Answer/);
  await page.selectOption("[name=show]", "all");
  await page.fill("[name=q]", "html-json/values/zer");
  assert.notEqual(await page.innerText("#count"), "1 case shown.");
  await page.fill("[name=q]", "html-json/values/zero");
  assert.equal(await page.innerText("#count"), "1 case shown.");
  await page.fill("[name=q]", "nothing-is-called-this");
  assert.equal(await page.innerText("#count"), "No case matches this filter.");
});

test("an implementation with no failure shows its passes, and a bad address the default", async (t) => {
  const page = await open(t, "matrix.html", { hash: "#run=0" });
  assert.equal(await page.inputValue("[name=show]"), "all");
  assert.equal(await page.locator("#list .tag.bad").count(), 0);
  assert.ok((await page.locator("#list .tag.good").count()) > 10);
  const lost = await open(t, "matrix.html", { hash: "#run=99&spec=%&show=constructor" });
  assert.equal(await lost.innerText("#count"), `${flatFailures.length} cases shown.`);
});

test("the keyboard alone goes from the matrix to a diff", async (t) => {
  const page = await open(t, "matrix.html");
  /** @param {string} selector */
  const tabToAndPress = async (selector) => {
    for (let presses = 0; (await page.locator(`${selector}:focus`).count()) === 0; presses++) {
      assert.ok(presses < 10, `Tab does not reach ${selector}`);
      await page.keyboard.press("Tab");
    }
    assert.notEqual(await page.$eval(":focus", (focused) => getComputedStyle(focused).outlineStyle), "none");
    await page.keyboard.press("Enter");
  };
  await tabToAndPress(".by-spec .cell.bad");
  await page.locator("#cases:focus").waitFor();
  await tabToAndPress(".group > summary");
  await page.locator(".case").first().waitFor();
  await tabToAndPress(".case > summary");
  await page.locator(".answer").waitFor();
});

test("nothing overflows at phone width", async (t) => {
  for (const file of ["matrix.html", "hostile.html", "hostile-alone.html"]) {
    const page = await open(t, file, { viewport: { width: 320, height: 640 }, hash: "#by=topic" });
    await openEverything(page);
    const wide = await page.$$eval("body *", (all) => all.filter((e) => e.getBoundingClientRect().right > 320).length);
    assert.equal(wide, 0, file);
  }
});

for (const colorScheme of /** @type {const} */ (["light", "dark"])) {
  test(`all text has a contrast of 4.5 in the ${colorScheme} scheme`, async (t) => {
    const page = await open(t, "matrix.html", { colorScheme, hash: "#q=decode-examples" });
    await openEverything(page);
    const { background, least } = await page.evaluate(() => {
      const luminance = (/** @type {string} */ colour) => {
        const channels = (colour.match(/[\d.]+/g) ?? []).map((channel) => Number(channel) / 255);
        const [r, g, b] = channels.map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
        return 0.2126 * r + 0.7152 * g + 0.0722 * b;
      };
      /** @type {(element: Element) => number} */
      const behind = (element) => {
        const colour = getComputedStyle(element).backgroundColor;
        return colour.startsWith("rgba") && element.parentElement ? behind(element.parentElement) : luminance(colour);
      };
      const worded = [...document.body.querySelectorAll("*")].filter((element) => element.checkVisibility() && element.textContent);
      const ratios = worded.map((element) => {
        const ratio = (luminance(getComputedStyle(element).color) + 0.05) / (behind(element) + 0.05);
        return Math.max(ratio, 1 / ratio);
      });
      return { background: behind(document.body), least: Math.min(...ratios) };
    });
    assert.equal(background < 0.5, colorScheme === "dark");
    assert.ok(least >= 4.5, `the least contrast is ${least}`);
  });
}

test("the verdicts and certificates need no script", async (t) => {
  const page = await open(t, "matrix.html", { javaScriptEnabled: false });
  assert.match(await page.innerText("main"), /conforms[^]*needs JavaScript[^]*html-json\.encode is not declared/);
});

test("hostile text stays text in the page", async (t) => {
  const page = await open(t, "hostile.html");
  await openEverything(page);
  const names = HOSTILE.map((name) => `${name} 1.0`);
  assert.deepEqual(await page.locator(".matrix tbody th a").allTextContents(), names);
  assert.equal(await page.locator(".case .says").first().textContent(), hostile);
  assert.equal(await page.locator(".case pre").first().textContent(), hostile);
  assert.ok((await page.innerText("#list")).includes(`1. ${hostile}`));
  assert.match(await page.innerText(".stale"), /<i>stale<\/i> names no case/);
  assert.equal(await page.locator("img, i").count(), 0);
  assert.equal(await page.locator("script").count(), 2);

  const alone = await open(t, "hostile-alone.html");
  assert.equal(await alone.locator(".cause pre").first().textContent(), hostile);
  assert.match(await alone.innerText(".troubles"), /<i>stale<\/i> names no case/);
  assert.equal(await alone.locator("img, i, script").count(), 2);
});

test("hostile text stays text in the Markdown", async (t) => {
  const html = await marked(readFileSync(join(folder, "hostile.md"), "utf8"));
  writeFileSync(join(folder, "markdown.html"), `<meta charset="utf-8">${html}`);
  const page = await open(t, "markdown.html");
  const tags = await page.$$eval("body *", (all) => [...new Set(all.map((element) => element.localName))].sort());
  assert.equal(tags.join(" "), "code h1 h2 h3 li p pre strong table tbody td th thead tr ul");
  assert.equal(await page.locator("h1, h3 + ul ul, h3 + ul strong, li code").count(), 1);
  assert.deepEqual(await page.locator("td:first-child").allTextContents(), HOSTILE.map((name) => `${name} 1.0`));
  assert.equal(await page.locator("li", { hasText: `1. ${hostile}` }).count(), HOSTILE.length);
});

test("hostile text stays text in the badge, and inside it", async (t) => {
  const page = await open(t, "hostile.svg");
  const texts = await page.$$eval("text", (all) => all.map((text) => text.textContent));
  assert.deepEqual(texts, HOSTILE.flatMap((name) => ["formproof", `${name} 1.0`, "custom: cases fail"]));
  const spills = await page.$$eval("text", (all) => all.filter((text) => {
    const [inner, outer] = [text, text.previousElementSibling ?? text].map((e) => e.getBoundingClientRect());
    return inner.left < outer.left || inner.right > outer.right;
  }).length);
  assert.equal(spills, 0);
});
