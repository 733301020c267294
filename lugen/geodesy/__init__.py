"""The Earth's shape, map projections and the astronomical tide."""
