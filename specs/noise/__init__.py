"""The kinds of noise. Each fills the field of specs/core/noise.py."""
