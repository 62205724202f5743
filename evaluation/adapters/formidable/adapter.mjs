// Adapter for formidable. Its README, under "firstValues", says that each name has a list of its
// values, which is `repeat`, and it promises no nesting.
import { createInterface } from "node:readline";
import { Readable, Writable } from "node:stream";
import formidable, { errors } from "formidable";

const hello = {
  protocol: 1,
  name: "formidable",
  version: "3.5.4",
  ops: ["web-forms.urlencoded", "web-forms.multipart"],
  notations: ["repeat"],
};

/** @param {{body: string, content_type?: string, chunks?: string[]}} input */
async function parse({ body, content_type = "application/x-www-form-urlencoded", chunks }) {
  const pieces = chunks?.map((chunk) => Buffer.from(chunk, "base64")) ?? [Buffer.from(body)];
  /** @type {any} A stream with headers is all that the library needs of a request. */
  const request = Readable.from(pieces);
  request.headers = { "content-type": content_type, "transfer-encoding": "chunked" };
  /** @type {Map<unknown, Buffer[]>} */
  const contents = new Map();
  const [fields, files] = await formidable({
    // Files stay in memory, so that no result depends on the disk's timing.
    fileWriteStreamHandler(file) {
      /** @type {Buffer[]} */
      const written = [];
      contents.set(file, written);
      return new Writable({ write: (bytes, _, done) => (written.push(bytes), done()) });
    },
  }).parse(request);

  /** @type {Map<string, unknown[]>} */
  const form = new Map(Object.entries(fields).map(([name, values = []]) => [name, values]));
  for (const [name, list = []] of Object.entries(files)) {
    const uploads = list.map((file) => ({
      name: file.originalFilename ?? "",
      type: file.mimetype,
      body: Buffer.concat(contents.get(file) ?? []).toString("base64"),
    }));
    form.set(name, [...(form.get(name) ?? []), ...uploads]);
  }
  const data = [...form].map(([name, all]) => [name, all.length > 1 ? all : all[0]]);
  return { ok: { json: JSON.stringify(Object.fromEntries(data)) } };
}

/** @param {Error} error */
function refusal(error) {
  if (!(error instanceof errors.default)) throw error;
  return { error: { message: error.message } };
}

for await (const line of createInterface({ input: process.stdin })) {
  const { id, op, input } = JSON.parse(line);
  const answer = op === "hello" ? { ok: hello } : await parse(input).catch(refusal);
  process.stdout.write(JSON.stringify({ id, ...answer }) + "\n");
}
