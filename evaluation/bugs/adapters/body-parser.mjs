// body-parser's extended urlencoded middleware.
import { load, Refusal, serve } from "./protocol.mjs";
import { pass, request } from "./shapes.mjs";

const middleware = load("body-parser").urlencoded({ extended: true });

/** @param {{body: string}} input */
async function urlencoded({ body }) {
  const incoming = request("application/x-www-form-urlencoded", [Buffer.from(body)]);
  const error = await pass(middleware, incoming);
  if (error) throw error.status < 500 ? new Refusal(error.message) : error;
  return incoming.body;
}

await serve(
  { name: "body-parser", notations: ["repeat", "append", "indices", "brackets"] },
  { "web-forms.urlencoded": urlencoded },
);
