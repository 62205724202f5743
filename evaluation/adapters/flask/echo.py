"""Echo route for Flask: `python echo.py PORT`.

`form` and `files` are each a MultiDict, whose documentation promises `repeat` and no nesting.
"""

import json
import sys
from base64 import b64encode

from flask import Flask, Response, request
from waitress import serve

app = Flask(__name__)


@app.post("/echo")
def echo() -> Response:
    fields: dict[str, list[object]] = {name: [*texts] for name, texts in request.form.lists()}
    for name, file in request.files.items(multi=True):
        body = b64encode(file.read()).decode()
        upload = {"name": file.filename, "type": file.content_type or "", "body": body}
        fields.setdefault(name, []).append(upload)
    form = {name: values if len(values) > 1 else values[0] for name, values in fields.items()}
    # Flask's own JSON sorts the keys, which fails on a part whose name could not be read.
    return Response(json.dumps(form), mimetype="application/json")


# Flask's own server closes the connection after every answer.
serve(app, host="127.0.0.1", port=int(sys.argv[1]))
