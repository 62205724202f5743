// `parseSubmission`, of Conform's `future` interface, told to keep empty values.
import { load, refusing, serve } from "./protocol.mjs";
import { formData } from "./shapes.mjs";

const { parseSubmission } = load("@conform-to/dom/future");
const options = { stripEmptyValues: false };

await serve(
  { name: "@conform-to/dom", notations: ["repeat", "append", "indices", "dots"] },
  {
    "web-forms.entries": (input) =>
      refusing(
        () => parseSubmission(formData(input), options).payload,
        // It rejects a name with a plain Error; a slip of its own would be a TypeError.
        (error) => error.constructor === Error,
      ),
  },
);
