from django.urls import path

from . import imports, methods, projects, runs, walls

urlpatterns = [
    path("methods/", methods.Methods.as_view(), name="api-methods"),
    path("methods/<slug:key>/", methods.MethodDetail.as_view(), name="api-method"),
    path("regions/", methods.Regions.as_view(), name="api-regions"),
    path("calculate/", methods.Calculate.as_view(), name="api-calculate"),
    path("projects/", projects.Projects.as_view(), name="api-projects"),
    path("projects/<int:pk>/", projects.ProjectDetail.as_view(), name="api-project"),
    path("projects/<int:pk>/schedule/", projects.Schedule.as_view(), name="api-schedule"),
    path("projects/<int:pk>/walls/", walls.Walls.as_view(), name="api-walls"),
    path("walls/<int:pk>/", walls.WallDetail.as_view(), name="api-wall"),
    path("walls/<int:pk>/copy/", walls.WallCopy.as_view(), name="api-wall-copy"),
    path("walls/<int:pk>/load-cases/", walls.LoadCases.as_view(), name="api-load-cases"),
    path("projects/<int:pk>/imports/", imports.Imports.as_view(), name="api-imports"),
    path("imports/<int:pk>/", imports.ImportDetail.as_view(), name="api-import"),
    path("imports/<int:pk>/preview/", imports.Preview.as_view(), name="api-import-preview"),
    path("imports/<int:pk>/confirm/", imports.Confirm.as_view(), name="api-import-confirm"),
    path("projects/<int:pk>/runs/", runs.ProjectRuns.as_view(), name="api-project-runs"),
    path("walls/<int:pk>/runs/", runs.WallRuns.as_view(), name="api-wall-runs"),
    path("runs/<int:pk>/", runs.RunDetail.as_view(), name="api-run"),
    path("runs/<int:pk>/result/", runs.RunResult.as_view(), name="api-run-result"),
    path("runs/<int:pk>/calculation/", runs.RunCalculation.as_view(), name="api-run-calculation"),
    path("walls/<int:pk>/sizing/", runs.WallSizing.as_view(), name="api-sizing"),
    path("walls/<int:pk>/sizing/apply/", runs.ApplySizing.as_view(), name="api-sizing-apply"),
]
