/* The flux along x, order 2.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_faces_x2_noisy(CONTROL, __global real *bed, __global real *cell_values, __global real *faces_x, __global real *noise_velocity, __global real *state)
#endif
{
  ENTER;
  FIELD(bed, 0);
  FIELD(cell_values, 1);
  FIELD(faces_x, 2);
  FIELD(noise_velocity, 3);
  FIELD(state, 4);
  const real dry_depth = reals[SLOT(5, 0)];
  const real gravity = reals[SLOT(5, 1)];
  const real paper_dissipation = reals[SLOT(5, 2)];
  #if ROWS > 1 && !OF_A_CLASS
  EACH_STRIP
  {
    STRIP(shared, 4);
    ROW_BY_ROW
    {
      WIDER
      {
        EACH_ROW
        {
          ALONG_ROW
          {
            realv cell_values_1 = LOAD(cell_values, 2, y, x - 1);
            realv cell_values_2 = LOAD(cell_values, 2, y, x);
            realv ahead_1 = -cell_values_1 + cell_values_2;
            realv cell_values_3 = LOAD(cell_values, 2, y, x - 2);
            realv ahead_2 = cell_values_1 - cell_values_3;
            realv high_1 = larger(ahead_1, ahead_2);
            realv least_1 = smaller(REAL(0.0), high_1);
            realv across_1 = ahead_1 + ahead_2;
            realv held_1 = larger(least_1, REAL(0.25)*across_1);
            realv low_1 = smaller(ahead_1, ahead_2);
            realv most_1 = larger(REAL(0.0), low_1);
            realv slope_1 = smaller(held_1, most_1);
            realv cell_values_4 = LOAD(cell_values, 0, y, x - 2);
            realv cell_values_5 = LOAD(cell_values, 0, y, x - 1);
            realv ahead_3 = -cell_values_4 + cell_values_5;
            realv cell_values_6 = LOAD(cell_values, 0, y, x);
            realv ahead_4 = -cell_values_5 + cell_values_6;
            realv high_2 = larger(ahead_3, ahead_4);
            realv least_2 = smaller(REAL(0.0), high_2);
            realv across_2 = ahead_3 + ahead_4;
            realv held_2 = larger(least_2, REAL(0.25)*across_2);
            realv low_2 = smaller(ahead_3, ahead_4);
            realv most_2 = larger(REAL(0.0), low_2);
            realv state_1 = LOAD(state, 0, y, x - 1);
            realv state_2 = LOAD(state, 0, y, x - 2);
            realv ahead_5 = state_1 - state_2;
            realv bed_step_1 = ahead_3 - ahead_5;
            realv state_3 = LOAD(state, 0, y, x);
            realv ahead_6 = -state_1 + state_3;
            realv bed_step_2 = ahead_4 - ahead_6;
            realv high_3 = larger(bed_step_1, bed_step_2);
            realv low_3 = smaller(bed_step_1, bed_step_2);
            realv gentler_1 = least_2 + most_2;
            realv chosen_1 = choose(state_1 < REAL(2.0)*larger(high_3, -low_3), REAL(0.5)*gentler_1, smaller(held_2, most_2));
            realv slope_2 = chosen_1;
            realv high_4 = larger(ahead_5, ahead_6);
            realv least_3 = smaller(REAL(0.0), high_4);
            realv across_3 = ahead_5 + ahead_6;
            realv held_3 = larger(least_3, REAL(0.25)*across_3);
            realv low_4 = smaller(ahead_5, ahead_6);
            realv most_3 = larger(REAL(0.0), low_4);
            realv implied_1 = chosen_1 - smaller(held_3, most_3);
            realv least_4 = smaller(REAL(0.0), high_3);
            realv held_4 = larger(implied_1, least_4);
            realv most_4 = larger(REAL(0.0), low_3);
            realv bed_slope_1 = smaller(held_4, most_4);
            realv held_5 = smaller(state_1, -bed_slope_1 + chosen_1);
            realv slope_3 = larger(held_5, -state_1);
            realv cell_values_7 = LOAD(cell_values, 1, y, x - 1);
            realv cell_values_8 = LOAD(cell_values, 1, y, x);
            realv ahead_7 = -cell_values_7 + cell_values_8;
            realv cell_values_9 = LOAD(cell_values, 1, y, x - 2);
            realv ahead_8 = cell_values_7 - cell_values_9;
            realv high_5 = larger(ahead_7, ahead_8);
            realv least_5 = smaller(REAL(0.0), high_5);
            realv across_4 = ahead_7 + ahead_8;
            realv held_6 = larger(least_5, REAL(0.25)*across_4);
            realv low_5 = smaller(ahead_7, ahead_8);
            realv most_5 = larger(REAL(0.0), low_5);
            realv chosen_2 = choose(state_1 < REAL(2.0)*larger(high_3, -low_3), REAL(0.0), smaller(held_6, most_5));
            realv slope_4 = chosen_2;
            KEPT(shared, 0, 0, x) = slope_1;
            KEPT(shared, 1, 0, x) = slope_2;
            KEPT(shared, 2, 0, x) = slope_3;
            KEPT(shared, 3, 0, x) = slope_4;
          }
        }
      }
      EACH_ROW
      {
        ALONG_ROW
        {
          realv noise_velocity_1 = LOAD(noise_velocity, 0, y, x - 1);
          realv cell_values_1 = LOAD(cell_values, 1, y, x - 1);
          realv shared_1 = KEPT(shared, 3, 0, x);
          realv edge_1 = cell_values_1 + shared_1;
          realv alpha_1 = edge_1 + noise_velocity_1;
          realv felt_1 = edge_1 + noise_velocity_1*paper_dissipation;
          realv cell_values_2 = LOAD(cell_values, 3, y, x - 1);
          realv signal_1 = cell_values_2 + magnitude(felt_1);
          realv noise_velocity_2 = LOAD(noise_velocity, 0, y, x);
          realv shared_2 = KEPT(shared, 3, 0, x + 1);
          realv cell_values_3 = LOAD(cell_values, 1, y, x);
          realv edge_2 = cell_values_3 - shared_2;
          realv felt_2 = edge_2 + noise_velocity_2*paper_dissipation;
          realv cell_values_4 = LOAD(cell_values, 3, y, x);
          realv signal_2 = cell_values_4 + magnitude(felt_2);
          realv alpha_2 = edge_2 + noise_velocity_2;
          realv dissipation_1 = larger(larger(larger(signal_1, signal_2), magnitude(alpha_1)), magnitude(alpha_2));
          realv a_forward_1 = alpha_1 + dissipation_1;
          realv shared_3 = KEPT(shared, 2, 0, x);
          realv state_1 = LOAD(state, 0, y, x - 1);
          realv edge_3 = shared_3 + state_1;
          realv shared_4 = KEPT(shared, 2, 0, x + 1);
          realv state_2 = LOAD(state, 0, y, x);
          realv edge_4 = -shared_4 + state_2;
          realv shared_5 = KEPT(shared, 1, 0, x + 1);
          realv cell_values_5 = LOAD(cell_values, 0, y, x);
          realv edge_5 = cell_values_5 - shared_5;
          realv bed_1 = -edge_4 + edge_5;
          realv cell_values_6 = LOAD(cell_values, 0, y, x - 1);
          realv shared_6 = KEPT(shared, 1, 0, x);
          realv edge_6 = cell_values_6 + shared_6;
          realv bed_2 = -edge_3 + edge_6;
          realv sill_1 = larger(bed_1, bed_2);
          realv above_1 = smaller(edge_3, larger(REAL(0.0), edge_6 - sill_1));
          realv above_2 = smaller(edge_4, larger(REAL(0.0), edge_5 - sill_1));
          realv chosen_1 = choose(dry_depth < larger(above_1, above_2), above_1, REAL(0.0));
          realv a_backward_1 = -alpha_2 + dissipation_1;
          realv chosen_2 = choose(dry_depth < larger(above_1, above_2), above_2, REAL(0.0));
          realv transport_1 = -a_backward_1*chosen_2 + a_forward_1*chosen_1;
          realv tilt_1 = -cell_values_6 + edge_6;
          realv own_1 = chosen_1*gravity*tilt_1;
          realv jump_1 = -REAL(0.5)*gravity*(chosen_1 - chosen_2)*(chosen_1 + chosen_2);
          realv of_waves_1 = dissipation_1 - larger(magnitude(alpha_1), magnitude(alpha_2));
          realv shear_1 = -edge_1 + edge_2;
          realv bed_3 = LOAD(bed, 0, y, x - 1);
          realv bed_4 = LOAD(bed, 0, y, x);
          realv bed_step_1 = -bed_3 + bed_4;
          realv bed_5 = LOAD(bed, 0, y, x + 1);
          realv bed_step_2 = -bed_4 + bed_5;
          realv kink_1 = -bed_step_1 + bed_step_2;
          realv bed_6 = LOAD(bed, 0, y, x - 2);
          realv bed_step_3 = bed_3 - bed_6;
          realv kink_2 = -bed_step_1 + bed_step_3;
          realv rough_1 = REAL(8.0)*larger(magnitude(kink_1), magnitude(kink_2));
          realv spared_1 = REAL(0.9)*smaller(smaller(chosen_2, chosen_1), rough_1);
          realv relief_1 = of_waves_1*shear_1*spared_1;
          realv transport_2 = -a_backward_1*chosen_2*edge_2 + a_forward_1*chosen_1*edge_1;
          realv new_1 = REAL(2.0)*own_1 + jump_1 + relief_1 + transport_2;
          realv cell_values_7 = LOAD(cell_values, 2, y, x - 1);
          realv shared_7 = KEPT(shared, 0, 0, x);
          realv edge_7 = cell_values_7 + shared_7;
          realv shared_8 = KEPT(shared, 0, 0, x + 1);
          realv cell_values_8 = LOAD(cell_values, 2, y, x);
          realv edge_8 = cell_values_8 - shared_8;
          realv shear_2 = -edge_7 + edge_8;
          realv relief_2 = of_waves_1*shear_2*spared_1;
          realv transport_3 = -a_backward_1*chosen_2*edge_8 + a_forward_1*chosen_1*edge_7;
          realv new_2 = relief_2 + transport_3;
          realv tilt_2 = -cell_values_5 + edge_5;
          realv own_2 = chosen_2*gravity*tilt_2;
          realv new_3 = REAL(2.0)*own_2 - jump_1 + relief_1 + transport_2;
          STORE(faces_x, 1, y, x, transport_1);
          STORE(faces_x, 2, y, x, new_1);
          STORE(faces_x, 3, y, x, new_2);
          STORE(faces_x, 4, y, x, new_3);
          STORE(faces_x, 0, y, x, dissipation_1);
        }
      }
    }
  }
  #else
  EACH_ROW
  {
    ALONG_ROW
    {
      realv noise_velocity_1 = LOAD(noise_velocity, 0, y, x - 1);
      realv cell_values_1 = LOAD(cell_values, 1, y, x - 1);
      realv cell_values_2 = LOAD(cell_values, 1, y, x);
      realv ahead_1 = -cell_values_1 + cell_values_2;
      realv cell_values_3 = LOAD(cell_values, 1, y, x - 2);
      realv ahead_2 = cell_values_1 - cell_values_3;
      realv high_1 = larger(ahead_1, ahead_2);
      realv least_1 = smaller(REAL(0.0), high_1);
      realv across_1 = ahead_1 + ahead_2;
      realv held_1 = larger(least_1, REAL(0.25)*across_1);
      realv low_1 = smaller(ahead_1, ahead_2);
      realv most_1 = larger(REAL(0.0), low_1);
      realv state_1 = LOAD(state, 0, y, x - 1);
      realv state_2 = LOAD(state, 0, y, x - 2);
      realv ahead_3 = state_1 - state_2;
      realv cell_values_4 = LOAD(cell_values, 0, y, x - 2);
      realv cell_values_5 = LOAD(cell_values, 0, y, x - 1);
      realv ahead_4 = -cell_values_4 + cell_values_5;
      realv bed_step_1 = -ahead_3 + ahead_4;
      realv state_3 = LOAD(state, 0, y, x);
      realv ahead_5 = -state_1 + state_3;
      realv cell_values_6 = LOAD(cell_values, 0, y, x);
      realv ahead_6 = -cell_values_5 + cell_values_6;
      realv bed_step_2 = -ahead_5 + ahead_6;
      realv high_2 = larger(bed_step_1, bed_step_2);
      realv low_2 = smaller(bed_step_1, bed_step_2);
      realv chosen_1 = choose(state_1 < REAL(2.0)*larger(high_2, -low_2), REAL(0.0), smaller(held_1, most_1));
      realv slope_1 = chosen_1;
      realv edge_1 = cell_values_1 + slope_1;
      realv alpha_1 = edge_1 + noise_velocity_1;
      realv felt_1 = edge_1 + noise_velocity_1*paper_dissipation;
      realv cell_values_7 = LOAD(cell_values, 3, y, x - 1);
      realv signal_1 = cell_values_7 + magnitude(felt_1);
      realv noise_velocity_2 = LOAD(noise_velocity, 0, y, x);
      realv cell_values_8 = LOAD(cell_values, 1, y, x + 1);
      realv ahead_7 = -cell_values_2 + cell_values_8;
      realv high_3 = larger(ahead_1, ahead_7);
      realv least_2 = smaller(REAL(0.0), high_3);
      realv across_2 = ahead_1 + ahead_7;
      realv held_2 = larger(least_2, REAL(0.25)*across_2);
      realv low_3 = smaller(ahead_1, ahead_7);
      realv most_2 = larger(REAL(0.0), low_3);
      realv state_4 = LOAD(state, 0, y, x + 1);
      realv ahead_8 = -state_3 + state_4;
      realv cell_values_9 = LOAD(cell_values, 0, y, x + 1);
      realv ahead_9 = -cell_values_6 + cell_values_9;
      realv bed_step_3 = -ahead_8 + ahead_9;
      realv high_4 = larger(bed_step_3, bed_step_2);
      realv low_4 = smaller(bed_step_3, bed_step_2);
      realv chosen_2 = choose(state_3 < REAL(2.0)*larger(high_4, -low_4), REAL(0.0), smaller(held_2, most_2));
      realv slope_2 = chosen_2;
      realv edge_2 = cell_values_2 - slope_2;
      realv felt_2 = edge_2 + noise_velocity_2*paper_dissipation;
      realv cell_values_10 = LOAD(cell_values, 3, y, x);
      realv signal_2 = cell_values_10 + magnitude(felt_2);
      realv alpha_2 = edge_2 + noise_velocity_2;
      realv dissipation_1 = larger(larger(larger(signal_1, signal_2), magnitude(alpha_2)), magnitude(alpha_1));
      realv a_forward_1 = alpha_1 + dissipation_1;
      realv high_5 = larger(ahead_8, ahead_5);
      realv least_3 = smaller(REAL(0.0), high_5);
      realv across_3 = ahead_5 + ahead_8;
      realv held_3 = larger(least_3, REAL(0.25)*across_3);
      realv low_5 = smaller(ahead_8, ahead_5);
      realv most_3 = larger(REAL(0.0), low_5);
      realv high_6 = larger(ahead_9, ahead_6);
      realv least_4 = smaller(REAL(0.0), high_6);
      realv across_4 = ahead_6 + ahead_9;
      realv held_4 = larger(least_4, REAL(0.25)*across_4);
      realv low_6 = smaller(ahead_9, ahead_6);
      realv most_4 = larger(REAL(0.0), low_6);
      realv gentler_1 = least_4 + most_4;
      realv chosen_3 = choose(state_3 < REAL(2.0)*larger(high_4, -low_4), REAL(0.5)*gentler_1, smaller(held_4, most_4));
      realv implied_1 = chosen_3 - smaller(held_3, most_3);
      realv least_5 = smaller(REAL(0.0), high_4);
      realv held_5 = larger(implied_1, least_5);
      realv most_5 = larger(REAL(0.0), low_4);
      realv bed_slope_1 = smaller(held_5, most_5);
      realv held_6 = smaller(state_3, -bed_slope_1 + chosen_3);
      realv slope_3 = larger(held_6, -state_3);
      realv edge_3 = -slope_3 + state_3;
      realv slope_4 = chosen_3;
      realv edge_4 = cell_values_6 - slope_4;
      realv bed_1 = -edge_3 + edge_4;
      realv high_7 = larger(ahead_3, ahead_5);
      realv least_6 = smaller(REAL(0.0), high_7);
      realv across_5 = ahead_3 + ahead_5;
      realv held_7 = larger(least_6, REAL(0.25)*across_5);
      realv low_7 = smaller(ahead_3, ahead_5);
      realv most_6 = larger(REAL(0.0), low_7);
      realv high_8 = larger(ahead_4, ahead_6);
      realv least_7 = smaller(REAL(0.0), high_8);
      realv across_6 = ahead_4 + ahead_6;
      realv held_8 = larger(least_7, REAL(0.25)*across_6);
      realv low_8 = smaller(ahead_4, ahead_6);
      realv most_7 = larger(REAL(0.0), low_8);
      realv gentler_2 = least_7 + most_7;
      realv chosen_4 = choose(state_1 < REAL(2.0)*larger(high_2, -low_2), REAL(0.5)*gentler_2, smaller(held_8, most_7));
      realv implied_2 = chosen_4 - smaller(held_7, most_6);
      realv least_8 = smaller(REAL(0.0), high_2);
      realv held_9 = larger(implied_2, least_8);
      realv most_8 = larger(REAL(0.0), low_2);
      realv bed_slope_2 = smaller(held_9, most_8);
      realv held_10 = smaller(state_1, -bed_slope_2 + chosen_4);
      realv slope_5 = larger(held_10, -state_1);
      realv edge_5 = slope_5 + state_1;
      realv slope_6 = chosen_4;
      realv edge_6 = cell_values_5 + slope_6;
      realv bed_2 = -edge_5 + edge_6;
      realv sill_1 = larger(bed_1, bed_2);
      realv above_1 = smaller(edge_3, larger(REAL(0.0), edge_4 - sill_1));
      realv above_2 = smaller(edge_5, larger(REAL(0.0), edge_6 - sill_1));
      realv chosen_5 = choose(dry_depth < larger(above_1, above_2), above_2, REAL(0.0));
      realv a_backward_1 = -alpha_2 + dissipation_1;
      realv chosen_6 = choose(dry_depth < larger(above_1, above_2), above_1, REAL(0.0));
      realv transport_1 = -a_backward_1*chosen_6 + a_forward_1*chosen_5;
      realv tilt_1 = -cell_values_5 + edge_6;
      realv own_1 = chosen_5*gravity*tilt_1;
      realv jump_1 = -REAL(0.5)*gravity*(chosen_5 - chosen_6)*(chosen_5 + chosen_6);
      realv of_waves_1 = dissipation_1 - larger(magnitude(alpha_2), magnitude(alpha_1));
      realv shear_1 = -edge_1 + edge_2;
      realv bed_3 = LOAD(bed, 0, y, x - 1);
      realv bed_4 = LOAD(bed, 0, y, x);
      realv bed_step_4 = -bed_3 + bed_4;
      realv bed_5 = LOAD(bed, 0, y, x + 1);
      realv bed_step_5 = -bed_4 + bed_5;
      realv kink_1 = -bed_step_4 + bed_step_5;
      realv bed_6 = LOAD(bed, 0, y, x - 2);
      realv bed_step_6 = bed_3 - bed_6;
      realv kink_2 = -bed_step_4 + bed_step_6;
      realv rough_1 = REAL(8.0)*larger(magnitude(kink_1), magnitude(kink_2));
      realv spared_1 = REAL(0.9)*smaller(smaller(chosen_5, chosen_6), rough_1);
      realv relief_1 = of_waves_1*shear_1*spared_1;
      realv transport_2 = -a_backward_1*chosen_6*edge_2 + a_forward_1*chosen_5*edge_1;
      realv new_1 = REAL(2.0)*own_1 + jump_1 + relief_1 + transport_2;
      realv cell_values_11 = LOAD(cell_values, 2, y, x - 1);
      realv cell_values_12 = LOAD(cell_values, 2, y, x);
      realv ahead_10 = -cell_values_11 + cell_values_12;
      realv cell_values_13 = LOAD(cell_values, 2, y, x - 2);
      realv ahead_11 = cell_values_11 - cell_values_13;
      realv high_9 = larger(ahead_10, ahead_11);
      realv least_9 = smaller(REAL(0.0), high_9);
      realv across_7 = ahead_10 + ahead_11;
      realv held_11 = larger(least_9, REAL(0.25)*across_7);
      realv low_9 = smaller(ahead_10, ahead_11);
      realv most_9 = larger(REAL(0.0), low_9);
      realv slope_7 = smaller(held_11, most_9);
      realv edge_7 = cell_values_11 + slope_7;
      realv cell_values_14 = LOAD(cell_values, 2, y, x + 1);
      realv ahead_12 = -cell_values_12 + cell_values_14;
      realv high_10 = larger(ahead_10, ahead_12);
      realv least_10 = smaller(REAL(0.0), high_10);
      realv across_8 = ahead_10 + ahead_12;
      realv held_12 = larger(least_10, REAL(0.25)*across_8);
      realv low_10 = smaller(ahead_10, ahead_12);
      realv most_10 = larger(REAL(0.0), low_10);
      realv slope_8 = smaller(held_12, most_10);
      realv edge_8 = cell_values_12 - slope_8;
      realv shear_2 = -edge_7 + edge_8;
      realv relief_2 = of_waves_1*shear_2*spared_1;
      realv transport_3 = -a_backward_1*chosen_6*edge_8 + a_forward_1*chosen_5*edge_7;
      realv new_2 = relief_2 + transport_3;
      realv tilt_2 = -cell_values_6 + edge_4;
      realv own_2 = chosen_6*gravity*tilt_2;
      realv new_3 = REAL(2.0)*own_2 - jump_1 + relief_1 + transport_2;
      STORE(faces_x, 1, y, x, transport_1);
      STORE(faces_x, 2, y, x, new_1);
      STORE(faces_x, 3, y, x, new_2);
      STORE(faces_x, 4, y, x, new_3);
      STORE(faces_x, 0, y, x, dissipation_1);
    }
  }
  #endif
}
