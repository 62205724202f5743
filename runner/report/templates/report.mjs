// The HTML report's list of clauses and cases. It is drawn from the page's data, always as text
// nodes and never as markup, and the filter lives in the address so that a view can be linked to.

/**
 * @typedef {[label: string, text: string][]} Fields
 * @typedef {{name: string, short: string, data_only: boolean}} Run
 * @typedef {{id: string, level: string, place: string, says: string, untestable?: string}} Clause
 * @typedef {{name: string, level: string, clauses: string[], results: number[], about?: string,
 *   input?: Fields, expect?: Fields}} Case
 * @typedef {{id: string, title: string, credit: string, clauses: Clause[], cases: Case[]}} Spec
 * @typedef {{outcome: "pass" | "fail" | "crash" | "timeout" | "skip", message?: string,
 *   red?: boolean, refused?: boolean, known?: string, drift?: [worse: boolean, words: string], answer?: Fields, diff?: string}} Result
 * @typedef {{runs: Run[], specs: Spec[], results: Result[]}} Data
 * @typedef {{id: string, clause?: Clause, cases: Case[]}} Group
 * @typedef {{runs: number[], specs: Spec[], data_only: boolean, words: string[], show: string,
 *   byClause: boolean}} View
 */

/** A view with no more cases than these shows them all, or even their details. */
const OPEN_GROUPS = 12;
const OPEN_CASES = 1;

/** @type {Data} */
const data = JSON.parse(byId("data").textContent ?? "");
const ids = new Set(data.specs.flatMap((spec) => spec.cases.map((item) => `${spec.id}/${item.name}`.toLowerCase())));
const form = /** @type {HTMLFormElement} */ (byId("filter"));
const CONTROLS = ["q", "run", "spec", "show", "by"];

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} name */
function control(name) {
  return /** @type {HTMLInputElement | HTMLSelectElement} */ (form.elements.namedItem(name));
}

/**
 * @param {string} tag The element's name, then its classes, each after a dot.
 * @param {(Node | string | false | undefined)[]} children
 */
