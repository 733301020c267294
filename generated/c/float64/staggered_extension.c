/* The velocity, also beside the water.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_extension)
{
  FIELD(double, carried, 0);
  FIELD(double, carrier, 1);
  FIELD(double, depths, 2);
  FIELD(double, rest_depth, 3);
  FIELD(double, rest_level, 4);
  FIELD(double, state, 5);
  const double dry_depth = reals[slot[0]];
  const double film_depth = reals[slot[1]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(depths_row0, depths[0][y][x_0]);
    ROW(depths_row1, depths[1][y][x_0]);
    ROW(depths_row2, depths[0][y + 1][x_0]);
    ROW(depths_row3, depths[1][y + 1][x_0]);
    ROW(depths_row4, depths[0][y - 1][x_0]);
    ROW(depths_row5, depths[1][y - 1][x_0]);
    ROW(carrier_row0, carrier[0][y][x_0]);
    ROW(carrier_row1, carrier[0][y + 1][x_0]);
    ROW(carrier_row2, carrier[0][y - 1][x_0]);
    ROW(rest_depth_row0, rest_depth[0][y][x_0]);
    ROW(state_row0, state[0][y][x_0]);
    ROW(rest_level_row0, rest_level[0][y][x_0]);
    ROW(depths_row6, depths[2][y][x_0]);
    ROW(depths_row7, depths[3][y][x_0]);
    ROW(depths_row8, depths[2][y + 1][x_0]);
    ROW(depths_row9, depths[3][y + 1][x_0]);
    ROW(depths_row10, depths[2][y - 1][x_0]);
    ROW(depths_row11, depths[3][y - 1][x_0]);
    ROW(carrier_row3, carrier[1][y][x_0]);
    ROW(carrier_row4, carrier[1][y + 1][x_0]);
    ROW(carrier_row5, carrier[1][y - 1][x_0]);
    ROW(rest_depth_row1, rest_depth[0][y - 1][x_0]);
    ROW(state_row1, state[0][y - 1][x_0]);
    ROW(rest_level_row1, rest_level[0][y - 1][x_0]);
    ROW(carried_row0, carried[0][y][x_0]);
    ROW(carried_row1, carried[1][y][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      double depths_1 = depths_row0[x + 1];
      double depths_2 = depths_row1[x + 1];
      double face_depth_1 = depths_1 + depths_2;
      double chosen_1 = choose(dry_depth < 0.5*face_depth_1,0.5*face_depth_1,0.0);
      double depths_3 = depths_row0[x - 1];
      double depths_4 = depths_row1[x - 1];
      double face_depth_2 = depths_3 + depths_4;
      double chosen_2 = choose(dry_depth < 0.5*face_depth_2,0.5*face_depth_2,0.0);
      double depths_5 = depths_row2[x];
      double depths_6 = depths_row3[x];
      double face_depth_3 = depths_5 + depths_6;
      double chosen_3 = choose(dry_depth < 0.5*face_depth_3,0.5*face_depth_3,0.0);
      double depths_7 = depths_row4[x];
      double depths_8 = depths_row5[x];
      double face_depth_4 = depths_7 + depths_8;
      double chosen_4 = choose(dry_depth < 0.5*face_depth_4,0.5*face_depth_4,0.0);
      double mass_1 = chosen_1 + chosen_2 + chosen_3 + chosen_4;
      double carrier_1 = carrier_row0[x + 1];
      double carrier_2 = carrier_row0[x - 1];
      double carrier_3 = carrier_row1[x];
      double carrier_4 = carrier_row2[x];
      double momentum_1 = carrier_1*chosen_1 + carrier_2*chosen_2 + carrier_3*chosen_3 + carrier_4*chosen_4;
      double depths_9 = depths_row0[x];
      double depths_10 = depths_row1[x];
      double face_depth_5 = depths_10 + depths_9;
      double rest_depth_1 = rest_depth_row0[x - 1];
      double state_1 = state_row0[x - 1];
      double h_1 = rest_depth_1 + state_1;
      double rest_depth_2 = rest_depth_row0[x];
      double state_2 = state_row0[x];
      double h_2 = rest_depth_2 + state_2;
      double depth_step_1 = -h_1 + h_2;
      double rest_level_1 = rest_level_row0[x - 1];
      double rest_level_2 = rest_level_row0[x];
      double step_1 = -rest_level_1 + rest_level_2;
      double step_2 = -state_1 + state_2;
      double surface_step_1 = step_1 + step_2;
      double bed_step_1 = -depth_step_1 + surface_step_1;
      double film_1 = smaller(film_depth,0.03333333333333333*magnitude(bed_step_1));
      double carrier_5 = carrier_row0[x];
      double chosen_5 = choose(face_depth_5 > 2.0*larger(film_1,dry_depth),carrier_5,momentum_1/larger(mass_1,dry_depth));
      double depths_11 = depths_row6[x + 1];
      double depths_12 = depths_row7[x + 1];
      double face_depth_6 = depths_11 + depths_12;
      double chosen_6 = choose(dry_depth < 0.5*face_depth_6,0.5*face_depth_6,0.0);
      double depths_13 = depths_row6[x - 1];
      double depths_14 = depths_row7[x - 1];
      double face_depth_7 = depths_13 + depths_14;
      double chosen_7 = choose(dry_depth < 0.5*face_depth_7,0.5*face_depth_7,0.0);
      double depths_15 = depths_row8[x];
      double depths_16 = depths_row9[x];
      double face_depth_8 = depths_15 + depths_16;
      double chosen_8 = choose(dry_depth < 0.5*face_depth_8,0.5*face_depth_8,0.0);
      double depths_17 = depths_row10[x];
      double depths_18 = depths_row11[x];
      double face_depth_9 = depths_17 + depths_18;
      double chosen_9 = choose(dry_depth < 0.5*face_depth_9,0.5*face_depth_9,0.0);
      double mass_2 = chosen_6 + chosen_7 + chosen_8 + chosen_9;
      double carrier_6 = carrier_row3[x + 1];
      double carrier_7 = carrier_row3[x - 1];
      double carrier_8 = carrier_row4[x];
      double carrier_9 = carrier_row5[x];
      double momentum_2 = carrier_6*chosen_6 + carrier_7*chosen_7 + carrier_8*chosen_8 + carrier_9*chosen_9;
      double depths_19 = depths_row6[x];
      double depths_20 = depths_row7[x];
      double face_depth_10 = depths_19 + depths_20;
      double rest_depth_3 = rest_depth_row1[x];
      double state_3 = state_row1[x];
      double h_3 = rest_depth_3 + state_3;
      double depth_step_2 = h_2 - h_3;
      double rest_level_3 = rest_level_row1[x];
      double step_3 = rest_level_2 - rest_level_3;
      double step_4 = state_2 - state_3;
      double surface_step_2 = step_3 + step_4;
      double bed_step_2 = -depth_step_2 + surface_step_2;
      double film_2 = smaller(film_depth,0.03333333333333333*magnitude(bed_step_2));
      double carrier_10 = carrier_row3[x];
      double chosen_10 = choose(face_depth_10 > 2.0*larger(film_2,dry_depth),carrier_10,momentum_2/larger(mass_2,dry_depth));
      carried_row0[x] = chosen_5;
      carried_row1[x] = chosen_10;
    }
  }
}
