"""Pages for packages, their PDFs, and moving projects."""
