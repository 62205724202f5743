// multer, with files kept in memory. Its interface changed with 1.0.
import { load, Refusal, serve } from "./protocol.mjs";
import { grouped, pass, pieces, request } from "./shapes.mjs";

const multer = load("multer");

/** @param {{name: string}[]} fields The file fields, which 1.0 and later must be told. */
function middleware(fields) {
  return multer.memoryStorage
    ? multer({ storage: multer.memoryStorage() }).fields(fields)
    : multer({ inMemory: true, includeEmptyFields: true, putSingleFilesInArray: true });
}

/**
 * An application knows its file fields. This one learns each from multer's complaint.
 * @param {import("./shapes.mjs").Multipart} input
 */
async function upload(input) {
  /** @type {{name: string}[]} */
  const fields = [];
  for (;;) {
    const incoming = request(input.content_type, pieces(input));
    const error = await pass(middleware(fields), incoming);
    if (!error) return incoming;
    const known = fields.some(({ name }) => name === error.field);
    if (error.code !== "LIMIT_UNEXPECTED_FILE" || known) throw new Refusal(error.message);
    fields.push({ name: error.field });
  }
}

/** @param {import("./shapes.mjs").Multipart} input */
async function multipart(input) {
  const { body, files } = await upload(input);
  /** @type {[string, unknown][]} */
  const uploads = Object.values(files ?? {})
    .flat()
    .map(({ fieldname, originalname, mimetype, buffer }) => [
      fieldname,
      { name: originalname, type: mimetype, body: buffer.toString("base64") },
    ]);
  // Text and files are kept apart, so a name that has both gets its text first.
  const shared = new Set(uploads.map(([name]) => name));
  /** @type {[string, unknown][]} */
  const texts = Object.entries(body ?? {}).flatMap(([name, value]) =>
    (shared.has(name) ? [value].flat() : [value]).map(
      (item) => /** @type {[string, unknown]} */ ([name, item]),
    ),
  );
  return grouped([...texts, ...uploads]);
}

await serve(
  {
    name: "multer",
    notations: ["repeat", "append", "indices", "brackets"],
    // `req.files` is keyed by the whole name of the field.
    without: ["nested-files"],
  },
  { "web-forms.multipart": multipart },
);
