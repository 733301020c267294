"""From the table [earthquake] to the bed's uplift on the grid."""

from .source import may_move, uplift_of
from .uplift import Uplift

__all__ = ["Uplift", "may_move", "uplift_of"]
