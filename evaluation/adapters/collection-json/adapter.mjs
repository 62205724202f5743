// Adapter for collection-json, a client that claims base Collection+JSON and not Collection.next.
import http from "node:http";
import https from "node:https";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";

const { Collection } = createRequire(import.meta.url)("collection-json");

const hello = {
  protocol: 1,
  name: "collection-json",
  version: "0.2.1",
  ops: ["collection-next.query", "collection-next.submit"],
  without: ["files", "next-extensions"],
};

/**
 * Fills in a query or a template, and records its request in place of sending it.
 * @param {{set(name: string, value: unknown): void, submit(done: (error: Error) => void): void}} form
 * @param {Record<string, unknown>} values
 * @returns {Promise<{method: string, url: string, content_type?: string, body: string}>}
 */
function send(form, values) {
  return new Promise((resolve, reject) => {
    /** @param {{method: string, href: string, headers: Record<string, string>}} options */
    function request({ method, href: url, headers }) {
      const content_type = headers["content-type"];
      const stream = new PassThrough();
      text(stream).then((body) => resolve({ method, url, content_type, body }));
      return stream;
    }
    for (const transport of [http, https]) Object.assign(transport, { request });
    for (const [name, value] of Object.entries(values)) form.set(name, value);
    form.submit(reject);
  });
}

/**
 * @param {string} op
 * @param {{document: string, values: Record<string, unknown>, rel?: string, method?: string,
 *   item?: string}} input
 */
async function run(op, { document, values, rel, method, item }) {
  const collection = new Collection(JSON.parse(document));
  if (op === "collection-next.submit") {
    if (method !== "PUT") return send(collection.template(), values);
    return send((item ? collection.item(item) : collection.items[0]).edit(), values);
  }
  const query = collection.query(rel);
  if (!query) throw new Error(`no query has the rel ${rel}`);
  return { url: (await send(query, values)).url };
}

/** @param {Error} error */
function refusal(error) {
  // The library refuses with a plain Error. A TypeError is a slip, and is reported as a crash.
  if (error instanceof TypeError) throw error;
  return { error: { message: error.message } };
}

for await (const line of createInterface({ input: process.stdin })) {
  const { id, op, input } = JSON.parse(line);
  const result = op === "hello" ? Promise.resolve(hello) : run(op, input);
  const answer = await result.then((ok) => ({ ok }), refusal);
  process.stdout.write(JSON.stringify({ id, ...answer }) + "\n");
}
