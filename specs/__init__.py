"""The mathematics of lugen, in SymPy. `catalogue` lists what `lugen generate` compiles."""
