// Hono's `parseBody`, told to keep all the values of a name. It starts from a `FormData`.
import { load, serve } from "./protocol.mjs";
import { formData } from "./shapes.mjs";

const { parseBody } = load("hono/utils/body");
const headers = new Headers({ "content-type": "multipart/form-data" });

await serve(
  { name: "hono", notations: ["repeat"] },
  {
    "web-forms.entries": (input) =>
      parseBody({ headers, formData: async () => formData(input) }, { all: true }),
  },
);
