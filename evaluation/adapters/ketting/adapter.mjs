// Adapter for ketting, a hypermedia client that claims base HAL-FORMS and none of its extensions.
import { createInterface } from "node:readline";
import { Client } from "ketting";

const hello = {
  protocol: 1,
  name: "ketting",
  version: "8.0.0",
  ops: ["hal-forms.submit"],
  without: ["absent-values", "dotted-paths", "files", "multipart", "uri-list"],
};

/**
 * @param {{document: string, template: string, base_url: string,
 *   values: Record<string, unknown>}} input
 */
async function submit({ document, template, base_url, values }) {
  let sent;
  // The request is recorded in place of being sent.
  globalThis.fetch = async (resource) => {
    const request = new Request(resource);
    const body = request.body && (await request.text());
    const content_type = request.headers.get("content-type");
    sent = { method: request.method, url: request.url, content_type, body };
    return new Response(null, { status: 204 });
  };
  const headers = { "content-type": "application/prs.hal-forms+json" };
  const response = new Response(document, { headers });
  const state = await new Client(base_url).getStateForResponse(base_url, response);
  // Where the protocol's `default` is no key, it asks for the library's own default.
  const unnamed = template === "default" && !state.hasAction(template);
  await state.action(unnamed ? undefined : template).submit(values);
  return sent;
}

/** @param {NodeJS.ErrnoException} error */
function refusal(error) {
  // The library refuses by throwing. A TypeError is a slip, unless it rejects a URL.
  if (error.name === "TypeError" && error.code !== "ERR_INVALID_URL") throw error;
  return { error: { message: error.message } };
}

for await (const line of createInterface({ input: process.stdin })) {
  const { id, op, input } = JSON.parse(line);
  const result = op === "hello" ? Promise.resolve(hello) : submit(input);
  const answer = await result.then((ok) => ({ ok }), refusal);
  process.stdout.write(JSON.stringify({ id, ...answer }) + "\n");
}
