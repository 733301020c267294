"""Readers of users' files: terrain, series and gauge records."""
