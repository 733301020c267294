/* The case's wind, rotated to the grid's axes, and pressure.
   Written by `lugen generate`; do not edit. */
KERNEL(air_rotated)
{
  FIELD(double, air, 0);
  FIELD(double, pressure_change, 1);
  FIELD(double, pressure_first, 2);
  FIELD(double, pressure_moment, 3);
  FIELD(double, rotation, 4);
  FIELD(double, u_change, 5);
  FIELD(double, u_first, 6);
  FIELD(double, u_moment, 7);
  FIELD(double, v_change, 8);
  FIELD(double, v_first, 9);
  FIELD(double, v_moment, 10);
  const double ambient = reals[slot[0]];
  const double keep = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    double u_moment_1 = u_moment[0][0][1];
    double u_moment_2 = u_moment[0][0][0];
    double v_moment_1 = v_moment[0][0][1];
    double v_moment_2 = v_moment[0][0][0];
    double pressure_moment_1 = pressure_moment[0][0][1];
    double pressure_moment_2 = pressure_moment[0][0][0];
    ROW(rotation_row0, rotation[0][y][x_0]);
    ROW(u_change_row0, u_change[0][y][x_0]);
    ROW(u_first_row0, u_first[0][y][x_0]);
    ROW(rotation_row1, rotation[1][y][x_0]);
    ROW(v_change_row0, v_change[0][y][x_0]);
    ROW(v_first_row0, v_first[0][y][x_0]);
    ROW(air_row0, air[0][y][x_0]);
    ROW(air_row1, air[1][y][x_0]);
    ROW(air_row2, air[2][y][x_0]);
    ROW(pressure_change_row0, pressure_change[0][y][x_0]);
    ROW(pressure_first_row0, pressure_first[0][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double rotation_1 = rotation_row0[x];
      double u_change_1 = u_change_row0[x];
      double u_first_1 = u_first_row0[x];
      double u_1 = u_moment_2*(u_change_1*u_moment_1 + u_first_1);
      double rotation_2 = rotation_row1[x];
      double v_change_1 = v_change_row0[x];
      double v_first_1 = v_first_row0[x];
      double v_1 = v_moment_2*(v_change_1*v_moment_1 + v_first_1);
      double air_1 = air_row0[x];
      double chosen_1 = choose(keep > 0.0,air_1,0.0);
      double new_1 = chosen_1 + rotation_1*u_1 - rotation_2*v_1;
      double air_2 = air_row1[x];
      double chosen_2 = choose(keep > 0.0,air_2,0.0);
      double new_2 = chosen_2 + rotation_1*v_1 + rotation_2*u_1;
      double air_3 = air_row2[x];
      double chosen_3 = choose(keep > 0.0,air_3,0.0);
      double pressure_change_1 = pressure_change_row0[x];
      double pressure_first_1 = pressure_first_row0[x];
      double pressure_1 = pressure_moment_2*(pressure_change_1*pressure_moment_1 + pressure_first_1);
      double new_3 = -ambient + chosen_3 + pressure_1;
      air_row0[x] = new_1;
      air_row1[x] = new_2;
      air_row2[x] = new_3;
    }
  }
}
