"""The methods in plain NumPy. Nothing here is shared with specs/ or lugen/."""
