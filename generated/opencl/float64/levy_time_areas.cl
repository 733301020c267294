/* Each mode's space-time area.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void levy_time_areas(CONTROL, __global real *time_areas)
#endif
{
  ENTER;
  FIELD(time_areas, 0);
  const int areas_key0 = ints[SLOT(1, 0)];
  const int areas_key1 = ints[SLOT(1, 1)];
  const int step_ = ints[SLOT(1, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv normal_draw_1 = normal_draw(areas_key0, areas_key1, step_, 0, x);
      realv new_1 = REAL(0.16666666666666666)*REAL(1.7320508075688772)*normal_draw_1;
      STORE(time_areas, 0, 0, x, new_1);
    }
  }
}
