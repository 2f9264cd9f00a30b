from django.urls import path

from .views import projects, runs, walls

urlpatterns = [
    path("projects/new/", projects.create, name="project-create"),
    path("projects/<int:pk>/", projects.overview, name="project"),
    path("projects/<int:pk>/edit/", projects.edit, name="project-edit"),
    path("projects/<int:pk>/check/", projects.check_all, name="project-check"),
    path("projects/<int:pk>/walls/new/<slug:method>/", walls.add, name="wall-add"),
    path("walls/<int:pk>/", walls.edit, name="wall"),
    path("walls/<int:pk>/check/", walls.check, name="wall-check"),
    path("walls/<int:pk>/copy/", walls.copy, name="wall-copy"),
    path("walls/<int:pk>/delete/", walls.delete, name="wall-delete"),
    path("runs/<int:pk>/", runs.sheet, name="run"),
    path("runs/<int:pk>/calculation.json", runs.calculation_file, name="run-file"),
    path("verification/", runs.verification, name="verification"),
    # Pieces of pages, for htmx.
    path("parts/projects/<int:pk>/walls/", projects.overview, {"template": "calcs/walls.html"}, name="walls"),
    path("parts/projects/<int:pk>/preview/<slug:method>/", walls.preview_new, name="wall-preview-new"),
    path("parts/walls/<int:pk>/preview/", walls.preview, name="wall-preview"),
    path("parts/walls/<int:pk>/status/", walls.status, name="wall-status"),
    path("parts/runs/<int:pk>/", runs.sheet, {"template": "calcs/run_sheet.html"}, name="run-sheet"),
]
