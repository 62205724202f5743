// htmx's json-enc extension: the body that htmx would send for a form.
import { open, show } from "./page.mjs";
import { serve } from "./protocol.mjs";

const window = await open("htmx.org/dist/htmx.js", "htmx-ext-json-enc/json-enc.js");

/** @type {string[]} */
const bodies = [];
// The request is caught here, and goes nowhere.
window.XMLHttpRequest.prototype.send = (/** @type {string} */ body) => bodies.push(body);

/** @param {{html: string}} input */
function form({ html }) {
  const source = show(window, html);
  source.setAttribute("hx-ext", "json-enc");
  window.htmx.ajax("POST", "/", { source });
  const body = bodies.pop();
  if (body === undefined) throw new Error("htmx sent no request");
  return JSON.parse(body);
}

await serve({ name: "htmx-ext-json-enc", notations: ["repeat"] }, { "web-forms.form": form });
