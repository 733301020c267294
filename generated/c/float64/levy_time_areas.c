/* Each mode's space-time area.
   Written by `lugen generate`; do not edit. */
KERNEL(levy_time_areas)
{
  FIELD(real, time_areas, 0);
  const int areas_key0 = ints[slot[0]];
  const int areas_key1 = ints[slot[1]];
  const int step_ = ints[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(time_areas_row0, time_areas[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real normal_draw_1 = normal_draw(areas_key0,areas_key1,step_,0,x + x_0);
      real new_1 = REAL(0.16666666666666666)*REAL(1.7320508075688772)*normal_draw_1;
      time_areas_row0[x] = new_1;
    }
  }
}
