/* The case's wind, rotated to the grid's axes, and pressure.
   Written by `lugen generate`; do not edit. */
KERNEL(air_rotated)
{
  FIELD(real, air, 0);
  FIELD(real, pressure_change, 1);
  FIELD(real, pressure_first, 2);
  FIELD(real, pressure_moment, 3);
  FIELD(real, rotation, 4);
  FIELD(real, u_change, 5);
  FIELD(real, u_first, 6);
  FIELD(real, u_moment, 7);
  FIELD(real, v_change, 8);
  FIELD(real, v_first, 9);
  FIELD(real, v_moment, 10);
  const real ambient = reals[slot[0]];
  const real keep = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real u_moment_1 = u_moment[0][0][1];
    real u_moment_2 = u_moment[0][0][0];
    real v_moment_1 = v_moment[0][0][1];
    real v_moment_2 = v_moment[0][0][0];
    real pressure_moment_1 = pressure_moment[0][0][1];
    real pressure_moment_2 = pressure_moment[0][0][0];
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
      real rotation_1 = rotation_row0[x];
      real u_change_1 = u_change_row0[x];
      real u_first_1 = u_first_row0[x];
      real u_1 = u_moment_2*(u_change_1*u_moment_1 + u_first_1);
      real rotation_2 = rotation_row1[x];
      real v_change_1 = v_change_row0[x];
      real v_first_1 = v_first_row0[x];
      real v_1 = v_moment_2*(v_change_1*v_moment_1 + v_first_1);
      real air_1 = air_row0[x];
      real chosen_1 = choose(keep > REAL(0.0),air_1,REAL(0.0));
      real new_1 = chosen_1 + rotation_1*u_1 - rotation_2*v_1;
      real air_2 = air_row1[x];
      real chosen_2 = choose(keep > REAL(0.0),air_2,REAL(0.0));
      real new_2 = chosen_2 + rotation_1*v_1 + rotation_2*u_1;
      real air_3 = air_row2[x];
      real chosen_3 = choose(keep > REAL(0.0),air_3,REAL(0.0));
      real pressure_change_1 = pressure_change_row0[x];
      real pressure_first_1 = pressure_first_row0[x];
      real pressure_1 = pressure_moment_2*(pressure_change_1*pressure_moment_1 + pressure_first_1);
      real new_3 = -ambient + chosen_3 + pressure_1;
      air_row0[x] = new_1;
      air_row1[x] = new_2;
      air_row2[x] = new_3;
    }
  }
}
