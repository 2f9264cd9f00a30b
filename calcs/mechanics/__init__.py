"""Structural mechanics that belongs to no standard."""
