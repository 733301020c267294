/* The flux along x, order 2.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_faces_x2_carried_noisy)
{
  FIELD(real, bed, 0);
  FIELD(real, cell_values, 1);
  FIELD(real, faces_x, 2);
  FIELD(real, noise_velocity, 3);
  FIELD(real, state, 4);
  const real dry_depth = reals[slot[0]];
  const real gravity = reals[slot[1]];
  const real paper_dissipation = reals[slot[2]];
  BOX;
  EACH_STRIP
  {
    STRIP(shared, 5);
    ROW_BY_ROW
    {
      WIDER
      {
        for (int y = y_m; y <= y_M; y += 1)
        {
          ROW(cell_values_row0, cell_values[2][y][x_0]);
          ROW(cell_values_row1, cell_values[4][y][x_0]);
          ROW(state_row0, state[0][y][x_0]);
          ROW(cell_values_row2, cell_values[0][y][x_0]);
          ROW(cell_values_row3, cell_values[1][y][x_0]);
          ROW(shared_row0, shared[0][0][x_0]);
          ROW(shared_row1, shared[1][0][x_0]);
          ROW(shared_row2, shared[2][0][x_0]);
          ROW(shared_row3, shared[3][0][x_0]);
          ROW(shared_row4, shared[4][0][x_0]);
          #pragma omp simd
          for (int x = x_m; x <= x_M; x += 1)
          {
            real cell_values_1 = cell_values_row0[x - 1];
            real cell_values_2 = cell_values_row0[x];
            real ahead_1 = -cell_values_1 + cell_values_2;
            real cell_values_3 = cell_values_row0[x - 2];
            real ahead_2 = cell_values_1 - cell_values_3;
            real high_1 = larger(ahead_1,ahead_2);
            real least_1 = smaller(REAL(0.0),high_1);
            real across_1 = ahead_1 + ahead_2;
            real held_1 = larger(least_1,REAL(0.25)*across_1);
            real low_1 = smaller(ahead_1,ahead_2);
            real most_1 = larger(REAL(0.0),low_1);
            real slope_1 = smaller(held_1,most_1);
            real cell_values_4 = cell_values_row1[x - 1];
            real cell_values_5 = cell_values_row1[x];
            real ahead_3 = -cell_values_4 + cell_values_5;
            real cell_values_6 = cell_values_row1[x - 2];
            real ahead_4 = cell_values_4 - cell_values_6;
            real high_2 = larger(ahead_3,ahead_4);
            real least_2 = smaller(REAL(0.0),high_2);
            real across_2 = ahead_3 + ahead_4;
            real held_2 = larger(least_2,REAL(0.25)*across_2);
            real low_2 = smaller(ahead_3,ahead_4);
            real most_2 = larger(REAL(0.0),low_2);
            real state_1 = state_row0[x - 1];
            real state_2 = state_row0[x - 2];
            real ahead_5 = state_1 - state_2;
            real cell_values_7 = cell_values_row2[x - 2];
            real cell_values_8 = cell_values_row2[x - 1];
            real ahead_6 = -cell_values_7 + cell_values_8;
            real bed_step_1 = -ahead_5 + ahead_6;
            real state_3 = state_row0[x];
            real ahead_7 = -state_1 + state_3;
            real cell_values_9 = cell_values_row2[x];
            real ahead_8 = -cell_values_8 + cell_values_9;
            real bed_step_2 = -ahead_7 + ahead_8;
            real high_3 = larger(bed_step_1,bed_step_2);
            real low_3 = smaller(bed_step_1,bed_step_2);
            real chosen_1 = choose(state_1 < REAL(2.0)*larger(high_3,-low_3),REAL(0.0),smaller(held_2,most_2));
            real slope_2 = chosen_1;
            real high_4 = larger(ahead_6,ahead_8);
            real least_3 = smaller(REAL(0.0),high_4);
            real across_3 = ahead_6 + ahead_8;
            real held_3 = larger(least_3,REAL(0.25)*across_3);
            real low_4 = smaller(ahead_6,ahead_8);
            real most_3 = larger(REAL(0.0),low_4);
            real gentler_1 = least_3 + most_3;
            real chosen_2 = choose(state_1 < REAL(2.0)*larger(high_3,-low_3),REAL(0.5)*gentler_1,smaller(held_3,most_3));
            real slope_3 = chosen_2;
            real high_5 = larger(ahead_5,ahead_7);
            real least_4 = smaller(REAL(0.0),high_5);
            real across_4 = ahead_5 + ahead_7;
            real held_4 = larger(least_4,REAL(0.25)*across_4);
            real low_5 = smaller(ahead_5,ahead_7);
            real most_4 = larger(REAL(0.0),low_5);
            real implied_1 = chosen_2 - smaller(held_4,most_4);
            real least_5 = smaller(REAL(0.0),high_3);
            real held_5 = larger(implied_1,least_5);
            real most_5 = larger(REAL(0.0),low_3);
            real bed_slope_1 = smaller(held_5,most_5);
            real held_6 = smaller(state_1,-bed_slope_1 + chosen_2);
            real slope_4 = larger(held_6,-state_1);
            real cell_values_10 = cell_values_row3[x - 1];
            real cell_values_11 = cell_values_row3[x];
            real ahead_9 = -cell_values_10 + cell_values_11;
            real cell_values_12 = cell_values_row3[x - 2];
            real ahead_10 = cell_values_10 - cell_values_12;
            real high_6 = larger(ahead_9,ahead_10);
            real least_6 = smaller(REAL(0.0),high_6);
            real across_5 = ahead_10 + ahead_9;
            real held_7 = larger(least_6,REAL(0.25)*across_5);
            real low_6 = smaller(ahead_9,ahead_10);
            real most_6 = larger(REAL(0.0),low_6);
            real chosen_3 = choose(state_1 < REAL(2.0)*larger(high_3,-low_3),REAL(0.0),smaller(held_7,most_6));
            real slope_5 = chosen_3;
            shared_row0[x] = slope_1;
            shared_row1[x] = slope_2;
            shared_row2[x] = slope_3;
            shared_row3[x] = slope_4;
            shared_row4[x] = slope_5;
          }
        }
      }
      for (int y = y_m; y <= y_M; y += 1)
      {
        ROW(noise_velocity_row0, noise_velocity[0][y][x_0]);
        ROW(cell_values_row0, cell_values[4][y][x_0]);
        ROW(shared_row0, shared[1][0][x_0]);
        ROW(cell_values_row1, cell_values[3][y][x_0]);
        ROW(shared_row1, shared[3][0][x_0]);
        ROW(state_row0, state[0][y][x_0]);
        ROW(cell_values_row2, cell_values[0][y][x_0]);
        ROW(shared_row2, shared[2][0][x_0]);
        ROW(cell_values_row3, cell_values[1][y][x_0]);
        ROW(shared_row3, shared[4][0][x_0]);
        ROW(bed_row0, bed[0][y][x_0]);
        ROW(cell_values_row4, cell_values[2][y][x_0]);
        ROW(shared_row4, shared[0][0][x_0]);
        ROW(faces_x_row0, faces_x[1][y][x_0]);
        ROW(faces_x_row1, faces_x[2][y][x_0]);
        ROW(faces_x_row2, faces_x[3][y][x_0]);
        ROW(faces_x_row3, faces_x[4][y][x_0]);
        ROW(faces_x_row4, faces_x[0][y][x_0]);
        #pragma omp simd
        for (int x = x_m; x <= x_M; x += 1)
        {
          real noise_velocity_1 = noise_velocity_row0[x - 1];
          real cell_values_1 = cell_values_row0[x - 1];
          real shared_1 = shared_row0[x];
          real edge_1 = cell_values_1 + shared_1;
          real alpha_1 = edge_1 + noise_velocity_1;
          real noise_velocity_2 = noise_velocity_row0[x];
          real shared_2 = shared_row0[x + 1];
          real cell_values_2 = cell_values_row0[x];
          real edge_2 = cell_values_2 - shared_2;
          real felt_1 = edge_2 + noise_velocity_2*paper_dissipation;
          real cell_values_3 = cell_values_row1[x];
          real signal_1 = cell_values_3 + magnitude(felt_1);
          real felt_2 = edge_1 + noise_velocity_1*paper_dissipation;
          real cell_values_4 = cell_values_row1[x - 1];
          real signal_2 = cell_values_4 + magnitude(felt_2);
          real alpha_2 = edge_2 + noise_velocity_2;
          real dissipation_1 = larger(larger(larger(signal_1,signal_2),magnitude(alpha_2)),magnitude(alpha_1));
          real a_forward_1 = alpha_1 + dissipation_1;
          real shared_3 = shared_row1[x + 1];
          real state_1 = state_row0[x];
          real edge_3 = -shared_3 + state_1;
          real shared_4 = shared_row1[x];
          real state_2 = state_row0[x - 1];
          real edge_4 = shared_4 + state_2;
          real cell_values_5 = cell_values_row2[x - 1];
          real shared_5 = shared_row2[x];
          real edge_5 = cell_values_5 + shared_5;
          real bed_1 = -edge_4 + edge_5;
          real shared_6 = shared_row2[x + 1];
          real cell_values_6 = cell_values_row2[x];
          real edge_6 = cell_values_6 - shared_6;
          real bed_2 = -edge_3 + edge_6;
          real sill_1 = larger(bed_1,bed_2);
          real above_1 = smaller(edge_3,larger(REAL(0.0),edge_6 - sill_1));
          real above_2 = smaller(edge_4,larger(REAL(0.0),edge_5 - sill_1));
          real chosen_1 = choose(dry_depth < larger(above_1,above_2),above_2,REAL(0.0));
          real a_backward_1 = -alpha_2 + dissipation_1;
          real chosen_2 = choose(dry_depth < larger(above_1,above_2),above_1,REAL(0.0));
          real transport_1 = -a_backward_1*chosen_2 + a_forward_1*chosen_1;
          real tilt_1 = -cell_values_5 + edge_5;
          real own_1 = chosen_1*gravity*tilt_1;
          real jump_1 = -REAL(0.5)*gravity*(chosen_1 - chosen_2)*(chosen_1 + chosen_2);
          real of_waves_1 = dissipation_1 - larger(magnitude(alpha_2),magnitude(alpha_1));
          real cell_values_7 = cell_values_row3[x - 1];
          real shared_7 = shared_row3[x];
          real edge_7 = cell_values_7 + shared_7;
          real shared_8 = shared_row3[x + 1];
          real cell_values_8 = cell_values_row3[x];
          real edge_8 = cell_values_8 - shared_8;
          real shear_1 = -edge_7 + edge_8;
          real bed_3 = bed_row0[x - 1];
          real bed_4 = bed_row0[x];
          real bed_step_1 = -bed_3 + bed_4;
          real bed_5 = bed_row0[x + 1];
          real bed_step_2 = -bed_4 + bed_5;
          real kink_1 = -bed_step_1 + bed_step_2;
          real bed_6 = bed_row0[x - 2];
          real bed_step_3 = bed_3 - bed_6;
          real kink_2 = -bed_step_1 + bed_step_3;
          real rough_1 = REAL(8.0)*larger(magnitude(kink_1),magnitude(kink_2));
          real spared_1 = REAL(0.9)*smaller(smaller(chosen_2,chosen_1),rough_1);
          real relief_1 = of_waves_1*shear_1*spared_1;
          real transport_2 = -a_backward_1*chosen_2*edge_8 + a_forward_1*chosen_1*edge_7;
          real new_1 = REAL(2.0)*own_1 + jump_1 + relief_1 + transport_2;
          real cell_values_9 = cell_values_row4[x - 1];
          real shared_9 = shared_row4[x];
          real edge_9 = cell_values_9 + shared_9;
          real shared_10 = shared_row4[x + 1];
          real cell_values_10 = cell_values_row4[x];
          real edge_10 = cell_values_10 - shared_10;
          real shear_2 = edge_10 - edge_9;
          real relief_2 = of_waves_1*shear_2*spared_1;
          real transport_3 = -a_backward_1*chosen_2*edge_10 + a_forward_1*chosen_1*edge_9;
          real new_2 = relief_2 + transport_3;
          real tilt_2 = -cell_values_6 + edge_6;
          real own_2 = chosen_2*gravity*tilt_2;
          real new_3 = REAL(2.0)*own_2 - jump_1 + relief_1 + transport_2;
          faces_x_row0[x] = transport_1;
          faces_x_row1[x] = new_1;
          faces_x_row2[x] = new_2;
          faces_x_row3[x] = new_3;
          faces_x_row4[x] = dissipation_1;
        }
      }
    }
  }
}
