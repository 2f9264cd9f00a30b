from cryptography.hazmat.primitives.serialization import Encoding
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from projects.access import Request
from projects.models import Firm, Role
from reports.contents import title_block
from reports.models import Rendering

from . import SealError, issues
from .forms import CertificateForm
from .models import Certificate
from .services import replace_certificate

MOST_PDF_MB = 50
FORM_BYTES = 10_000
"""Room for what a browser sends round the file."""


def _firm(request: Request, pk: int, role: Role | None = None) -> Firm:
    firm = get_object_or_404(Firm, pk=pk)
    roles = request.user.roles_in(firm.pk)
    if not roles:
        raise Http404
    if role and role not in roles:
        raise PermissionDenied(f"This needs the {role} role at {firm}.")
    return firm


@sensitive_post_parameters()
@require_http_methods(["GET", "HEAD", "POST"])
def certificates(request: Request, pk: int) -> HttpResponse:
    posted = request.method == "POST"
    firm = _firm(request, pk, Role.ADMIN if posted else None)
    form = CertificateForm(request.POST, request.FILES) if posted else CertificateForm()
    if form.is_valid():
        try:
            replace_certificate(firm, request.user, form.credentials)
        except SealError as error:
            form.add_error("file", str(error))
        else:
            messages.success(request, "PDFs are sealed with this certificate from now on.")
            return redirect("certificates", firm.pk)
    context = {
        "firm": firm,
        "certificates": Certificate.objects.filter(firm=firm).select_related("added_by"),
        "form": form if Role.ADMIN in request.user.roles_in(firm.pk) else None,
    }
    return render(request, "seal/certificates.html", context)


@require_POST
def generate(request: Request, pk: int) -> HttpResponse:
    firm = _firm(request, pk, Role.ADMIN)
    try:
        replace_certificate(firm, request.user)
    except SealError as error:
        messages.error(request, str(error))
    else:
        messages.success(request, "PDFs are sealed with a new generated certificate from now on.")
    return redirect("certificates", firm.pk)


@require_safe
def download(request: Request, pk: int, certificate_pk: int) -> HttpResponse:
    firm = _firm(request, pk)
    certificate = get_object_or_404(Certificate, firm=firm, pk=certificate_pk)
    name = f"{slugify(firm.name) or 'seal'}-{certificate.fingerprint.replace(':', '')[:8]}.crt"
    return HttpResponse(
        certificate.public.public_bytes(Encoding.PEM),
        content_type="application/x-pem-file",
        headers={"Content-Disposition": content_disposition_header(True, name)},
    )


@login_not_required
@csrf_exempt  # It changes nothing, and a page that sends no referrer posts with a null origin.
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def verify(request: HttpRequest, token: str) -> HttpResponse:
    issue = Rendering.objects.filter(
        is_issue=True, package__token=token, package__state__in=issues.ISSUED
    ).first()
    # The same page for everyone: nothing of the visitor's own account or messages.
    context: dict[str, object] = {"user": None, "messages": ()}
    if issue is None:
        response = render(request, "seal/unknown.html", context, status=404)
    else:
        most_mb = _most_mb(issue)
        context |= {
            "title": issue.package.title,
            "cover": title_block(issue.package),
            "later": issues.superseded_by(issue.package),
            "most_mb": most_mb,
        }
        if request.method == "POST":
            context |= _judge_upload(request, issue, most_mb)
        response = render(request, "seal/verify.html", context)
    response["X-Robots-Tag"] = "noindex, nofollow"
    response["Referrer-Policy"] = "no-referrer"
    return response


def _most_mb(issue: Rendering) -> int:
    """The document itself always fits."""
    try:
        return max(MOST_PDF_MB, issue.file.size // 1_000_000 + 1)
    except OSError:
        return MOST_PDF_MB


def _judge_upload(request: HttpRequest, issue: Rendering, most_mb: int) -> dict[str, object]:
    # By the header, which bounds what Django reads, so that an oversized file is not spooled.
    length = request.headers.get("Content-Length", "")
    if length.isdecimal() and int(length) > most_mb * 1_000_000 + FORM_BYTES:
        return {"error": f"This file is over {most_mb} MB, so it is not this document."}
    if "file" not in request.FILES:
        return {"error": "Choose the PDF to check."}
    return {"answer": issues.compare(request.FILES.getlist("file")[0].read(), issue)}
