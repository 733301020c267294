"""Layered quasi-geostrophy."""
