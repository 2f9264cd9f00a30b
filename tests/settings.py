"""The product's settings, on a data folder that is thrown away."""

import os
import tempfile

_FOLDER = tempfile.TemporaryDirectory(prefix="wallcalc-tests-")
for _name in [name for name in os.environ if name.startswith("WALLCALC_") or name == "REDIS_URL"]:
    del os.environ[_name]
os.environ["WALLCALC_DATA_DIR"] = _FOLDER.name
os.environ["WALLCALC_TIME_ZONE"] = "Pacific/Auckland"

from config.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True
# Tests do their jobs in their own thread, so there is no worker to wait for and no call for a heartbeat.
JOB_QUEUES = ()
JOB_LEASE_SECONDS = 300
