/* The velocity, also beside the water.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_extension)
{
  FIELD(real, advecting, 0);
  FIELD(real, carried, 1);
  FIELD(real, depths, 2);
  FIELD(real, rest_depth, 3);
  FIELD(real, rest_level, 4);
  FIELD(real, state, 5);
  const real dry_depth = reals[slot[0]];
  const real film_depth = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(depths_row0, depths[0][y][x_0]);
    ROW(depths_row1, depths[1][y][x_0]);
    ROW(depths_row2, depths[0][y + 1][x_0]);
    ROW(depths_row3, depths[1][y + 1][x_0]);
    ROW(depths_row4, depths[0][y - 1][x_0]);
    ROW(depths_row5, depths[1][y - 1][x_0]);
    ROW(advecting_row0, advecting[0][y][x_0]);
    ROW(advecting_row1, advecting[0][y + 1][x_0]);
    ROW(advecting_row2, advecting[0][y - 1][x_0]);
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(rest_level_row0, rest_level[0][y][x_0]);
    ROW(depths_row6, depths[2][y][x_0]);
    ROW(depths_row7, depths[3][y][x_0]);
    ROW(depths_row8, depths[2][y + 1][x_0]);
    ROW(depths_row9, depths[3][y + 1][x_0]);
    ROW(depths_row10, depths[2][y - 1][x_0]);
    ROW(depths_row11, depths[3][y - 1][x_0]);
    ROW(advecting_row3, advecting[1][y][x_0]);
    ROW(advecting_row4, advecting[1][y + 1][x_0]);
    ROW(advecting_row5, advecting[1][y - 1][x_0]);
    ROW(rest_depth_row1, rest_depth[0][y - 1][x_0]);
    ROW(state_row1, state[0][y - 1][x_0]);
    ROW(rest_level_row1, rest_level[0][y - 1][x_0]);
    ROW(carried_row0, carried[0][y][x_0]);
    ROW(carried_row1, carried[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      real depths_1 = depths_row0[x + 1];
      real depths_2 = depths_row1[x + 1];
      real face_depth_1 = depths_1 + depths_2;
      real chosen_1 = choose(dry_depth < REAL(0.5)*face_depth_1,REAL(0.5)*face_depth_1,REAL(0.0));
      real depths_3 = depths_row0[x - 1];
      real depths_4 = depths_row1[x - 1];
      real face_depth_2 = depths_3 + depths_4;
      real chosen_2 = choose(dry_depth < REAL(0.5)*face_depth_2,REAL(0.5)*face_depth_2,REAL(0.0));
      real depths_5 = depths_row2[x];
      real depths_6 = depths_row3[x];
      real face_depth_3 = depths_5 + depths_6;
      real chosen_3 = choose(dry_depth < REAL(0.5)*face_depth_3,REAL(0.5)*face_depth_3,REAL(0.0));
      real depths_7 = depths_row4[x];
      real depths_8 = depths_row5[x];
      real face_depth_4 = depths_7 + depths_8;
      real chosen_4 = choose(dry_depth < REAL(0.5)*face_depth_4,REAL(0.5)*face_depth_4,REAL(0.0));
      real mass_1 = chosen_1 + chosen_2 + chosen_3 + chosen_4;
      real advecting_1 = advecting_row0[x + 1];
      real advecting_2 = advecting_row0[x - 1];
      real advecting_3 = advecting_row1[x];
      real advecting_4 = advecting_row2[x];
      real momentum_1 = advecting_1*chosen_1 + advecting_2*chosen_2 + advecting_3*chosen_3 + advecting_4*chosen_4;
      real depths_9 = depths_row0[x];
      real depths_10 = depths_row1[x];
      real face_depth_5 = depths_10 + depths_9;
      real rest_depth_1 = rest_depth_row0[x - 1];
      real state_1 = state_row0[x - 1];
      real h_1 = rest_depth_1 + state_1;
      real rest_depth_2 = rest_depth_row0[x];
      real state_2 = state_row0[x];
      real h_2 = rest_depth_2 + state_2;
      real depth_step_1 = -h_1 + h_2;
      real rest_level_1 = rest_level_row0[x - 1];
      real rest_level_2 = rest_level_row0[x];
      real step_1 = -rest_level_1 + rest_level_2;
      real step_2 = -state_1 + state_2;
      real surface_step_1 = step_1 + step_2;
      real bed_step_1 = -depth_step_1 + surface_step_1;
      real film_1 = smaller(film_depth,REAL(0.03333333333333333)*magnitude(bed_step_1));
      real advecting_5 = advecting_row0[x];
      real chosen_5 = choose(face_depth_5 > REAL(2.0)*larger(film_1,dry_depth),advecting_5,momentum_1/larger(mass_1,dry_depth));
      real depths_11 = depths_row6[x + 1];
      real depths_12 = depths_row7[x + 1];
      real face_depth_6 = depths_11 + depths_12;
      real chosen_6 = choose(dry_depth < REAL(0.5)*face_depth_6,REAL(0.5)*face_depth_6,REAL(0.0));
      real depths_13 = depths_row6[x - 1];
      real depths_14 = depths_row7[x - 1];
      real face_depth_7 = depths_13 + depths_14;
      real chosen_7 = choose(dry_depth < REAL(0.5)*face_depth_7,REAL(0.5)*face_depth_7,REAL(0.0));
      real depths_15 = depths_row8[x];
      real depths_16 = depths_row9[x];
      real face_depth_8 = depths_15 + depths_16;
      real chosen_8 = choose(dry_depth < REAL(0.5)*face_depth_8,REAL(0.5)*face_depth_8,REAL(0.0));
      real depths_17 = depths_row10[x];
      real depths_18 = depths_row11[x];
      real face_depth_9 = depths_17 + depths_18;
      real chosen_9 = choose(dry_depth < REAL(0.5)*face_depth_9,REAL(0.5)*face_depth_9,REAL(0.0));
      real mass_2 = chosen_6 + chosen_7 + chosen_8 + chosen_9;
      real advecting_6 = advecting_row3[x + 1];
      real advecting_7 = advecting_row3[x - 1];
      real advecting_8 = advecting_row4[x];
      real advecting_9 = advecting_row5[x];
      real momentum_2 = advecting_6*chosen_6 + advecting_7*chosen_7 + advecting_8*chosen_8 + advecting_9*chosen_9;
      real depths_19 = depths_row6[x];
      real depths_20 = depths_row7[x];
      real face_depth_10 = depths_19 + depths_20;
      real rest_depth_3 = rest_depth_row1[x];
      real state_3 = state_row1[x];
      real h_3 = rest_depth_3 + state_3;
      real depth_step_2 = h_2 - h_3;
      real rest_level_3 = rest_level_row1[x];
      real step_3 = rest_level_2 - rest_level_3;
      real step_4 = state_2 - state_3;
      real surface_step_2 = step_3 + step_4;
      real bed_step_2 = -depth_step_2 + surface_step_2;
      real film_2 = smaller(film_depth,REAL(0.03333333333333333)*magnitude(bed_step_2));
      real advecting_10 = advecting_row3[x];
      real chosen_10 = choose(face_depth_10 > REAL(2.0)*larger(film_2,dry_depth),advecting_10,momentum_2/larger(mass_2,dry_depth));
      carried_row0[x] = chosen_5;
      carried_row1[x] = chosen_10;
    }
  }
}
