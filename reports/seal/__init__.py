"""Seal issued PDFs, and verify them."""

import warnings

# pyHanko names DSA as it loads, which would otherwise put a warning at the top of every command's output.
warnings.filterwarnings("ignore", "DSA is deprecated", module="pyhanko")


class SealError(Exception):
    """Something cannot be used for sealing, with the cause in words for the user."""
