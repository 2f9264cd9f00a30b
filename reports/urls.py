from django.urls import path

from . import views

urlpatterns = [
    path("projects/<int:pk>/packages/new/", views.create, name="package-create"),
    path("packages/<int:pk>/", views.detail, name="package"),
    path("packages/<int:pk>/edit/", views.edit, name="package-edit"),
    path("packages/<int:pk>/submit/", views.submit, name="package-submit"),
    path("packages/<int:pk>/decide/", views.decide, name="package-decide"),
    path("packages/<int:pk>/withdraw/", views.withdraw, name="package-withdraw"),
    path("packages/<int:pk>/revise/", views.revise, name="package-revise"),
    path("pdfs/<int:pk>/", views.pdf, name="pdf"),
    # Pieces of pages, for htmx.
    path("parts/packages/<int:pk>/pdf/", views.pdf_status, name="package-pdf"),
]
