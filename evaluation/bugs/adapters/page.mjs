// One jsdom page for the libraries that serialise a form. It loads nothing over the network.
import { readFileSync } from "node:fs";
import { load } from "./protocol.mjs";

const { JSDOM } = load("jsdom");

/**
 * Opens a page that has run these modules of the release as scripts.
 * @param {string[]} scripts
 * @returns {Promise<any>} Its window.
 */
export async function open(...scripts) {
  const options = { runScripts: "outside-only", url: "http://localhost/" };
  const { window } = new JSDOM("<!doctype html>", options);
  // The DOM Standard lets a caller leave out the type of an XPath result, and jsdom does not.
  const { prototype } = window.XPathExpression;
  const { evaluate } = prototype;
  prototype.evaluate = function (/** @type {Node} */ node, type = window.XPathResult.ANY_TYPE) {
    return evaluate.call(this, node, type);
  };
  await new Promise((loaded) => window.addEventListener("load", loaded));
  for (const script of scripts) window.eval(readFileSync(load.resolve(script), "utf8"));
  return window;
}

/**
 * Puts a form on the page, in place of the one before it.
 * @param {Window} window
 * @param {string} html
 */
export function show({ document }, html) {
  document.body.innerHTML = html;
  const form = document.querySelector("form");
  if (!form) throw new Error("the input has no form");
  return form;
}
