/* Each mode's space-time area.
   Written by `lugen generate`; do not edit. */
KERNEL(levy_time_areas)
{
  FIELD(float, time_areas, 0);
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
      float normal_draw_1 = normal_draw(areas_key0,areas_key1,step_,0,x + x_0);
      float new_1 = 0.16666666666666666f*1.7320508075688772f*normal_draw_1;
      time_areas_row0[x] = new_1;
    }
  }
}
