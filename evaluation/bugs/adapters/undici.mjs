// undici's `Response.formData`.
import { load, refusing, serve } from "./protocol.mjs";
import { grouped, pieces } from "./shapes.mjs";

const { Response } = load("undici");

/**
 * @param {string} type
 * @param {string | Buffer} body
 */
function parse(type, body) {
  const response = new Response(body, { headers: { "content-type": type } });
  // The Fetch Standard rejects a body that cannot be parsed with a TypeError.
  return refusing(
    async () => grouped(await response.formData()),
    (error) => error instanceof TypeError,
  );
}

await serve(
  { name: "undici", notations: ["repeat"] },
  {
    "web-forms.urlencoded": ({ body }) => parse("application/x-www-form-urlencoded", body),
    "web-forms.multipart": (input) => parse(input.content_type, Buffer.concat(pieces(input))),
  },
);
