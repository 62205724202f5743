// Adapter for busboy, with its default options. "Parser stream events" in its README promises an
// event for each field and file under the form's own name, which is `repeat` and no nesting.
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import busboy from "busboy";

const hello = {
  protocol: 1,
  name: "busboy",
  version: "1.6.0",
  ops: ["web-forms.urlencoded", "web-forms.multipart"],
  notations: ["repeat"],
};

/** @param {{body: string, content_type?: string, chunks?: string[]}} input */
async function parse({ body, content_type = "application/x-www-form-urlencoded", chunks }) {
  const pieces = chunks?.map((chunk) => Buffer.from(chunk, "base64")) ?? [Buffer.from(body)];
  const parser = busboy({ headers: { "content-type": content_type } });
  /** @type {Record<string, unknown[]>} */
  const fields = Object.create(null);
  /** @type {Promise<unknown>[]} */
  const reads = [];
  let cut = false;
  parser.on("field", (name, value, { nameTruncated, valueTruncated }) => {
    cut ||= nameTruncated || valueTruncated;
    (fields[name] ??= []).push(value);
  });
  parser.on("file", (name, stream, { filename = "", mimeType }) => {
    const file = { name: filename, type: mimeType, body: "" };
    (fields[name] ??= []).push(file);
    const read = buffer(stream).then((bytes) => (file.body = bytes.toString("base64")));
    reads.push(read.catch((error) => parser.destroy(error)));
  });
  await pipeline(Readable.from(pieces), parser);
  await Promise.all(reads);
  // The library says when a limit cut a field, and leaves the refusal to its caller.
  if (cut) throw new Error("a name or value is past its size limit");
  const data = Object.entries(fields).map(([name, all]) => [name, all.length > 1 ? all : all[0]]);
  return { ok: { json: JSON.stringify(Object.fromEntries(data)) } };
}

/** @param {Error} error */
function refusal(error) {
  // The library's own errors are plain ones. A TypeError or the like is a crash.
  if (error.constructor !== Error) throw error;
  return { error: { message: error.message } };
}

for await (const line of createInterface({ input: process.stdin })) {
  const { id, op, input } = JSON.parse(line);
  const answer = op === "hello" ? { ok: hello } : await parse(input).catch(refusal);
  process.stdout.write(JSON.stringify({ id, ...answer }) + "\n");
}
