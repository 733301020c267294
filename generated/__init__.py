"""The kernels that `lugen generate` wrote. Never edit them by hand."""
