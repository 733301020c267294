/* The flux onto a crest.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_weir_y(CONTROL, __global real *cell_values, __global real *crests, __global real *faces_y, __global real *state)
#endif
{
  ENTER;
  FIELD(cell_values, 0);
  FIELD(crests, 1);
  FIELD(faces_y, 2);
  FIELD(state, 3);
  const real dry_depth = reals[SLOT(4, 0)];
  const real gravity = reals[SLOT(4, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv cell_values_1 = LOAD(cell_values, 0, y, x);
      realv cell_values_2 = LOAD(cell_values, 0, y - 1, x);
      realv fall_1 = -cell_values_1 + cell_values_2;
      realv cell_values_3 = LOAD(cell_values, 2, y - 1, x);
      realv cell_values_4 = LOAD(cell_values, 2, y, x);
      realv fastest_1 = larger(magnitude(cell_values_3), magnitude(cell_values_4));
      realv state_1 = LOAD(state, 0, y, x);
      realv bed_1 = cell_values_1 - state_1;
      realv state_2 = LOAD(state, 0, y - 1, x);
      realv bed_2 = cell_values_2 - state_2;
      realv crests_1 = LOAD(crests, 1, y, x);
      realv chosen_1 = choose(crests_1 > REAL(0.0), cell_values_2, cell_values_1);
      realv least_1 = chosen_1 - larger(bed_1, bed_2);
      realv moving_1 = (fall_1*fall_1)*gravity + (fastest_1*fastest_1)*least_1;
      realv slow_1 = REAL(4e-06)*gravity*(least_1*least_1);
      realv step_1 = magnitude(bed_1 - bed_2);
      if (!(least_1 > REAL(2.0)*dry_depth && moving_1 > slow_1 && step_1*magnitude(crests_1) > REAL(0.05)*least_1)) continue;
      realv faces_y_1 = LOAD(faces_y, 1, y, x);
      realv chosen_2 = choose(crests_1 > REAL(0.0), REAL(1.0), -REAL(1.0));
      realv rising_1 = REAL(0.5)*chosen_2 + REAL(0.5);
      realv falling_1 = REAL(1.0) - rising_1;
      realv sided_1 = cell_values_3*rising_1 + cell_values_4*falling_1;
      realv base_1 = larger(REAL(0.0), chosen_2*sided_1);
      realv approach_1 = (base_1*base_1)/gravity;
      realv sided_2 = falling_1*state_1 + rising_1*state_2;
      realv sided_3 = falling_1*state_2 + rising_1*state_1;
      realv over_1 = larger(dry_depth, smaller(sided_2, chosen_2*fall_1 + sided_3));
      realv head_1 = REAL(0.5)*smaller(approach_1, over_1) + over_1;
      realv still_1 = sqrt(gravity*head_1);
      realv sided_4 = cell_values_3*falling_1 + cell_values_4*rising_1;
      realv onward_1 = chosen_2*sided_4;
      realv invariant_1 = smaller(REAL(0.0), -REAL(2.0)*sqrt(gravity*sided_3) + onward_1);
      realv critical_1 = REAL(0.3333333333333333)*REAL(2.449489742783178)*still_1;
      realv chosen_3 = choose(REAL(2.0)*still_1 + invariant_1 > REAL(0.0), larger(critical_1, -REAL(0.3333333333333333)*invariant_1 + REAL(0.3333333333333333)*sqrt(larger(REAL(0.0), -REAL(0.5)*(invariant_1*invariant_1) + REAL(3.0)*gravity*head_1))), still_1);
      realv depth_1 = (chosen_3*chosen_3)/gravity;
      realv speed_1 = smaller(critical_1, REAL(2.0)*chosen_3 + invariant_1);
      realv discharge_1 = chosen_2*depth_1*speed_1*magnitude(crests_1);
      realv flux_1 = REAL(2.0)*discharge_1;
      realv per_over_1 = REAL(1.0)/over_1;
      realv held_1 = smaller(REAL(1.0), REAL(3.3333333333333335)*per_over_1*sided_2 - REAL(3.6666666666666665));
      realv ramp_1 = larger(REAL(0.0), held_1);
      realv held_2 = smaller(REAL(1.0), -REAL(0.041666666666666664) + REAL(10416.666666666666)*per_over_1*((fall_1*fall_1)*per_over_1 + (onward_1*onward_1)/gravity));
      realv ramp_2 = larger(REAL(0.0), held_2);
      realv held_3 = smaller(REAL(1.0), -REAL(2.5)*per_over_1*sided_3 + REAL(3.75));
      realv ramp_3 = larger(REAL(0.0), held_3);
      realv base_2 = smaller(REAL(0.0), onward_1);
      realv held_4 = smaller(REAL(1.0), REAL(2.0) - REAL(4.0)*approach_1/larger(sided_2, dry_depth) - REAL(4.0)*(base_2*base_2)*per_over_1/gravity);
      realv ramp_4 = larger(REAL(0.0), held_4);
      realv weight_1 = ramp_1*ramp_2*ramp_3*ramp_4;
      realv new_1 = faces_y_1 + weight_1*(-faces_y_1 + flux_1);
      realv faces_y_2 = LOAD(faces_y, 2, y, x);
      realv cell_values_5 = LOAD(cell_values, 1, y, x);
      realv cell_values_6 = LOAD(cell_values, 1, y - 1, x);
      realv sided_5 = cell_values_5*rising_1 + cell_values_6*falling_1;
      realv sided_6 = cell_values_5*falling_1 + cell_values_6*rising_1;
      realv chosen_4 = choose(speed_1 > REAL(0.0), sided_6, sided_5);
      realv flux_2 = REAL(2.0)*chosen_4*discharge_1;
      realv new_2 = faces_y_2 + weight_1*(-faces_y_2 + flux_2);
      realv faces_y_3 = LOAD(faces_y, 3, y, x);
      realv flux_3 = REAL(2.0)*chosen_2*discharge_1*speed_1 + gravity*(depth_1 - sided_3)*(depth_1 + sided_3)*magnitude(crests_1);
      realv chosen_5 = choose(speed_1 > REAL(0.0), sided_1, chosen_2*speed_1);
      realv flux_4 = REAL(2.0)*chosen_5*discharge_1;
      realv sided_7 = falling_1*flux_3 + flux_4*rising_1;
      realv new_3 = faces_y_3 + weight_1*(-faces_y_3 + sided_7);
      realv faces_y_4 = LOAD(faces_y, 4, y, x);
      realv sided_8 = falling_1*flux_4 + flux_3*rising_1;
      realv new_4 = faces_y_4 + weight_1*(-faces_y_4 + sided_8);
      STORE(faces_y, 1, y, x, new_1);
      STORE(faces_y, 2, y, x, new_2);
      STORE(faces_y, 3, y, x, new_3);
      STORE(faces_y, 4, y, x, new_4);
    }
  }
}
