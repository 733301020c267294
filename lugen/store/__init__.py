"""Where results go: memory, the journal of a run in progress, and the NetCDF or Zarr output."""
