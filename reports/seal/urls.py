from django.urls import path

from . import views

urlpatterns = [
    path("firms/<int:pk>/certificates/", views.certificates, name="certificates"),
    path("firms/<int:pk>/certificates/generate/", views.generate, name="certificate-generate"),
    path("firms/<int:pk>/certificates/<int:certificate_pk>/", views.download, name="certificate"),
    path("verify/<slug:token>/", views.verify, name="verify"),
]
