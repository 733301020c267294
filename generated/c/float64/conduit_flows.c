/* The discharge of each culvert and pump.
   Written by `lugen generate`; do not edit. */
KERNEL(conduit_flows)
{
  FIELD(real, conduits, 0);
  FIELD(int, end_taps, 1);
  FIELD(real, exchanges, 2);
  FIELD(real, flows, 3);
  FIELD(real, taps, 4);
  const real dry_depth = reals[slot[0]];
  const real dt = reals[slot[1]];
  const real gravity = reals[slot[2]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      real conduits_1 = conduits[7][0][x + x_0];
      int end_taps_1 = end_taps[0][0][2*x + 2*x_0];
      int end_taps_2 = end_taps[1][0][2*x + 2*x_0];
      real total_of_1 = total_of(&taps[0][0][end_taps_1],end_taps_2);
      real total_of_2 = total_of(&taps[1][0][end_taps_1],end_taps_2);
      real level_1 = total_of_2/total_of_1;
      int end_taps_3 = end_taps[0][0][2*x + 2*x_0 + 1];
      int end_taps_4 = end_taps[1][0][2*x + 2*x_0 + 1];
      real total_of_3 = total_of(&taps[0][0][end_taps_3],end_taps_4);
      real total_of_4 = total_of(&taps[1][0][end_taps_3],end_taps_4);
      real level_2 = total_of_4/total_of_3;
      real chosen_1 = choose(conduits_1 > REAL(0.0) || level_1 > level_2,REAL(1.0),-REAL(1.0));
      real total_of_5 = total_of(&taps[3][0][end_taps_3],end_taps_4);
      real total_of_6 = total_of(&taps[3][0][end_taps_1],end_taps_2);
      real chosen_2 = choose(conduits_1 > REAL(0.0) || level_1 > level_2,total_of_6,total_of_5);
      real conduits_2 = conduits[2][0][x + x_0];
      real conduits_3 = conduits[0][0][x + x_0];
      real conduits_4 = conduits[1][0][x + x_0];
      real total_of_7 = total_of(&taps[2][0][end_taps_3],end_taps_4);
      real total_of_8 = total_of(&taps[2][0][end_taps_1],end_taps_2);
      real chosen_3 = choose(conduits_1 > REAL(0.0) || level_1 > level_2,total_of_8,total_of_7);
      real conduits_5 = conduits[11][0][x + x_0];
      real conduits_6 = conduits[10][0][x + x_0];
      real chosen_4 = choose(conduits_1 > REAL(0.0) || level_1 > level_2,conduits_6,conduits_5);
      real flows_1 = flows[0][0][x + x_0];
      real last_1 = larger(REAL(0.0),chosen_1*flows_1);
      real undone_1 = chosen_4*dt*last_1/chosen_3;
      real chosen_5 = choose(conduits_1 > REAL(0.0) || level_1 > level_2,level_1,level_2);
      real head_1 = larger(REAL(0.0),chosen_5 - undone_1 - larger(conduits_3,conduits_4));
      real drowning_1 = smaller(REAL(1.0),REAL(0.8333333333333334)*head_1/conduits_2);
      real conduits_7 = conduits[3][0][x + x_0];
      real chosen_6 = choose(conduits_7 > REAL(0.0),REAL(1.0),sqrt(drowning_1));
      real chosen_7 = choose(conduits_7 > REAL(0.0),conduits_2*conduits_7,REAL(0.25)*REAL(3.141592653589793)*(conduits_2*conduits_2));
      real area_1 = larger(REAL(0.0),chosen_7);
      real inlet_1 = REAL(0.6)*REAL(1.4142135623730951)*area_1*drowning_1*sqrt(chosen_6*drowning_1)*sqrt(gravity*(-REAL(0.5)*conduits_2 + larger(head_1,REAL(1.2)*conduits_2)));
      real conduits_8 = conduits[5][0][x + x_0];
      real depth_1 = smaller(conduits_2,head_1);
      real filled_1 = depth_1/conduits_2;
      real angle_1 = acos(REAL(1.0) - REAL(2.0)*filled_1);
      real chosen_8 = choose(filled_1 < REAL(1.0),conduits_7,REAL(2.0)*conduits_7);
      real chosen_9 = choose(conduits_7 > REAL(0.0),REAL(2.0)*conduits_2*filled_1 + chosen_8,angle_1*conduits_2);
      real chosen_10 = choose(conduits_7 > REAL(0.0),conduits_2*conduits_7*filled_1,REAL(0.25)*(conduits_2*conduits_2)*(-REAL(0.5)*sin(REAL(2.0)*angle_1) + angle_1));
      real area_2 = larger(REAL(0.0),chosen_10);
      real inverse_cbrt_1 = inverse_cbrt(larger(dry_depth,area_2/larger(REAL(1e-30),chosen_9)));
      real conduits_9 = conduits[4][0][x + x_0];
      real losses_1 = REAL(1.5) + REAL(2.0)*conduits_9*gravity*(conduits_8*conduits_8)*(inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1*inverse_cbrt_1);
      real chosen_11 = choose(conduits_1 > REAL(0.0) || level_1 > level_2,level_2,level_1);
      real chosen_12 = choose(conduits_1 > REAL(0.0) || level_1 > level_2,total_of_7,total_of_8);
      real chosen_13 = choose(conduits_1 > REAL(0.0) || level_1 > level_2,conduits_5,conduits_6);
      real undone_2 = chosen_13*dt*last_1/chosen_12;
      real chosen_14 = choose(conduits_1 > REAL(0.0) || level_1 > level_2,conduits_4,conduits_3);
      real fall_1 = larger(REAL(0.0),chosen_5 - undone_1 - larger(chosen_11 + undone_2,REAL(0.6666666666666666)*depth_1 + chosen_14));
      real outlet_1 = REAL(1.4142135623730951)*area_2*sqrt(fall_1*gravity/losses_1);
      real levelling_1 = REAL(0.5)*(-chosen_11 + chosen_5)/(dt*(REAL(1.0)/chosen_3 + REAL(1.0)/chosen_12));
      real conduits_10 = conduits[6][0][x + x_0];
      real chosen_15 = choose(conduits_1 > REAL(0.0) || level_1 > level_2,REAL(1.0),REAL(1.0) - conduits_10);
      real conduits_11 = conduits[8][0][x + x_0];
      real flows_2 = flows[1][0][x + x_0];
      real conduits_12 = conduits[9][0][x + x_0];
      real chosen_16 = choose(flows_2 > REAL(0.0),conduits_12,conduits_11);
      real chosen_17 = choose(chosen_16 < level_1 - undone_1,REAL(1.0),REAL(0.0));
      real chosen_18 = choose(conduits_1 > REAL(0.0),chosen_17*conduits_1,chosen_15*smaller(smaller(inlet_1,outlet_1),REAL(0.875)*last_1 + levelling_1));
      real volume_1 = smaller(REAL(0.5)*chosen_2,chosen_18*dt);
      real new_1 = chosen_1*volume_1/dt;
      real chosen_19 = choose(chosen_1 > REAL(0.0),volume_1/larger(REAL(1e-30),chosen_2),REAL(0.0));
      real chosen_20 = choose(chosen_1 > REAL(0.0),REAL(0.0),volume_1/chosen_12);
      real chosen_21 = choose(chosen_1 < REAL(0.0),volume_1/larger(REAL(1e-30),chosen_2),REAL(0.0));
      real chosen_22 = choose(chosen_1 < REAL(0.0),REAL(0.0),volume_1/chosen_12);
      flows[0][0][x + x_0] = new_1;
      flows[1][0][x + x_0] = chosen_17;
      exchanges[0][0][2*x + 2*x_0] = chosen_19;
      exchanges[1][0][2*x + 2*x_0] = chosen_20;
      exchanges[0][0][2*x + 2*x_0 + 1] = chosen_21;
      exchanges[1][0][2*x + 2*x_0 + 1] = chosen_22;
    }
  }
}
