// The protocol loop of the Node adapters. Each takes one argument: the folder of a release.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";

if (process.argv.length !== 3) throw new Error("give the folder that a release is installed in");
const release = resolve(process.argv[2]);

/** Loads a module from the release's folder. */
export const load = createRequire(join(release, "package.json"));

/** A library's deliberate error. Any other exception ends the process. */
export class Refusal extends Error {}

/**
 * Calls the library, and makes a refusal of an error that it means to throw.
 * @template T
 * @param {() => T | Promise<T>} call
 * @param {(error: any) => boolean} deliberate
 * @returns {Promise<T>}
 */
export async function refusing(call, deliberate) {
  try {
    return await call();
  } catch (error) {
    throw deliberate(error) ? new Refusal(String(error)) : error;
  }
}

/**
 * Writes data as JSON. A replacer cannot wait for a `File`, so a first pass only finds them.
 * @param {unknown} data
 */
async function toJson(data) {
  /** @type {Map<File, object>} */
  const files = new Map();
  const text = JSON.stringify(data, (_, value) => {
    if (value instanceof File) files.set(value, {});
    return value;
  });
  if (files.size === 0) return text;
  for (const file of files.keys()) {
    const body = Buffer.from(await file.arrayBuffer()).toString("base64");
    files.set(file, { name: file.name, type: file.type, body });
  }
  return JSON.stringify(data, (_, value) => files.get(value) ?? value);
}

/**
 * Answers requests until the input ends.
 * @param {{name: string, notations: string[], without?: string[]}} claims `name` is the package's.
 * @param {Record<string, (input: any) => unknown>} operations Each gives the parsed data.
 */
export async function serve(claims, operations) {
  const manifest = join(release, "node_modules", claims.name, "package.json");
  const { version } = JSON.parse(readFileSync(manifest, "utf8"));
  const hello = { protocol: 1, version, ops: Object.keys(operations), ...claims };
  for await (const line of createInterface({ input: process.stdin })) {
    const { id, op, input } = JSON.parse(line);
    let answer;
    try {
      answer = { ok: op === "hello" ? hello : { json: await toJson(await operations[op](input)) } };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      answer = { error: { message: error.message } };
    }
    process.stdout.write(JSON.stringify({ id, ...answer }) + "\n");
  }
}
