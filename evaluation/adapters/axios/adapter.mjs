// Adapter for axios's formToJSON. "Converting FormData to JSON" in its README promises `dots`,
// `brackets`, `append` and `repeat` by example, and `indices` as bracket notation for arrays.
import { createInterface } from "node:readline";
import axios from "axios";

const hello = {
  protocol: 1,
  name: "axios",
  version: "1.22.0",
  ops: ["web-forms.entries"],
  notations: ["repeat", "append", "indices", "brackets", "dots"],
};

/** @typedef {{name: string, type: string, body: string}} Upload */

/** @param {{entries: {name: string, value: string, file?: Upload}[]}} input */
function convert({ entries }) {
  const form = new FormData();
  // The library only moves a File, so each is written out as the entry that it was made from.
  /** @type {Map<unknown, Upload>} */
  const uploads = new Map();
  for (const { name, value, file } of entries) {
    const entry = file ? new File([Buffer.from(file.body, "base64")], file.name, file) : value;
    if (file) uploads.set(entry, file);
    form.append(name, entry);
  }
  try {
    const json = JSON.stringify(axios.formToJSON(form), (_, value) => uploads.get(value) ?? value);
    return { ok: { json } };
  } catch (error) {
    if (!axios.isAxiosError(error)) throw error;
    return { error: { message: error.message } };
  }
}

createInterface({ input: process.stdin }).on("line", (line) => {
  const { id, op, input } = JSON.parse(line);
  const answer = op === "hello" ? { ok: hello } : convert(input);
  process.stdout.write(JSON.stringify({ id, ...answer }) + "\n");
});
