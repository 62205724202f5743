// `parseSubmission`, of Conform's `future` interface, told to keep empty values.
import { load, serve } from "./protocol.mjs";
import { formData } from "./shapes.mjs";

const { parseSubmission } = load("@conform-to/dom/future");
const options = { stripEmptyValues: false };

await serve(
  { name: "@conform-to/dom", notations: ["repeat", "append", "indices", "dots"] },
  { "web-forms.entries": (input) => parseSubmission(formData(input), options).payload },
);
