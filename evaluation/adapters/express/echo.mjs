// Echo route for Express and multer: `node echo.mjs PORT`.
// With `extended`, body-parser's README defers to that of qs, which promises `repeat`, `append`,
// `indices` and `brackets`. multer's names all but `append`, which it has from append-field, and
// gives a file's field name as the form spells it, so there are no `nested-files`.
import express from "express";
import multer from "multer";

const app = express();
// By default multer reads names as Latin-1, and makes an array as long as any index asks.
const options = { defParamCharset: "utf8", limits: { fieldArrayIndexLimit: 10_000 } };
const upload = multer(options).any();

app.post(
  "/echo",
  express.urlencoded({ extended: true }),
  // multer's refusals carry no status, so Express would answer them with 500.
  (req, res, next) => upload(req, res, (error) => (error ? res.sendStatus(400) : next())),
  (req, res) => {
    const form = req.body ?? {};
    const files = Array.isArray(req.files) ? req.files : [];
    for (const { fieldname, originalname, mimetype, buffer } of files) {
      const file = { name: originalname, type: mimetype, body: buffer.toString("base64") };
      form[fieldname] = fieldname in form ? [form[fieldname], file].flat() : file;
    }
    res.json(form);
  },
);

app.listen(Number(process.argv[2]), "127.0.0.1", (error) => {
  if (error) throw error;
});
