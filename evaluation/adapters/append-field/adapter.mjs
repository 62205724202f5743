// Adapter for append-field, which merges one entry at a time into an object.
import { createInterface } from "node:readline";
import appendField from "append-field";

const hello = {
  protocol: 1,
  name: "append-field",
  version: "2.0.0",
  ops: ["html-json.encode"],
  without: ["files"],
};

/** @param {{entries: {name: string, value: string | number | true}[]}} input */
function encode({ entries }) {
  // The library asks for a store without a prototype.
  const store = Object.create(null);
  for (const { name, value } of entries) appendField(store, name, value);
  return { json: JSON.stringify(store) };
}

// The library never refuses, so nothing is caught: an exception is a crash, and is reported as one.
createInterface({ input: process.stdin }).on("line", (line) => {
  const { id, op, input } = JSON.parse(line);
  const ok = op === "hello" ? hello : encode(input);
  process.stdout.write(JSON.stringify({ id, ok }) + "\n");
});
