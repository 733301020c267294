"""From kernel descriptions to C and OpenCL text. A run never imports this package."""
