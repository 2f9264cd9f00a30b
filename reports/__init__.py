"""Packages, their review and sign-off, and the PDF."""
