"""The REST API for packages, review and PDFs, and for moving and retiring projects."""
