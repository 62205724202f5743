// qs, with its default options.
import { load, serve } from "./protocol.mjs";

const qs = load("qs");

await serve(
  { name: "qs", notations: ["repeat", "append", "indices", "brackets"] },
  {
    "web-forms.urlencoded": ({ body }) => qs.parse(body),
    "web-forms.round-trip": ({ json }) => qs.parse(qs.stringify(JSON.parse(json))),
  },
);
