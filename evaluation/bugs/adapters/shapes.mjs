// Translations between the protocol's shapes and those that Node libraries take and give.
import { Readable } from "node:stream";

/** @typedef {{content_type: string, chunks: string[]}} Multipart */
/** @typedef {{name: string, type: string, body: string}} Upload */
/** @typedef {{name: string, value: string} | {name: string, file: Upload}} Entry */

/** @param {Multipart} input */
export function pieces({ chunks }) {
  return chunks.map((chunk) => Buffer.from(chunk, "base64"));
}

/**
 * A POST as middleware sees it, whose body arrives in exactly these pieces.
 * @param {string} type
 * @param {Buffer[]} body
 * @returns {Readable & {body?: any, files?: any}}
 */
export function request(type, body) {
  const length = body.reduce((sum, piece) => sum + piece.length, 0);
  const headers = { "content-type": type, "content-length": String(length) };
  return Object.assign(Readable.from(body), { method: "POST", headers });
}

/**
 * Runs Connect-style middleware to its end.
 * @param {(request: Readable, response: object, next: (error?: unknown) => void) => void} middleware
 * @param {Readable} incoming
 * @returns {Promise<any>} The error that it passed on, if any.
 */
export function pass(middleware, incoming) {
  return new Promise((next) => middleware(incoming, {}, next));
}

/** @param {{entries: Entry[]}} input */
export function formData({ entries }) {
  const form = new FormData();
  for (const entry of entries) {
    if ("file" in entry) {
      const { name, type, body } = entry.file;
      form.append(entry.name, new File([Buffer.from(body, "base64")], name, { type }));
    } else {
      form.append(entry.name, entry.value);
    }
  }
  return form;
}

/**
 * A multi-valued map as data: a lone value as it is, and several as a list.
 * @param {Iterable<[string, unknown]>} pairs
 */
export function grouped(pairs) {
  /** @type {Map<string, unknown[]>} */
  const lists = new Map();
  for (const [name, value] of pairs) {
    const list = lists.get(name);
    if (list) list.push(value);
    else lists.set(name, [value]);
  }
  // `fromEntries` defines its keys, so `__proto__` is a name like any other.
  return Object.fromEntries(
    [...lists].map(([name, list]) => [name, list.length === 1 ? list[0] : list]),
  );
}
