// Conform's `parse`, with no schema.
import { load, serve } from "./protocol.mjs";
import { formData } from "./shapes.mjs";

const { parse } = load("@conform-to/dom");
const options = { resolve: (/** @type {unknown} */ value) => ({ value }) };

await serve(
  { name: "@conform-to/dom", notations: ["repeat", "indices", "dots"] },
  { "web-forms.entries": (input) => parse(formData(input), options).payload },
);
