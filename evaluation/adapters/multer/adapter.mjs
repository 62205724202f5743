// Adapter for multer, with its default options. Its README promises `brackets` and `indices` under
// "limits" (`a[b][c]`, `a[3]`), and `repeat` under ".array". It never mentions `a[]`. "File
// information" gives a file's field name as the form spells it, so there are no `nested-files`.
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { promisify } from "node:util";
import multer from "multer";

const hello = {
  protocol: 1,
  name: "multer",
  version: "2.5.0",
  ops: ["web-forms.multipart"],
  notations: ["repeat", "indices", "brackets"],
  without: ["nested-files"],
};

const upload = promisify(multer().any());

/** @param {{content_type: string, chunks: string[]}} input */
async function parse({ content_type, chunks }) {
  /** @type {any} A stream with headers is all that the library needs of a request. */
  const request = Readable.from(chunks.map((chunk) => Buffer.from(chunk, "base64")));
  request.headers = { "content-type": content_type, "transfer-encoding": "chunked" };
  await upload(request, /** @type {any} */ ({}));
  const { body: form = {}, files = [] } = request;
  for (const { fieldname, originalname, mimetype, buffer } of files) {
    const file = { name: originalname, type: mimetype, body: buffer.toString("base64") };
    form[fieldname] = fieldname in form ? [form[fieldname], file].flat() : file;
  }
  return { ok: { json: JSON.stringify(form) } };
}

/** @param {Error} error */
function refusal(error) {
  // The library passes on busboy's errors, which are plain ones. A TypeError or the like is a crash.
  if (!(error.constructor === Error || error instanceof multer.MulterError)) throw error;
  return { error: { message: error.message } };
}

for await (const line of createInterface({ input: process.stdin })) {
  const { id, op, input } = JSON.parse(line);
  const answer = op === "hello" ? { ok: hello } : await parse(input).catch(refusal);
  process.stdout.write(JSON.stringify({ id, ...answer }) + "\n");
}
