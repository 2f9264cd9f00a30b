"""Use a restored installation as its people would, and print what came of it."""

import hashlib
import io
import json

import pikepdf

from config.commands.database import open_database
from tests.config.small_firm import PASSWORD

open_database()

from django.db import IntegrityError  # noqa: E402
from django.test import Client  # noqa: E402
from django.urls import reverse  # noqa: E402

from projects.models import AuditEvent  # noqa: E402
from reports.models import Certificate, Package, Rendering  # noqa: E402
from reports.seal.checking import examine  # noqa: E402
from reports.seal.services import seal_pdf  # noqa: E402


def refused(change):
    try:
        change()
    except IntegrityError:
        return True
    return False


def blank_pdf():
    pdf, output = pikepdf.new(), io.BytesIO()
    pdf.add_blank_page()
    pdf.save(output)
    return output.getvalue()


issue = Rendering.objects.filter(is_issue=True, state="done").first()
package, item = issue.package, issue.package.items.get()
client = Client(headers={"host": "localhost"})
client.post(reverse("account_login"), {"login": "engineer@example.com", "password": PASSWORD})
pages = (package.project, package, item, item.wall, item.run)
pdf = client.get(reverse("pdf", args=[issue.pk])).getvalue()
trusted = [each.public for each in Certificate.objects.all()]
found = {
    "pages": [client.get(each.get_absolute_url()).status_code for each in pages],
    "pdf": hashlib.sha256(pdf).hexdigest(),
    "seal verifies": not examine(pdf, trusted).fault,
    "key still seals": not examine(seal_pdf(blank_pdf(), package.project.firm), trusted).fault,
    "takes new rows": client.post(reverse("wall-copy", args=[item.wall_id])).status_code == 302,
    "permanent": [
        refused(lambda: Package.objects.filter(pk=package.pk).update(title="Other")),
        refused(lambda: AuditEvent.objects.update(action="other")),
    ],
}
print(json.dumps(found))
