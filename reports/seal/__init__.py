"""Seal issued PDFs, and verify them."""
