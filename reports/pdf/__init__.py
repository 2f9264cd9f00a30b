"""Make a PDF from sheets. Nothing here touches the database or needs Django's settings."""
