import io
import json
import re

from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import render

from calcs.examples.verification import INTRODUCTION, verify_all
from calcs.models import Run
from calcs.runs import compare
from projects.access import Request, guard


def download(content: bytes, name: str, extension: str) -> FileResponse:
    """`name` may be anything that a user typed."""
    safe = re.sub(r"[^\w()&+,.-]+", " ", name).strip(" .")[:120] or "calculation"
    return FileResponse(io.BytesIO(content), as_attachment=True, filename=f"{safe}.{extension}")


def sheet(request: Request, pk: int) -> HttpResponse:
    run = guard(request, Run, pk)
    if not run.done:
        raise Http404
    return render(request, "calcs/run.html", {"run": run, "result": compare(run.wall, run)})


def calculation_file(request: Request, pk: int) -> FileResponse:
    run = guard(request, Run, pk)
    return download(json.dumps(run.calculation, indent=2, ensure_ascii=False).encode(), run.title, "json")


def verification(request: Request) -> HttpResponse:
    context = {"introduction": INTRODUCTION, "verifications": verify_all()}
    return render(request, "calcs/verification.html", context)
