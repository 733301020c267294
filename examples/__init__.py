"""Case files, experiments and benchmarks."""
