"""What every part of the REST API shares, and its addresses for people and the audit log."""
