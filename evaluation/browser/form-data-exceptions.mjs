// The cases on which Chromium is known to differ from the reference, each with the reason and with
// what Chromium gives. Any other answer still fails.

/** @type {Record<string, {reason: string, chromium: import("./browser-form-data.mjs").Entry[]}>} */
export const EXCEPTIONS = {
  "html-json/fair/control-after-a-datalist": {
    reason: "HTML leaves out the controls in a datalist, and Chromium sends them; the case accepts both.",
    chromium: [
      { name: "a", value: "x" },
      { name: "b", value: "y" },
      { name: "c", value: "z" },
    ],
  },
  "html-json/fair/radio-with-a-dangling-form": {
    reason: "Chromium lets a radio button of no form uncheck one of the form around it; the case accepts both.",
    chromium: [{ name: "b", value: "x" }],
  },
  "html-json/form-controls/control-in-datalist": {
    reason: "HTML leaves out the controls in a datalist, and Chromium sends them.",
    chromium: [
      { name: "animal", value: "dahut" },
      { name: "fallback", value: "cat" },
      { name: "after", value: "x" },
    ],
  },
  "html-json/form-dates/css-colours": {
    reason: "HTML has taken CSS colours since 2024; the reference keeps to 2014, and the case accepts both.",
    chromium: [
      { name: "a", value: "#ff0000" },
      { name: "b", value: "#00ff00" },
    ],
  },
  "html-json/form-numbers/too-large-for-a-double": {
    reason: "Chromium blanks a valid number that no double holds; the reference keeps it, and the case accepts both.",
    chromium: [{ name: "a", value: "" }],
  },
  "html-json/form-parsing/nesting-past-the-limit": {
    reason: "The reference refuses at its limit on depth, where Chromium flattens the tree.",
    chromium: [{ name: "a", value: "x" }],
  },
  "html-json/form-parsing/formatting-reopened-without-end": {
    reason: "The reference refuses at its limit on the size of the tree, and Chromium has none.",
    chromium: [],
  },
};
