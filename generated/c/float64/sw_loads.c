/* The greatest loads, and the time under water.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_loads)
{
  FIELD(real, loads, 0);
  FIELD(real, state, 1);
  const real dry_depth = reals[slot[0]];
  const real flood_depth = reals[slot[1]];
  const real time = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(loads_row0, loads[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(state_row1, state[1][y][x_0]);
    ROW(state_row2, state[2][y][x_0]);
    ROW(loads_row1, loads[1][y][x_0]);
    ROW(loads_row2, loads[2][y][x_0]);
    ROW(loads_row3, loads[3][y][x_0]);
    ROW(loads_row4, loads[4][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real loads_1 = loads_row0[x];
      real state_1 = state_row0[x];
      real state_2 = state_row1[x];
      real u_1 = state_2/larger(state_1,dry_depth);
      real state_3 = state_row2[x];
      real u_2 = state_3/larger(state_1,dry_depth);
      real squared_speed_1 = u_1*u_1 + u_2*u_2;
      real flux_1 = squared_speed_1*state_1;
      real new_1 = larger(loads_1,flux_1*state_1);
      real loads_2 = loads_row1[x];
      real new_2 = larger(loads_2,flux_1);
      real loads_3 = loads_row2[x];
      real new_3 = smaller(loads_3,state_1);
      real loads_4 = loads_row3[x];
      real loads_5 = loads_row4[x];
      real chosen_1 = choose(state_1 > flood_depth,REAL(0.0),-loads_5 + time);
      real chosen_2 = choose(loads_5 >= REAL(0.0),chosen_1,REAL(0.0));
      real new_4 = chosen_2 + loads_4;
      real chosen_3 = choose(loads_5 >= REAL(0.0),loads_5,time);
      real chosen_4 = choose(state_1 > flood_depth,chosen_3,-REAL(1.0));
      loads_row0[x] = new_1;
      loads_row1[x] = new_2;
      loads_row2[x] = new_3;
      loads_row3[x] = new_4;
      loads_row4[x] = chosen_4;
    }
  }
}
