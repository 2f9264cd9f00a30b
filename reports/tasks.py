import hashlib
from functools import partial

from celery import shared_task
from django.conf import settings
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage

from calcs import jobs

from .contents import load_document
from .models import Rendering
from .pdf.child import RenderError, render_in_child
from .seal import SealError
from .seal.services import seal_pdf
from .services import store_pdf


@shared_task  # type: ignore[untyped-decorator]
def render(rendering_id: int) -> None:
    jobs.work_on(Rendering, rendering_id, _make_pdf)


def _make_pdf(rendering: Rendering) -> None:
    try:
        progress = partial(jobs.report_progress, rendering)
        content = render_in_child(load_document(rendering.contents), progress, settings.DATA_DIR / "laid-out")
        if rendering.is_issue:
            content = seal_pdf(content, rendering.project.firm)
        # Named by the claim, so that a worker given up for dead cannot write over its successor's file.
        name = default_storage.save(
            f"packages/{rendering.package_id}/{rendering.claim}.pdf", ContentFile(content)
        )
    except RenderError as error:
        raise jobs.JobFailed(str(error)) from error
    except SealError as error:
        raise jobs.JobFailed(f"The PDF could not be sealed. {error}") from error
    except OSError as error:
        raise jobs.JobFailed(f"The PDF could not be written: {error.strerror or error}.") from error
    if not store_pdf(rendering, name, hashlib.sha256(content).hexdigest()):
        default_storage.delete(name)
