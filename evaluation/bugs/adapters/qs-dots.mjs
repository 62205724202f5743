// qs, with the options that its README gives for dot notation.
import { load, serve } from "./protocol.mjs";

const qs = load("qs");
const options = { allowDots: true, encodeDotInKeys: true, decodeDotInKeys: true };

await serve(
  {
    name: "qs",
    notations: ["repeat", "append", "indices", "brackets", "dots"],
    without: ["prototype-names"],
  },
  {
    "web-forms.urlencoded": ({ body }) => qs.parse(body, options),
    "web-forms.round-trip": ({ json }) =>
      qs.parse(qs.stringify(JSON.parse(json), options), options),
  },
);
