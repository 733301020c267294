/* What depends on the depth of still water alone.
   Written by `lugen generate`; do not edit. */
KERNEL(linear_coefficients_rotating_friction)
{
  FIELD(real, latitudes, 0);
  FIELD(real, manning, 1);
  FIELD(real, still, 2);
  FIELD(real, still_drag, 3);
  FIELD(real, still_spin, 4);
  const real dry_depth = reals[slot[0]];
  const real gravity = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real latitudes_1 = latitudes[3][y][0];
    real latitudes_2 = latitudes[3][y - 1][0];
    real both_5 = latitudes_1 + latitudes_2;
    real of_row_1 = REAL(0.5)*both_5;
    ROW(still_row0, still[0][y][x_0]);
    ROW(still_row1, still[0][y - 1][x_0]);
    ROW(manning_row0, manning[0][y][x_0]);
    ROW(still_row2, still[1][y][x_0]);
    ROW(still_row3, still[2][y][x_0]);
    ROW(still_spin_row0, still_spin[0][y][x_0]);
    ROW(still_drag_row0, still_drag[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real still_1 = still_row0[x];
      real still_2 = still_row0[x - 1];
      real both_1 = still_1 + still_2;
      real shallower_1 = smaller(still_1,still_2);
      real still_depth_1 = smaller(REAL(0.5)*both_1,REAL(3.0)*shallower_1);
      real still_3 = still_row1[x];
      real both_2 = still_1 + still_3;
      real shallower_2 = smaller(still_3,still_1);
      real still_depth_2 = smaller(REAL(0.5)*both_2,REAL(3.0)*shallower_2);
      real row_depth_1 = REAL(0.5)*both_1;
      real still_4 = still_row1[x - 1];
      real both_3 = still_3 + still_4;
      real row_depth_2 = REAL(0.5)*both_3;
      real both_4 = row_depth_1 + row_depth_2;
      real corner_depth_1 = REAL(0.5)*both_4;
      real spin_1 = of_row_1/larger(corner_depth_1,dry_depth);
      real manning_1 = manning_row0[x];
      real inverse_cbrt_1 = inverse_cbrt(larger(still_1,dry_depth));
      real per_depth_1 = gravity*(manning_1*manning_1)*(inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1);
      still_row2[x] = still_depth_1;
      still_row3[x] = still_depth_2;
      still_spin_row0[x] = spin_1;
      still_drag_row0[x] = per_depth_1;
    }
  }
}
