"""/healthz: whether the database, the broker and a worker for each queue are there."""

from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.db import Error
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from redis import Redis, RedisError

from projects.models import Firm

from .worker import has_worker


@login_not_required
@never_cache
def health(request: HttpRequest) -> JsonResponse:
    try:
        Firm.objects.exists()
        database, queues = True, {queue: has_worker(queue) for queue in settings.JOB_QUEUES}
    except Error:
        # No job can be done without it.
        database, queues = False, dict.fromkeys(settings.JOB_QUEUES, False)
    parts = {"database": database, "broker": _broker_answers(), "worker": all(queues.values())}
    well = all(parts.values())
    return JsonResponse(
        {**_in_words({"status": well, **parts}), "queues": _in_words(queues)}, status=200 if well else 503
    )


def _in_words(parts: dict[str, bool]) -> dict[str, str]:
    return {name: "ok" if well else "down" for name, well in parts.items()}


def _broker_answers() -> bool:
    if not settings.REDIS_URL:
        return True  # It is this process's memory.
    try:
        with Redis.from_url(settings.REDIS_URL, socket_connect_timeout=2, socket_timeout=2) as redis:
            return bool(redis.ping())
    except RedisError:
        return False
