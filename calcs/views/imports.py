from django.contrib import messages
from django.core.paginator import Paginator
from django.http import FileResponse, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_POST

from calcs.forms.imports import ImportForm
from calcs.importing import services
from calcs.importing.stored import hold, table_of
from projects.access import Request, guard, may_edit
from projects.models import ForceImport, Project, Role, Wall
from projects.tables import MOST_BYTES, MOST_ROWS, TEMPLATE_CSV, Answers, TableError
from projects.views import go_to

from .runs import download


def upload(request: Request, pk: int) -> HttpResponse:
    """A question about the file is answered on the same page, which still holds the file: the server keeps none."""
    project = guard(request, Project, pk, Role.ENGINEER)
    current = project.imports.filter(state=ForceImport.State.CURRENT).defer("summary")
    context: dict[str, object] = {
        "project": project,
        "current": current,
        "most_bytes": MOST_BYTES,
        "most_rows": MOST_ROWS,
    }
    if request.method != "POST":
        return render(request, "calcs/import_upload.html", context)

    file, pasted = request.FILES.get("file"), request.POST.get("pasted", "")
    answers = Answers(*(request.POST.get(key, "") for key in Answers._fields))
    replaces = next((each for each in current if str(each.pk) == request.POST.get("replaces")), None)
    try:
        if bool(file) == bool(pasted.strip()):
            raise TableError("Choose a file or paste a table" + (", but not both." if file else "."))
        if current and request.POST.get("replaces") != "none" and not replaces:
            raise TableError("Say whether this table replaces an earlier one or adds to it.")
        name, content = (
            (file.name or "", file.read(MOST_BYTES + 1)) if file else ("Pasted table", pasted.encode())
        )
        return go_to(request, hold(project, request.user, name, content, answers, replaces))
    except TableError as error:
        asked = {question.key for question in error.questions}
        answered = {
            key: value for key, value in answers._asdict().items() if value and asked and key not in asked
        }
        return render(request, "calcs/import_questions.html", {"error": error, "answered": answered})


def template(request: Request) -> FileResponse:
    return download(TEMPLATE_CSV, "Wallcalc forces", "csv")


def detail(request: Request, pk: int) -> HttpResponse:
    source = guard(request, ForceImport, pk, Role.ENGINEER if request.method == "POST" else None)
    context = {
        "source": source,
        "project": source.project,
        "may_edit": may_edit(request.user, source.project),
    }
    if source.state != ForceImport.State.PENDING:
        if request.method == "POST":
            return go_to(request, source)
        return render(
            request, "calcs/import.html", context | {"read": source.summary, "walls": source.summary["walls"]}
        )
    table = table_of(source)
    form = ImportForm(source, table, request.POST if request.method == "POST" else None)
    confirmed = request.POST.get("action") == "import"
    if confirmed and form.save(request.user):
        messages.success(request, f"“{source}” is imported, and its walls are being checked.")
        return go_to(request, "schedule", source.project_id)
    context |= {"form": form, "read": services.describe(table), "walls": form.walls, "show_errors": confirmed}
    return render(request, "calcs/import_preview.html", context)


@require_POST
def remove(request: Request, pk: int) -> HttpResponse:
    source = guard(request, ForceImport, pk, Role.ENGINEER)
    services.remove(source, request.user)
    return go_to(request, source.project)


def wall_cases(request: Request, pk: int) -> HttpResponse:
    wall = guard(request, Wall, pk)
    cases = wall.load_cases.exclude(imported=None).select_related("storey", "imported__source")
    page = Paginator(cases.defer("imported__source__summary"), 500).get_page(request.GET.get("page"))
    return render(request, "calcs/imported_cases.html", {"wall": wall, "page": page})
