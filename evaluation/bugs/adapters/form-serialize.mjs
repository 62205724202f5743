// form-serialize 0.4, in its `hash` mode.
import { open, show } from "./page.mjs";
import { load, serve } from "./protocol.mjs";

const serialize = load("form-serialize");
const window = await open();

await serve(
  {
    name: "form-serialize",
    notations: ["repeat", "append", "brackets"],
    // These releases have no option to keep an empty field.
    without: ["blank-values"],
  },
  { "web-forms.form": ({ html }) => serialize(show(window, html), { hash: true }) },
);
