/* The rusanov flux along x, order 2.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_faces_x2_carried_noisy)
{
  FIELD(double, bed, 0);
  FIELD(double, cells, 1);
  FIELD(double, faces_x, 2);
  FIELD(double, noise_velocity, 3);
  FIELD(double, state, 4);
  const double dry_depth = reals[slot[0]];
  const double gravity = reals[slot[1]];
  const double paper_dissipation = reals[slot[2]];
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
          ROW(cells_row0, cells[2][y][x_0]);
          ROW(state_row0, state[0][y][x_0]);
          ROW(cells_row1, cells[0][y][x_0]);
          ROW(cells_row2, cells[4][y][x_0]);
          ROW(cells_row3, cells[1][y][x_0]);
          ROW(shared_row0, shared[0][0][x_0]);
          ROW(shared_row1, shared[1][0][x_0]);
          ROW(shared_row2, shared[2][0][x_0]);
          ROW(shared_row3, shared[3][0][x_0]);
          ROW(shared_row4, shared[4][0][x_0]);
          #pragma omp simd
          for (int x = x_m; x <= x_M; x += 1)
          {
            double cells_1 = cells_row0[x - 2];
            double cells_2 = cells_row0[x - 1];
            double ahead_1 = -cells_1 + cells_2;
            double cells_3 = cells_row0[x];
            double ahead_2 = -cells_2 + cells_3;
            double high_1 = larger(ahead_1,ahead_2);
            double least_1 = smaller(0.0,high_1);
            double across_1 = ahead_1 + ahead_2;
            double held_1 = larger(least_1,0.25*across_1);
            double low_1 = smaller(ahead_1,ahead_2);
            double most_1 = larger(0.0,low_1);
            double slope_1 = smaller(held_1,most_1);
            double state_1 = state_row0[x - 1];
            double state_2 = state_row0[x - 2];
            double ahead_3 = state_1 - state_2;
            double state_3 = state_row0[x];
            double ahead_4 = -state_1 + state_3;
            double high_2 = larger(ahead_3,ahead_4);
            double least_2 = smaller(0.0,high_2);
            double across_2 = ahead_3 + ahead_4;
            double held_2 = larger(least_2,0.25*across_2);
            double low_2 = smaller(ahead_3,ahead_4);
            double most_2 = larger(0.0,low_2);
            double cells_4 = cells_row1[x - 2];
            double cells_5 = cells_row1[x - 1];
            double ahead_5 = -cells_4 + cells_5;
            double cells_6 = cells_row1[x];
            double ahead_6 = -cells_5 + cells_6;
            double high_3 = larger(ahead_5,ahead_6);
            double least_3 = smaller(0.0,high_3);
            double across_3 = ahead_5 + ahead_6;
            double held_3 = larger(least_3,0.25*across_3);
            double low_3 = smaller(ahead_5,ahead_6);
            double most_3 = larger(0.0,low_3);
            double bed_step_1 = -ahead_4 + ahead_6;
            double bed_step_2 = -ahead_3 + ahead_5;
            double high_4 = larger(bed_step_1,bed_step_2);
            double low_4 = smaller(bed_step_1,bed_step_2);
            double gentler_1 = least_3 + most_3;
            double chosen_1 = choose(state_1 < 2.0*larger(high_4,-low_4),0.5*gentler_1,smaller(held_3,most_3));
            double implied_1 = chosen_1 - smaller(held_2,most_2);
            double least_4 = smaller(0.0,high_4);
            double held_4 = larger(implied_1,least_4);
            double most_4 = larger(0.0,low_4);
            double bed_slope_1 = smaller(held_4,most_4);
            double held_5 = smaller(state_1,-bed_slope_1 + chosen_1);
            double slope_2 = larger(held_5,-state_1);
            double slope_3 = chosen_1;
            double cells_7 = cells_row2[x - 1];
            double cells_8 = cells_row2[x];
            double ahead_7 = -cells_7 + cells_8;
            double cells_9 = cells_row2[x - 2];
            double ahead_8 = cells_7 - cells_9;
            double high_5 = larger(ahead_7,ahead_8);
            double least_5 = smaller(0.0,high_5);
            double across_4 = ahead_7 + ahead_8;
            double held_6 = larger(least_5,0.25*across_4);
            double low_5 = smaller(ahead_7,ahead_8);
            double most_5 = larger(0.0,low_5);
            double chosen_2 = choose(state_1 < 2.0*larger(high_4,-low_4),0.0,smaller(held_6,most_5));
            double slope_4 = chosen_2;
            double cells_10 = cells_row3[x - 1];
            double cells_11 = cells_row3[x];
            double ahead_9 = -cells_10 + cells_11;
            double cells_12 = cells_row3[x - 2];
            double ahead_10 = cells_10 - cells_12;
            double high_6 = larger(ahead_9,ahead_10);
            double least_6 = smaller(0.0,high_6);
            double across_5 = ahead_10 + ahead_9;
            double held_7 = larger(least_6,0.25*across_5);
            double low_6 = smaller(ahead_9,ahead_10);
            double most_6 = larger(0.0,low_6);
            double chosen_3 = choose(state_1 < 2.0*larger(high_4,-low_4),0.0,smaller(held_7,most_6));
            double slope_5 = chosen_3;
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
        ROW(cells_row0, cells[4][y][x_0]);
        ROW(shared_row0, shared[3][0][x_0]);
        ROW(cells_row1, cells[3][y][x_0]);
        ROW(shared_row1, shared[1][0][x_0]);
        ROW(state_row0, state[0][y][x_0]);
        ROW(shared_row2, shared[2][0][x_0]);
        ROW(cells_row2, cells[0][y][x_0]);
        ROW(cells_row3, cells[1][y][x_0]);
        ROW(shared_row3, shared[4][0][x_0]);
        ROW(bed_row0, bed[0][y][x_0]);
        ROW(cells_row4, cells[2][y][x_0]);
        ROW(shared_row4, shared[0][0][x_0]);
        ROW(faces_x_row0, faces_x[1][y][x_0]);
        ROW(faces_x_row1, faces_x[2][y][x_0]);
        ROW(faces_x_row2, faces_x[3][y][x_0]);
        ROW(faces_x_row3, faces_x[4][y][x_0]);
        ROW(faces_x_row4, faces_x[0][y][x_0]);
        #pragma omp simd
        for (int x = x_m; x <= x_M; x += 1)
        {
          double noise_velocity_1 = noise_velocity_row0[x - 1];
          double cells_1 = cells_row0[x - 1];
          double shared_1 = shared_row0[x];
          double edge_1 = cells_1 + shared_1;
          double alpha_1 = edge_1 + noise_velocity_1;
          double noise_velocity_2 = noise_velocity_row0[x];
          double shared_2 = shared_row0[x + 1];
          double cells_2 = cells_row0[x];
          double edge_2 = cells_2 - shared_2;
          double felt_1 = edge_2 + noise_velocity_2*paper_dissipation;
          double cells_3 = cells_row1[x];
          double signal_1 = cells_3 + magnitude(felt_1);
          double felt_2 = edge_1 + noise_velocity_1*paper_dissipation;
          double cells_4 = cells_row1[x - 1];
          double signal_2 = cells_4 + magnitude(felt_2);
          double alpha_2 = edge_2 + noise_velocity_2;
          double dissipation_1 = larger(larger(larger(signal_1,signal_2),magnitude(alpha_1)),magnitude(alpha_2));
          double a_forward_1 = alpha_1 + dissipation_1;
          double shared_3 = shared_row1[x];
          double state_1 = state_row0[x - 1];
          double edge_3 = shared_3 + state_1;
          double shared_4 = shared_row1[x + 1];
          double state_2 = state_row0[x];
          double edge_4 = -shared_4 + state_2;
          double shared_5 = shared_row2[x + 1];
          double cells_5 = cells_row2[x];
          double edge_5 = cells_5 - shared_5;
          double bed_1 = -edge_4 + edge_5;
          double cells_6 = cells_row2[x - 1];
          double shared_6 = shared_row2[x];
          double edge_6 = cells_6 + shared_6;
          double bed_2 = -edge_3 + edge_6;
          double sill_1 = larger(bed_1,bed_2);
          double above_1 = smaller(edge_3,larger(0.0,edge_6 - sill_1));
          double above_2 = smaller(edge_4,larger(0.0,edge_5 - sill_1));
          double chosen_1 = choose(dry_depth < larger(above_1,above_2),above_1,0.0);
          double a_backward_1 = -alpha_2 + dissipation_1;
          double chosen_2 = choose(dry_depth < larger(above_1,above_2),above_2,0.0);
          double transport_1 = -a_backward_1*chosen_2 + a_forward_1*chosen_1;
          double tilt_1 = -cells_6 + edge_6;
          double own_1 = chosen_1*gravity*tilt_1;
          double jump_1 = 0.5*gravity*(-chosen_1 + chosen_2)*(chosen_1 + chosen_2);
          double of_waves_1 = dissipation_1 - larger(magnitude(alpha_1),magnitude(alpha_2));
          double cells_7 = cells_row3[x - 1];
          double shared_7 = shared_row3[x];
          double edge_7 = cells_7 + shared_7;
          double shared_8 = shared_row3[x + 1];
          double cells_8 = cells_row3[x];
          double edge_8 = cells_8 - shared_8;
          double shear_1 = -edge_7 + edge_8;
          double bed_3 = bed_row0[x - 1];
          double bed_4 = bed_row0[x];
          double bed_step_1 = -bed_3 + bed_4;
          double bed_5 = bed_row0[x + 1];
          double bed_step_2 = -bed_4 + bed_5;
          double kink_1 = -bed_step_1 + bed_step_2;
          double bed_6 = bed_row0[x - 2];
          double bed_step_3 = bed_3 - bed_6;
          double kink_2 = -bed_step_1 + bed_step_3;
          double rough_1 = 8.0*larger(magnitude(kink_1),magnitude(kink_2));
          double spared_1 = 0.9*smaller(smaller(chosen_2,chosen_1),rough_1);
          double relief_1 = of_waves_1*shear_1*spared_1;
          double transport_2 = -a_backward_1*chosen_2*edge_8 + a_forward_1*chosen_1*edge_7;
          double new_1 = 2.0*own_1 + jump_1 + relief_1 + transport_2;
          double cells_9 = cells_row4[x - 1];
          double shared_9 = shared_row4[x];
          double edge_9 = cells_9 + shared_9;
          double shared_10 = shared_row4[x + 1];
          double cells_10 = cells_row4[x];
          double edge_10 = cells_10 - shared_10;
          double shear_2 = edge_10 - edge_9;
          double relief_2 = of_waves_1*shear_2*spared_1;
          double transport_3 = -a_backward_1*chosen_2*edge_10 + a_forward_1*chosen_1*edge_9;
          double new_2 = relief_2 + transport_3;
          double tilt_2 = -cells_5 + edge_5;
          double own_2 = chosen_2*gravity*tilt_2;
          double new_3 = 2.0*own_2 - jump_1 + relief_1 + transport_2;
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
