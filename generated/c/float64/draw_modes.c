/* A chunk of modes: the picked velocities less the mean.
   Written by `lugen generate`; do not edit. */
KERNEL(draw_modes)
{
  FIELD(real, flow, 0);
  FIELD(real, means, 1);
  FIELD(real, modes, 2);
  FIELD(int, picks, 3);
  const int draws = ints[slot[0]];
  const int first = ints[slot[1]];
  const real scale = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    real chosen_1 = choose(draws > first,scale,REAL(0.0));
    real chosen_2 = choose(draws > first + 1,scale,REAL(0.0));
    real chosen_3 = choose(draws > first + 2,scale,REAL(0.0));
    real chosen_4 = choose(draws > first + 3,scale,REAL(0.0));
    ROW(means_row0, means[0][y][x_0]);
    ROW(picks_row0, picks[0][y][x_0]);
    ROW(flow_row0, flow[0][y][0]);
    ROW(flow_row1, flow[2][y][x_0]);
    ROW(means_row1, means[1][y][x_0]);
    ROW(flow_row2, flow[1][y][0]);
    ROW(picks_row1, picks[1][y][x_0]);
    ROW(picks_row2, picks[2][y][x_0]);
    ROW(picks_row3, picks[3][y][x_0]);
    ROW(modes_row0, modes[0][y][x_0]);
    ROW(modes_row1, modes[1][y][x_0]);
    ROW(modes_row2, modes[2][y][x_0]);
    ROW(modes_row3, modes[3][y][x_0]);
    ROW(modes_row4, modes[4][y][x_0]);
    ROW(modes_row5, modes[5][y][x_0]);
    ROW(modes_row6, modes[6][y][x_0]);
    ROW(modes_row7, modes[7][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real means_1 = means_row0[x];
      int picks_1 = picks_row0[x];
      real flow_1 = flow_row0[picks_1];
      real departure_1 = flow_1 - means_1;
      real flow_2 = flow_row1[x];
      real gain_1 = chosen_1*flow_2;
      real new_1 = departure_1*gain_1;
      real means_2 = means_row1[x];
      real flow_3 = flow_row2[picks_1];
      real departure_2 = flow_3 - means_2;
      real new_2 = departure_2*gain_1;
      int picks_2 = picks_row1[x];
      real flow_4 = flow_row0[picks_2];
      real departure_3 = flow_4 - means_1;
      real gain_2 = chosen_2*flow_2;
      real new_3 = departure_3*gain_2;
      real flow_5 = flow_row2[picks_2];
      real departure_4 = flow_5 - means_2;
      real new_4 = departure_4*gain_2;
      int picks_3 = picks_row2[x];
      real flow_6 = flow_row0[picks_3];
      real departure_5 = flow_6 - means_1;
      real gain_3 = chosen_3*flow_2;
      real new_5 = departure_5*gain_3;
      real flow_7 = flow_row2[picks_3];
      real departure_6 = flow_7 - means_2;
      real new_6 = departure_6*gain_3;
      int picks_4 = picks_row3[x];
      real flow_8 = flow_row0[picks_4];
      real departure_7 = flow_8 - means_1;
      real gain_4 = chosen_4*flow_2;
      real new_7 = departure_7*gain_4;
      real flow_9 = flow_row2[picks_4];
      real departure_8 = flow_9 - means_2;
      real new_8 = departure_8*gain_4;
      modes_row0[x] = new_1;
      modes_row1[x] = new_2;
      modes_row2[x] = new_3;
      modes_row3[x] = new_4;
      modes_row4[x] = new_5;
      modes_row5[x] = new_6;
      modes_row6[x] = new_7;
      modes_row7[x] = new_8;
    }
  }
}
