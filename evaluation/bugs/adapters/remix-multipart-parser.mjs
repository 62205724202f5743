// Remix's streaming multipart parser.
import { load, Refusal, refusing, serve } from "./protocol.mjs";
import { grouped, pieces } from "./shapes.mjs";

const name = "@remix-run/multipart-parser";
const { getMultipartBoundary, MultipartParseError, MultipartParser } = load(name);

/** @param {any} part */
function value(part) {
  if (!part.isFile) return part.text;
  const body = Buffer.from(part.bytes).toString("base64");
  return { name: part.filename ?? "", type: part.mediaType ?? "", body };
}

/** @param {import("./shapes.mjs").Multipart} input */
function multipart(input) {
  const boundary = getMultipartBoundary(input.content_type);
  if (boundary === null) throw new Refusal("no boundary");
  const parser = new MultipartParser(boundary);
  const parts = pieces(input).flatMap((piece) => [...parser.write(new Uint8Array(piece))]);
  parser.finish();
  return grouped(parts.map((part) => [part.name ?? "", value(part)]));
}

await serve(
  { name, notations: ["repeat"] },
  {
    "web-forms.multipart": (input) =>
      refusing(
        () => multipart(input),
        (error) => error instanceof MultipartParseError,
      ),
  },
);
