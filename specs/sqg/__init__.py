"""Surface quasi-geostrophy."""
