// catberry-uri's `Query`. It reads a URI's query, in which a plus is no space, so no urlencoded.
import { load, serve } from "./protocol.mjs";

const { Query } = load("catberry-uri");

/** @param {{json: string}} input */
function roundTrip({ json }) {
  const query = new Query();
  query.values = JSON.parse(json);
  return new Query(query.toString()).values;
}

await serve({ name: "catberry-uri", notations: ["repeat"] }, { "web-forms.round-trip": roundTrip });
