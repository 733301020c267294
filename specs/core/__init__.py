"""What every model is built from: time schemes, step control, fluxes and limiters."""
