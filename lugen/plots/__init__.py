"""Pictures of a result, and the report that gathers them."""
