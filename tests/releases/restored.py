import hashlib
import json
import zipfile
from pathlib import Path

from tests.processes import python

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("*/backup.zip"))


def assert_usable(data_dir, issued_pdf, **variables):
    found = json.loads(python(data_dir, "tests.releases.use", **variables))
    assert found == {
        "pages": [200] * 5,
        "pdf": hashlib.sha256(issued_pdf).hexdigest(),
        "seal verifies": True,
        "key still seals": True,
        "takes new rows": True,
        "permanent": [True, True],
    }, found


def members(backup):
    with zipfile.ZipFile(backup) as archive:
        return {name: archive.read(name) for name in archive.namelist()}
