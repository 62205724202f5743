// Adapter for query-string, with its default options. Its readme promises `repeat` under
// "arrayFormat" (the default, 'none'), and rules out the rest under "Nesting".
import { createInterface } from "node:readline";
import queryString from "query-string";

const hello = {
  protocol: 1,
  name: "query-string",
  version: "9.5.1",
  ops: ["web-forms.urlencoded", "web-forms.round-trip"],
  notations: ["repeat"],
};

/**
 * @param {string} op
 * @param {{body: string, json: string}} input
 */
function parse(op, { body, json }) {
  const fields = op === "web-forms.round-trip" ? queryString.stringify(JSON.parse(json)) : body;
  return { json: JSON.stringify(queryString.parse(fields)) };
}

// The library never refuses, so nothing is caught: an exception is a crash.
createInterface({ input: process.stdin }).on("line", (line) => {
  const { id, op, input } = JSON.parse(line);
  const ok = op === "hello" ? hello : parse(op, input);
  process.stdout.write(JSON.stringify({ id, ok }) + "\n");
});
