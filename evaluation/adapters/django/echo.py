"""Echo route for Django: `python echo.py PORT`.

"QueryDict objects" in its documentation promises `repeat`, through `lists()`, and no nesting.
"""

import sys
from base64 import b64encode

from django.conf import settings
from django.core.wsgi import get_wsgi_application
from django.http import HttpRequest, JsonResponse
from django.urls import path
from waitress import serve


def echo(request: HttpRequest) -> JsonResponse:
    fields: dict[str, list[object]] = {name: [*texts] for name, texts in request.POST.lists()}
    for name, files in request.FILES.lists():
        for file in files:
            body = b64encode(file.read()).decode()
            upload = {"name": file.name, "type": file.content_type, "body": body}
            fields.setdefault(name, []).append(upload)
    form = {name: values if len(values) > 1 else values[0] for name, values in fields.items()}
    return JsonResponse(form)


urlpatterns = [path("echo", echo)]

settings.configure(
    ROOT_URLCONF=__name__,
    ALLOWED_HOSTS=["127.0.0.1", "localhost"],
    # It sets Content-Length, without which the server closes the connection after every answer.
    MIDDLEWARE=["django.middleware.common.CommonMiddleware"],
)
serve(get_wsgi_application(), host="127.0.0.1", port=int(sys.argv[1]))
