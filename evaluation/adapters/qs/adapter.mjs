// Adapter for qs, with its default options. Its README promises `brackets` and `repeat` in "Parsing
// Objects", which also says that names of Object.prototype are ignored, and `append` and `indices`
// in "Parsing Arrays". It shows `a[][b]` once, but not where a second row starts, so no `rows`.
import { createInterface } from "node:readline";
import qs from "qs";

const hello = {
  protocol: 1,
  name: "qs",
  version: "6.17.2",
  ops: ["web-forms.urlencoded", "web-forms.round-trip"],
  notations: ["repeat", "append", "indices", "brackets"],
  without: ["prototype-names"],
};

/**
 * @param {string} op
 * @param {{body: string, json: string}} input
 */
function parse(op, { body, json }) {
  const fields = op === "web-forms.round-trip" ? qs.stringify(JSON.parse(json)) : body;
  return { json: JSON.stringify(qs.parse(fields)) };
}

// By default the library never refuses, so nothing is caught: an exception is a crash.
createInterface({ input: process.stdin }).on("line", (line) => {
  const { id, op, input } = JSON.parse(line);
  const ok = op === "hello" ? hello : parse(op, input);
  process.stdout.write(JSON.stringify({ id, ok }) + "\n");
});
