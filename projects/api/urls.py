from django.urls import path

from . import views

urlpatterns = [
    path("me/", views.Me.as_view(), name="api-me"),
    path("projects/<int:pk>/timeline/", views.Timeline.as_view(), name="api-timeline"),
]
