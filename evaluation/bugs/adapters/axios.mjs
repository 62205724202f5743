// axios's `formToJSON`.
import { load, refusing, serve } from "./protocol.mjs";
import { formData } from "./shapes.mjs";

const axios = load("axios");

await serve(
  {
    name: "axios",
    notations: ["repeat", "append", "indices", "brackets", "dots"],
    // Its README has an example in which spaces nest.
    without: ["spaces-in-names"],
  },
  {
    "web-forms.entries": (input) =>
      refusing(() => axios.formToJSON(formData(input)), axios.isAxiosError),
  },
);