function element(tag, ...children) {
  const [name, ...classes] = tag.split(".");
  const made = document.createElement(name);
  made.classList.add(...classes);
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

/** @type {(n: number, noun: string) => string} */
const count = (n, noun) => `${n} ${noun}${n === 1 ? "" : "s"}`;

/** @type {(result: Result) => boolean} */
const failed = (result) => result.outcome !== "pass" && result.outcome !== "skip";

/** @type {(item: Case, run: number) => Result} */
const resultOf = (item, run) => data.results[item.results[run]];

/** @type {Record<string, (results: Result[]) => boolean>} */
const SHOWS = {
  failed: (results) => results.some(failed),
  red: (results) => results.some((result) => result.red),
  new: (results) => results.some((result) => failed(result) && (result.known === undefined || result.drift?.[0])),
  known: (results) => results.some((result) => failed(result) && result.known !== undefined && !result.drift?.[0]),
  refused: (results) => results.some((result) => result.refused),
  pass: (results) => results.some((result) => result.outcome === "pass" && !result.refused) && !results.some(failed),
  skip: (results) => results.every((result) => result.outcome === "skip"),
  all: () => true,
};

/**
 * The runs that a choice of implementation stands for. Those held to "no data lost" never mix with the others.
 * @param {string} choice
 */
function runsOf(choice) {
  const all = data.runs.map((_, run) => run);
  return all.filter((run) => [String(run), data.runs[run].data_only ? "data-only" : "all"].includes(choice));
}

/** @returns {View} */
function currentView() {
  const runs = runsOf(control("run").value);
  const data_only = data.runs[runs[0]].data_only;
  const words = control("q").value.toLowerCase().split(/\s+/).filter(Boolean);
  const byClause = control("by").value === "clause" && !data_only;
  const specs = data.specs.filter((spec) => ["", spec.id].includes(control("spec").value));
  return { runs, specs, data_only, words, show: control("show").value, byClause };
}

/** @type {(view: View, spec: Spec, item: Case) => boolean} */
function matches(view, spec, item) {
  const results = view.runs.map((run) => resultOf(item, run));
  if (!SHOWS[view.show](results)) return false;
  if (view.words.length === 0) return true;
  // A whole id means that case, and not the others whose ids start with it.
  if (ids.has(view.words[0])) return view.words[0] === `${spec.id}/${item.name}`.toLowerCase();
  const said = results.flatMap((result) => [result.message, result.known, result.drift?.[1]]);
  const parts = [`${spec.id}/${item.name}`, item.about, item.level, item.clauses, item.input, said];
  const text = parts.flat(2).join("\n").toLowerCase();
  return view.words.every((word) => text.includes(word));
}

/** @type {(view: View, spec: Spec, cases: Case[]) => Group[]} */
function groupsOf(view, spec, cases) {
  const clauses = view.byClause ? spec.clauses : [];
  /** @type {Map<string, Group>} */
  const groups = new Map(clauses.map((clause) => [clause.id, { id: clause.id, clause, cases: [] }]));
  for (const item of cases) {
    const cited = view.byClause && item.clauses.length > 0;
    for (const id of cited ? item.clauses : [`${item.name.split("/")[0]}/`]) {
      const group = groups.get(id) ?? { id, cases: [] };
      groups.set(id, group);
      group.cases.push(item);
    }
  }
  const everything = view.show === "all" && view.words.length === 0;
  return [...groups.values()].filter((group) => group.cases.length > 0 || (everything && group.clause?.untestable));
}

/** @type {(view: View, result: Result) => string} */
function outcomeWord(view, result) {
  if (result.refused) return "refuses";
  const [pass, fail] = view.data_only ? ["keeps data", "loses data"] : ["passes", "fails"];
  return { pass, fail, crash: "crashes", timeout: "times out", skip: "left out" }[result.outcome];
}

/**
 * How each implementation did on some cases, as tags.
 * @type {(view: View, cases: Case[], word?: (result: Result) => string) => HTMLElement}
 */
function marks(view, cases, word) {
  const tallies = view.runs.map((run) => {
    const ran = cases.map((item) => resultOf(item, run)).filter((result) => result.outcome !== "skip");
    return { name: data.runs[run].short, ran, failures: ran.filter(failed), refusals: ran.filter((result) => result.refused).length };
  });
  const tags = tallies.filter(({ ran }) => ran.length > 0).map(({ name, ran, failures, refusals }) => {
    const verb = view.data_only ? "lose data" : "fail";
    const score = failures.length > 0 ? `${failures.length} of ${ran.length} ${verb}` : `${ran.length - refusals} pass`;
    const said = word ? word(ran[0]) : score + (refusals > 0 ? `, ${refusals} refused` : "");
    const lossless = refusals > 0 ? "middling" : "good";
    const who = view.runs.length > 1 && element("span.who", `${name} `);
    return element(`span.tag.${failures.length > 0 ? "bad" : lossless}`, who, said);
  });
  return element("span.marks", ...(tags.length > 0 ? tags : [element("span.tag", "left out")]));
}

/**
 * A `details` element whose content is made when it is first opened.
 * @type {(kind: string, open: boolean, summary: HTMLElement[], content: () => (HTMLElement | false)[]) => HTMLElement}
 */
function disclosure(kind, open, summary, content) {
  const details = element(`details.${kind}`, element("summary", ...summary));
  const fill = () => details.append(element("div", ...content()));
  details.toggleAttribute("open", open);
  if (open) fill();
  else details.addEventListener("toggle", fill, { once: true });
  return details;
}

/** @type {(heading: string, fields: Fields | undefined) => HTMLElement | undefined} */
function valuePanel(heading, fields) {
  const rows = fields?.flatMap(([label, text]) => [element("dt", label), element("dd", element("pre", text))]);
  return rows && element("div", element("h4", heading), element("dl.value", ...rows));
}

/** @type {(diff: string | undefined) => HTMLElement | undefined} */
function diffPanel(diff) {
  /** @type {Record<string, string>} */
  const tags = { "-": "span.good", "+": "span.bad" };
  const lines = diff?.split("\n").map((line) => element(tags[line[0]] ?? "span", line));
  return lines && element("div", element("h4", "Diff: − expected, + answered"), element("pre.value.diff", ...lines));
}

/** @type {(view: View, item: Case, run: number) => HTMLElement | false} */
function answerOf(view, item, run) {
  const result = resultOf(item, run);
  const heading = `${data.runs[run].name} ${outcomeWord(view, result)}`;
  if (!failed(result) && !result.refused) {
    const ranByOthers = !SHOWS.skip(view.runs.map((other) => resultOf(item, other)));
    return result.outcome === "skip" && !ranByOthers && element("p.quiet", `${heading}: ${result.message ?? "skipped"}`);
  }
  return element(
    "div.answer",
    element("h4", heading),
    element("p.problem", result.message),
    result.known !== undefined && element("p", element("span.tag.middling", "known"), " ", result.known),
    result.drift !== undefined && element(result.drift[0] ? "p.problem" : "p.quiet", result.drift[1]),
    element("div.pair", valuePanel("Answer", result.answer), diffPanel(result.diff)),
  );
}

/** @type {(view: View, spec: Spec, item: Case) => (HTMLElement | false)[]} */
function caseDetails(view, spec, item) {
  const id = `${spec.id}/${item.name}`;
  const link = element("a", element("code", id));
  link.setAttribute("href", `#${new URLSearchParams({ q: id, run: control("run").value, show: "all", by: "topic" })}`);
  const cited = spec.clauses.filter((clause) => !view.data_only && item.clauses.includes(clause.id));
  /** @type {Fields | undefined} */
  const expected = view.data_only ? [["", "A refusal, or every value kept."]] : item.expect;
  return [
    element("div", link, ...cited.map((clause) => element("p.quiet", element("b", clause.place), `: ${clause.says}`))),
    item.input !== undefined && element("div.pair", valuePanel("Input", item.input), valuePanel("Expected", expected)),
    ...view.runs.map((run) => answerOf(view, item, run)),
  ];
}

/** @type {(name: string, level: string | undefined, says: string | undefined) => HTMLElement} */
function caption(name, level, says) {
  const tag = level !== undefined && level !== "must" && element("span.tag", level);
  return element("span.what", element("code", name), tag, element("span.says", says));
}

/** @type {(view: View, spec: Spec, group: Group, shown: number) => HTMLElement} */
function groupRow(view, spec, { id, clause, cases }, shown) {
  const caseRow = (/** @type {Case} */ item) => {
    const summary = [caption(item.name, item.level, item.about), marks(view, [item], (result) => outcomeWord(view, result))];
    return disclosure("case", shown <= OPEN_CASES, summary, () => caseDetails(view, spec, item));
  };
  // The score is of the whole group, so that a filter does not make a clause look worse than it is.
  const whole = spec.cases.filter((item) => (id.endsWith("/") ? item.name.startsWith(id) : item.clauses.includes(id)));
  const score = clause?.untestable ? element("span.marks", element("span.tag", "untestable")) : marks(view, whole);
  return disclosure("group", shown <= OPEN_GROUPS, [caption(id, clause?.level, clause?.says), score], () => [
    clause?.untestable !== undefined && element("p.quiet", clause.untestable),
    ...cases.map(caseRow),
  ]);
}

function draw() {
  const view = currentView();
  control("by").disabled = view.data_only;
  const found = view.specs.map((spec) => ({ spec, cases: spec.cases.filter((item) => matches(view, spec, item)) }));
  const shown = found.reduce((sum, { cases }) => sum + cases.length, 0);
  const sections = found.filter(({ cases }) => cases.length > 0).map(({ spec, cases }) => {
    const rows = groupsOf(view, spec, cases).map((group) => groupRow(view, spec, group, shown));
    const about = [spec.id, count(cases.length, "case"), spec.credit].filter(Boolean).join(" · ");
    return element("section", element("h3", spec.title), element("small", about), element("div.card", ...rows));
  });
  byId("list").replaceChildren(...sections);
  byId("count").textContent = shown > 0 ? `${count(shown, "case")} shown.` : "No case matches this filter.";
}

/** Sets the controls from the address. What it omits or gets wrong takes its default. */
function readAddress() {
  const wanted = new URLSearchParams(location.hash.slice(1));
  for (const name of CONTROLS) {
    const input = control(name);
    input.value = wanted.get(name) ?? "";
    if (input instanceof HTMLSelectElement && input.selectedIndex < 0) input.selectedIndex = 0;
  }
  const hasCases = (/** @type {string} */ show) => {
    const view = { ...currentView(), show };
    return view.specs.some((spec) => spec.cases.some((item) => matches(view, spec, item)));
  };
  // One library's maintainer comes for what is new.
  const defaults = data.runs.length === 1 ? ["red", "failed"] : ["failed"];
  if (!wanted.has("show")) control("show").value = defaults.find(hasCases) ?? "all";
  draw();
}

function followAddress() {
  if (!location.hash.includes("=")) return;
  readAddress();
  byId("cases").focus({ preventScroll: true });
  byId("cases").scrollIntoView();
}

function addChoices() {
  const everyone = runsOf("data-only").length > 0 ? "All that are held to a spec" : "All";
  for (const [choice, label] of [["all", everyone], ["data-only", "All that are held to no data lost"]]) {
    const runs = runsOf(choice);
    const options = runs.map((run) => new Option(data.runs[run].name, String(run)));
    if (runs.length > 1) options.unshift(new Option(label, choice));
    const group = element("optgroup", ...options);
    group.setAttribute("label", choice === "all" ? "Conformance" : "No data lost");
    if (runs.length > 0) control("run").append(group);
  }
  control("spec").append(...data.specs.map((spec) => new Option(spec.id, spec.id)));
}

addChoices();
form.hidden = false;
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", () => {
  draw();
  const chosen = CONTROLS.map((name) => [name, control(name).value]).filter(([, value]) => value);
  history.replaceState(null, "", `#${new URLSearchParams(chosen)}`);
});
addEventListener("hashchange", followAddress);
addEventListener("click", (event) => {
  // A link to the address that is already shown changes nothing, and so fires no event.
  if (event.target instanceof Element && event.target.closest("a")?.hash === location.hash) followAddress();
});
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target === control("q")) return;
  event.preventDefault();
  control("q").focus();
});
if (location.hash.includes("=")) followAddress();
else readAddress();
