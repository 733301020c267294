/* The discharge of each culvert and pump.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void conduit_flows(CONTROL, __global real *conduits, __global int *end_taps, __global real *exchanges, __global real *flows, __global real *taps)
#endif
{
  ENTER;
  FIELD(conduits, 0);
  FIELD(end_taps, 1);
  FIELD(exchanges, 2);
  FIELD(flows, 3);
  FIELD(taps, 4);
  const real dry_depth = reals[SLOT(5, 0)];
  const real dt = reals[SLOT(5, 1)];
  const real gravity = reals[SLOT(5, 2)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv conduits_1 = LOAD(conduits, 7, 0, x);
      int end_taps_1 = LOAD(end_taps, 0, 0, 2*x);
      int end_taps_2 = LOAD(end_taps, 1, 0, 2*x);
      realv total_of_1 = total_of(&AT(taps, 0, 0, end_taps_1), end_taps_2);
      realv total_of_2 = total_of(&AT(taps, 1, 0, end_taps_1), end_taps_2);
      realv level_1 = total_of_2/total_of_1;
      int end_taps_3 = LOAD(end_taps, 0, 0, 2*x + 1);
      int end_taps_4 = LOAD(end_taps, 1, 0, 2*x + 1);
      realv total_of_3 = total_of(&AT(taps, 0, 0, end_taps_3), end_taps_4);
      realv total_of_4 = total_of(&AT(taps, 1, 0, end_taps_3), end_taps_4);
      realv level_2 = total_of_4/total_of_3;
      realv chosen_1 = choose(conduits_1 > REAL(0.0) || level_1 > level_2, REAL(1.0), -REAL(1.0));
      realv total_of_5 = total_of(&AT(taps, 3, 0, end_taps_3), end_taps_4);
      realv total_of_6 = total_of(&AT(taps, 3, 0, end_taps_1), end_taps_2);
      realv chosen_2 = choose(conduits_1 > REAL(0.0) || level_1 > level_2, total_of_6, total_of_5);
      realv conduits_2 = LOAD(conduits, 2, 0, x);
      realv conduits_3 = LOAD(conduits, 0, 0, x);
      realv conduits_4 = LOAD(conduits, 1, 0, x);
      realv total_of_7 = total_of(&AT(taps, 2, 0, end_taps_3), end_taps_4);
      realv total_of_8 = total_of(&AT(taps, 2, 0, end_taps_1), end_taps_2);
      realv chosen_3 = choose(conduits_1 > REAL(0.0) || level_1 > level_2, total_of_8, total_of_7);
      realv conduits_5 = LOAD(conduits, 11, 0, x);
      realv conduits_6 = LOAD(conduits, 10, 0, x);
      realv chosen_4 = choose(conduits_1 > REAL(0.0) || level_1 > level_2, conduits_6, conduits_5);
      realv flows_1 = LOAD(flows, 0, 0, x);
      realv last_1 = larger(REAL(0.0), chosen_1*flows_1);
      realv undone_1 = chosen_4*dt*last_1/chosen_3;
      realv chosen_5 = choose(conduits_1 > REAL(0.0) || level_1 > level_2, level_1, level_2);
      realv head_1 = larger(REAL(0.0), chosen_5 - undone_1 - larger(conduits_3, conduits_4));
      realv drowning_1 = smaller(REAL(1.0), REAL(0.8333333333333334)*head_1/conduits_2);
      realv conduits_7 = LOAD(conduits, 3, 0, x);
      realv chosen_6 = choose(conduits_7 > REAL(0.0), REAL(1.0), sqrt(drowning_1));
      realv chosen_7 = choose(conduits_7 > REAL(0.0), conduits_2*conduits_7, REAL(0.25)*REAL(3.141592653589793)*(conduits_2*conduits_2));
      realv area_1 = larger(REAL(0.0), chosen_7);
      realv inlet_1 = REAL(0.6)*REAL(1.4142135623730951)*area_1*drowning_1*sqrt(chosen_6*drowning_1)*sqrt(gravity*(-REAL(0.5)*conduits_2 + larger(head_1, REAL(1.2)*conduits_2)));
      realv conduits_8 = LOAD(conduits, 5, 0, x);
      realv depth_1 = smaller(conduits_2, head_1);
      realv filled_1 = depth_1/conduits_2;
      realv angle_1 = acos(REAL(1.0) - REAL(2.0)*filled_1);
      realv chosen_8 = choose(filled_1 < REAL(1.0), conduits_7, REAL(2.0)*conduits_7);
      realv chosen_9 = choose(conduits_7 > REAL(0.0), REAL(2.0)*conduits_2*filled_1 + chosen_8, angle_1*conduits_2);
      realv chosen_10 = choose(conduits_7 > REAL(0.0), conduits_2*conduits_7*filled_1, REAL(0.25)*(conduits_2*conduits_2)*(-REAL(0.5)*sin(REAL(2.0)*angle_1) + angle_1));
      realv area_2 = larger(REAL(0.0), chosen_10);
      realv inverse_cbrt_1 = inverse_cbrt(larger(dry_depth, area_2/larger(REAL(1e-30), chosen_9)));
      realv conduits_9 = LOAD(conduits, 4, 0, x);
      realv losses_1 = REAL(1.5) + REAL(2.0)*(conduits_8*conduits_8)*conduits_9*gravity*(inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1);
      realv chosen_11 = choose(conduits_1 > REAL(0.0) || level_1 > level_2, level_2, level_1);
      realv chosen_12 = choose(conduits_1 > REAL(0.0) || level_1 > level_2, total_of_7, total_of_8);
      realv chosen_13 = choose(conduits_1 > REAL(0.0) || level_1 > level_2, conduits_5, conduits_6);
      realv undone_2 = chosen_13*dt*last_1/chosen_12;
      realv chosen_14 = choose(conduits_1 > REAL(0.0) || level_1 > level_2, conduits_4, conduits_3);
      realv fall_1 = larger(REAL(0.0), chosen_5 - undone_1 - larger(chosen_11 + undone_2, REAL(0.6666666666666666)*depth_1 + chosen_14));
      realv outlet_1 = REAL(1.4142135623730951)*area_2*sqrt(fall_1*gravity/losses_1);
      realv levelling_1 = REAL(0.5)*(-chosen_11 + chosen_5)/(dt*(REAL(1.0)/chosen_3 + REAL(1.0)/chosen_12));
      realv conduits_10 = LOAD(conduits, 6, 0, x);
      realv chosen_15 = choose(conduits_1 > REAL(0.0) || level_1 > level_2, REAL(1.0), REAL(1.0) - conduits_10);
      realv conduits_11 = LOAD(conduits, 8, 0, x);
      realv flows_2 = LOAD(flows, 1, 0, x);
      realv conduits_12 = LOAD(conduits, 9, 0, x);
      realv chosen_16 = choose(flows_2 > REAL(0.0), conduits_12, conduits_11);
      realv chosen_17 = choose(chosen_16 < level_1 - undone_1, REAL(1.0), REAL(0.0));
      realv chosen_18 = choose(conduits_1 > REAL(0.0), chosen_17*conduits_1, chosen_15*smaller(smaller(inlet_1, outlet_1), REAL(0.875)*last_1 + levelling_1));
      realv volume_1 = smaller(REAL(0.5)*chosen_2, chosen_18*dt);
      realv new_1 = chosen_1*volume_1/dt;
      realv chosen_19 = choose(chosen_1 > REAL(0.0), volume_1/larger(REAL(1e-30), chosen_2), REAL(0.0));
      realv chosen_20 = choose(chosen_1 > REAL(0.0), REAL(0.0), volume_1/chosen_12);
      realv chosen_21 = choose(chosen_1 < REAL(0.0), volume_1/larger(REAL(1e-30), chosen_2), REAL(0.0));
      realv chosen_22 = choose(chosen_1 < REAL(0.0), REAL(0.0), volume_1/chosen_12);
      STORE(flows, 0, 0, x, new_1);
      STORE(flows, 1, 0, x, chosen_17);
      STORE(exchanges, 0, 0, 2*x, chosen_19);
      STORE(exchanges, 1, 0, 2*x, chosen_20);
      STORE(exchanges, 0, 0, 2*x + 1, chosen_21);
      STORE(exchanges, 1, 0, 2*x + 1, chosen_22);
    }
  }
}
