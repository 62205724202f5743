// Express 4's `req.query`, which holds the fields of a form sent with GET.
import { load, serve } from "./protocol.mjs";

const parse = load("express")().get("query parser fn");

await serve(
  { name: "express", notations: ["repeat", "append", "indices", "brackets"] },
  { "web-forms.urlencoded": ({ body }) => parse(body) },
);
