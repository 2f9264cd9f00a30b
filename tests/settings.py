"""The product's settings, on a data folder that is thrown away."""

import os
import tempfile

_FOLDER = tempfile.TemporaryDirectory(prefix="wallcalc-tests-")
os.environ["WALLCALC_DATA_DIR"] = _FOLDER.name
os.environ["WALLCALC_TIME_ZONE"] = "Pacific/Auckland"

from config.settings import *  # noqa: E402, F403

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True
