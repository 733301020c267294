"""The variables of shallow water's output that no component owns."""

from ...store.layout import Variable
from ..base import MAP

FIELDS = {
    "depth": Variable(MAP, "m", "water depth", "sea_floor_depth_below_sea_surface"),
    "surface": Variable(
        MAP, "m", "surface elevation", "water_surface_height_above_reference_datum"
    ),
    "u": Variable(MAP, "m s-1", "velocity along x", "barotropic_sea_water_x_velocity"),
    "v": Variable(MAP, "m s-1", "velocity along y", "barotropic_sea_water_y_velocity"),
}
ON_SPHERE = {
    "u": Variable(MAP, "m s-1", "eastward velocity", "barotropic_eastward_sea_water_velocity"),
    "v": Variable(MAP, "m s-1", "northward velocity", "barotropic_northward_sea_water_velocity"),
}
MASK = Variable(MAP, "1", "1 in the cells that are part of the domain", dtype="int8")
UPLIFT = Variable(MAP, "m", "final change of the bed")
GAUGE_SURFACE = {"gauge_surface": Variable((), "m", "surface elevation at the gauge")}
BED = Variable(MAP, "m", "bed elevation")
