from django.urls import path

from .views import imports, projects, runs, schedule, walls

urlpatterns = [
    path("projects/new/", projects.create, name="project-create"),
    path("projects/<int:pk>/", projects.overview, name="project"),
    path("projects/<int:pk>/edit/", projects.edit, name="project-edit"),
    path("projects/<int:pk>/check/", projects.check_all, name="project-check"),
    path("projects/<int:pk>/walls/new/<slug:method>/", walls.add, name="wall-add"),
    path("projects/<int:pk>/schedule/", schedule.overview, name="schedule"),
    path("projects/<int:pk>/schedule/act/", schedule.act, name="walls-act"),
    path("projects/<int:pk>/schedule/edit/", schedule.edit_many, name="walls-edit"),
    path("projects/<int:pk>/sizing/", schedule.sizing, name="sizing"),
    path("projects/<int:pk>/plan/", schedule.plan, name="plan"),
    path("projects/<int:pk>/imports/new/", imports.upload, name="import-upload"),
    path("imports/template.csv", imports.template, name="import-template"),
    path("imports/<int:pk>/", imports.detail, name="import"),
    path("imports/<int:pk>/remove/", imports.remove, name="import-remove"),
    path("walls/<int:pk>/imported/", imports.wall_cases, name="wall-cases"),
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
    path("parts/projects/<int:pk>/progress/", schedule.progress, name="progress"),
    path("parts/walls/<int:pk>/preview/", walls.preview, name="wall-preview"),
    path("parts/walls/<int:pk>/status/", walls.status, name="wall-status"),
]
