/* The wind's stress, over the water's density.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void air_stress(CONTROL, __global real *air, __global real *stress_x, __global real *stress_y)
#endif
{
  ENTER;
  FIELD(air, 0);
  FIELD(stress_x, 1);
  FIELD(stress_y, 2);
  const real calm_drag = reals[SLOT(3, 0)];
  const real density_ratio = reals[SLOT(3, 1)];
  const real drag_per_speed = reals[SLOT(3, 2)];
  const real most_drag = reals[SLOT(3, 3)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv air_1 = LOAD(air, 0, y, x);
      realv air_2 = LOAD(air, 1, y, x);
      realv speed_1 = sqrt((air_1*air_1) + (air_2*air_2));
      realv factor_1 = density_ratio*speed_1*smaller(most_drag, calm_drag + drag_per_speed*speed_1);
      realv new_1 = air_1*factor_1;
      realv new_2 = air_2*factor_1;
      STORE(stress_x, 0, y, x, new_1);
      STORE(stress_y, 0, y, x, new_2);
    }
  }
}
