from django.urls import include, path

from .views import history, packages, sheets, transfer

urlpatterns = [
    path("projects/<int:pk>/packages/new/", packages.create, name="package-create"),
    path("packages/<int:pk>/", packages.detail, name="package"),
    path("packages/<int:pk>/edit/", packages.edit, name="package-edit"),
    path("packages/<int:pk>/submit/", packages.submit, name="package-submit"),
    path("packages/<int:pk>/decide/", packages.decide, name="package-decide"),
    path("packages/<int:pk>/withdraw/", packages.withdraw, name="package-withdraw"),
    path("packages/<int:pk>/revise/", packages.revise, name="package-revise"),
    path("packages/<int:pk>/compare/", history.revisions, name="package-compare"),
    path("sheets/<int:pk>/", sheets.sheet, name="package-sheet"),
    path("sheets/<int:pk>/tick/", sheets.tick, name="sheet-tick"),
    path("sheets/<int:pk>/notes/", sheets.notes, name="sheet-notes"),
    path("sheets/<int:pk>/sketches/<slug:note>/", sheets.sketch, name="sheet-sketch"),
    path("threads/<int:pk>/", sheets.thread, name="thread"),
    path("inbox/", history.inbox, name="inbox"),
    path("projects/<int:pk>/timeline/", history.timeline, name="timeline"),
    path("projects/<int:pk>/archive/", history.retire, name="project-retire"),
    path("pdfs/<int:pk>/", packages.pdf, name="pdf"),
    path("projects/import/", transfer.import_, name="project-import"),
    path("projects/<int:pk>/copy/", transfer.copy, name="project-copy"),
    path("projects/<int:pk>/export/", transfer.export, name="project-export"),
    path("earlier-pdfs/<int:pk>/", transfer.earlier_pdf, name="earlier-pdf"),
    path("", include("reports.seal.urls")),
    # Pieces of pages, for htmx.
    path("parts/sheets/<int:pk>/comment/", sheets.comment, name="sheet-comment"),
    path("parts/packages/<int:pk>/pdf/", packages.pdf_status, name="package-pdf"),
]
