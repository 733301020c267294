/* The velocity, also beside the water.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_extension)
{
  FIELD(float, carried, 0);
  FIELD(float, carrier, 1);
  FIELD(float, depths, 2);
  FIELD(float, rest_depth, 3);
  FIELD(float, rest_level, 4);
  FIELD(float, state, 5);
  const float dry_depth = reals[slot[0]];
  const float film_depth = reals[slot[1]];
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
      float depths_1 = depths_row0[x + 1];
      float depths_2 = depths_row1[x + 1];
      float face_depth_1 = depths_1 + depths_2;
      float chosen_1 = choose(dry_depth < 0.5f*face_depth_1,0.5f*face_depth_1,0.0f);
      float depths_3 = depths_row0[x - 1];
      float depths_4 = depths_row1[x - 1];
      float face_depth_2 = depths_3 + depths_4;
      float chosen_2 = choose(dry_depth < 0.5f*face_depth_2,0.5f*face_depth_2,0.0f);
      float depths_5 = depths_row2[x];
      float depths_6 = depths_row3[x];
      float face_depth_3 = depths_5 + depths_6;
      float chosen_3 = choose(dry_depth < 0.5f*face_depth_3,0.5f*face_depth_3,0.0f);
      float depths_7 = depths_row4[x];
      float depths_8 = depths_row5[x];
      float face_depth_4 = depths_7 + depths_8;
      float chosen_4 = choose(dry_depth < 0.5f*face_depth_4,0.5f*face_depth_4,0.0f);
      float mass_1 = chosen_1 + chosen_2 + chosen_3 + chosen_4;
      float carrier_1 = carrier_row0[x + 1];
      float carrier_2 = carrier_row0[x - 1];
      float carrier_3 = carrier_row1[x];
      float carrier_4 = carrier_row2[x];
      float momentum_1 = carrier_1*chosen_1 + carrier_2*chosen_2 + carrier_3*chosen_3 + carrier_4*chosen_4;
      float depths_9 = depths_row0[x];
      float depths_10 = depths_row1[x];
      float face_depth_5 = depths_10 + depths_9;
      float rest_depth_1 = rest_depth_row0[x - 1];
      float state_1 = state_row0[x - 1];
      float h_1 = rest_depth_1 + state_1;
      float rest_depth_2 = rest_depth_row0[x];
      float state_2 = state_row0[x];
      float h_2 = rest_depth_2 + state_2;
      float depth_step_1 = -h_1 + h_2;
      float rest_level_1 = rest_level_row0[x - 1];
      float rest_level_2 = rest_level_row0[x];
      float step_1 = -rest_level_1 + rest_level_2;
      float step_2 = -state_1 + state_2;
      float surface_step_1 = step_1 + step_2;
      float bed_step_1 = -depth_step_1 + surface_step_1;
      float film_1 = smaller(film_depth,0.03333333333333333f*magnitude(bed_step_1));
      float carrier_5 = carrier_row0[x];
      float chosen_5 = choose(face_depth_5 > 2.0f*larger(film_1,dry_depth),carrier_5,momentum_1/larger(mass_1,dry_depth));
      float depths_11 = depths_row6[x + 1];
      float depths_12 = depths_row7[x + 1];
      float face_depth_6 = depths_11 + depths_12;
      float chosen_6 = choose(dry_depth < 0.5f*face_depth_6,0.5f*face_depth_6,0.0f);
      float depths_13 = depths_row6[x - 1];
      float depths_14 = depths_row7[x - 1];
      float face_depth_7 = depths_13 + depths_14;
      float chosen_7 = choose(dry_depth < 0.5f*face_depth_7,0.5f*face_depth_7,0.0f);
      float depths_15 = depths_row8[x];
      float depths_16 = depths_row9[x];
      float face_depth_8 = depths_15 + depths_16;
      float chosen_8 = choose(dry_depth < 0.5f*face_depth_8,0.5f*face_depth_8,0.0f);
      float depths_17 = depths_row10[x];
      float depths_18 = depths_row11[x];
      float face_depth_9 = depths_17 + depths_18;
      float chosen_9 = choose(dry_depth < 0.5f*face_depth_9,0.5f*face_depth_9,0.0f);
      float mass_2 = chosen_6 + chosen_7 + chosen_8 + chosen_9;
      float carrier_6 = carrier_row3[x + 1];
      float carrier_7 = carrier_row3[x - 1];
      float carrier_8 = carrier_row4[x];
      float carrier_9 = carrier_row5[x];
      float momentum_2 = carrier_6*chosen_6 + carrier_7*chosen_7 + carrier_8*chosen_8 + carrier_9*chosen_9;
      float depths_19 = depths_row6[x];
      float depths_20 = depths_row7[x];
      float face_depth_10 = depths_19 + depths_20;
      float rest_depth_3 = rest_depth_row1[x];
      float state_3 = state_row1[x];
      float h_3 = rest_depth_3 + state_3;
      float depth_step_2 = h_2 - h_3;
      float rest_level_3 = rest_level_row1[x];
      float step_3 = rest_level_2 - rest_level_3;
      float step_4 = state_2 - state_3;
      float surface_step_2 = step_3 + step_4;
      float bed_step_2 = -depth_step_2 + surface_step_2;
      float film_2 = smaller(film_depth,0.03333333333333333f*magnitude(bed_step_2));
      float carrier_10 = carrier_row3[x];
      float chosen_10 = choose(face_depth_10 > 2.0f*larger(film_2,dry_depth),carrier_10,momentum_2/larger(mass_2,dry_depth));
      carried_row0[x] = chosen_5;
      carried_row1[x] = chosen_10;
    }
  }
}
