// ufo's `parseQuery` and `stringifyQuery`.
import { load, serve } from "./protocol.mjs";

const { parseQuery, stringifyQuery } = load("ufo");

await serve(
  { name: "ufo", notations: ["repeat"] },
  {
    "web-forms.urlencoded": ({ body }) => parseQuery(body),
    "web-forms.round-trip": ({ json }) => parseQuery(stringifyQuery(JSON.parse(json))),
  },
);
