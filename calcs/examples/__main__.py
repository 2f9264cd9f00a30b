"""Prints docs/verification.md."""

import sys

from .verification import as_markdown, verify_all

sys.stdout.buffer.write(as_markdown(verify_all()).encode())
