// jquery.serializeJSON, with its default options.
import { open, show } from "./page.mjs";
import { refusing, serve } from "./protocol.mjs";

const window = await open("jquery", "jquery-serializejson");

/** @param {{html: string}} input */
function form({ html }) {
  return refusing(
    () => window.jQuery(show(window, html)).serializeJSON(),
    (error) => error.message.startsWith("serializeJSON ERROR"),
  );
}

await serve(
  { name: "jquery-serializejson", notations: ["append", "brackets", "rows"] },
  { "web-forms.form": form },
);
