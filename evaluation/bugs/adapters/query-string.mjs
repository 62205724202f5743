// query-string, in its `comma` format. That is none of the notations, so it counts as flat.
import { load, serve } from "./protocol.mjs";

const { parse, stringify } = load("query-string").default;
const options = { arrayFormat: "comma" };

await serve(
  { name: "query-string", notations: [] },
  { "web-forms.round-trip": ({ json }) => parse(stringify(JSON.parse(json), options), options) },
);
