"""Steps where one layer of terrain ends on another, which a nest would take for cliffs."""

from collections.abc import Sequence

import numpy as np
from scipy import ndimage

from ..case.sources import GridFile
from .layers import GAP, Layer

WIDTH = 8  # cells, over which the lower layer is brought to the upper one


def _rim(upper: np.ndarray, lower: np.ndarray) -> np.ndarray:
    """The upper layer's cells that border on the lower one.

    Narrow parts are left out: they are levees, roads and ditches, whose steps are meant.
    """
    rim = upper & lower & ndimage.binary_dilation(lower & ~upper)
    if not rim.any() or not (core := ndimage.distance_transform_edt(upper) > WIDTH / 2).any():
        return np.zeros_like(rim)
    return rim & (ndimage.distance_transform_edt(~core) <= WIDTH)


def blending(layers: Sequence[Layer], files: Sequence[GridFile]) -> tuple[np.ndarray, list[str]]:
    """What to add to the combined layers, and a line on each step.

    The upper layer is taken to be the better one, and stays as it is.
    """
    ground, known, change = np.zeros((3, *layers[0].placed.share.shape))
    steps = []
    for layer, file in zip(layers, files, strict=True):
        share = layer.placed.share
        heights = layer.factor * file.scale * layer.placed.values + (file.offset or 0)
        ramp, rim = np.zeros_like(ground), _rim(share > 1 - GAP, known > 1 - GAP)
        if (step := np.where(rim, heights - ground, 0)).any():
            distance, nearest = ndimage.distance_transform_edt(~rim, return_indices=True)
            ramp = np.clip(1 - distance / WIDTH, 0, 1) * step[*nearest]
            steps.append(
                f"{file.file.rpartition('/')[2]} ends on what lies beneath with a step of up to "
                f"{np.abs(step).max():.3g} m ({np.sqrt(np.mean(step[rim] ** 2)):.2g} m RMS), "
                f"which is blended over {WIDTH} cells"
            )
        showing = np.minimum(known, 1 - share)
        known = share + showing
        ground = (share * heights + showing * (ground + ramp)) / np.maximum(known, GAP)
        change = showing * (change + ramp)
    return change, steps
