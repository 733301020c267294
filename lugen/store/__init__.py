"""Where results go: memory, the journal of a run in progress, and the finished NetCDF or Zarr
output.
"""
