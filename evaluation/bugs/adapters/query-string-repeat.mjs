// query-string before it became an ES module, with its default options.
import { load, serve } from "./protocol.mjs";

const { parse, stringify } = load("query-string");

await serve(
  { name: "query-string", notations: ["repeat"] },
  {
    "web-forms.urlencoded": ({ body }) => parse(body),
    "web-forms.round-trip": ({ json }) => parse(stringify(JSON.parse(json))),
  },
);
