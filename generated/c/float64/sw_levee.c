/* The discharge over a levee.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_levee)
{
  FIELD(real, bed, 0);
  FIELD(real, breaches, 1);
  FIELD(real, flows, 2);
  FIELD(real, imposed, 3);
  FIELD(real, levee, 4);
  FIELD(int, levee_cells, 5);
  FIELD(real, next_began, 6);
  FIELD(real, next_flows, 7);
  FIELD(real, state, 8);
  const real dry_depth = reals[slot[0]];
  const real dt = reals[slot[1]];
  const int first_face = ints[slot[2]];
  const real gravity = reals[slot[3]];
  const real time = reals[slot[4]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    ROW(levee_cells_row0, levee_cells[2][0][x_0]);
    ROW(levee_cells_row1, levee_cells[3][0][x_0]);
    ROW(state_row0, state[0][0][0]);
    ROW(levee_row0, levee[1][0][x_0]);
    ROW(bed_row0, bed[0][0][0]);
    ROW(levee_cells_row2, levee_cells[0][0][x_0]);
    ROW(levee_cells_row3, levee_cells[1][0][x_0]);
    ROW(flows_row0, flows[0][0][x_0]);
    ROW(state_row1, state[2][0][0]);
    ROW(state_row2, state[1][0][0]);
    ROW(levee_row1, levee[6][0][x_0]);
    ROW(levee_row2, levee[7][0][x_0]);
    ROW(levee_row3, levee[5][0][x_0]);
    ROW(levee_row4, levee[0][0][x_0]);
    ROW(levee_row5, levee[4][0][x_0]);
    ROW(levee_row6, levee[2][0][x_0]);
    ROW(levee_cells_row4, levee_cells[4][0][x_0]);
    ROW(breaches_row0, breaches[1][0][0]);
    ROW(next_began_row0, next_began[0][0][0]);
    ROW(levee_row7, levee[3][0][x_0]);
    ROW(imposed_row0, imposed[0][0][first_face + x_0]);
    ROW(imposed_row1, imposed[1][0][first_face + x_0]);
    ROW(next_flows_row0, next_flows[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int levee_cells_1 = levee_cells_row0[x];
      int levee_cells_2 = levee_cells_row1[x];
      real state_1 = state_row0[levee_cells_1*(int)(state_pitch) + levee_cells_2];
      real levee_1 = levee_row0[x];
      real head_1 = -levee_1 + state_1;
      real chosen_1 = choose(state_1 > dry_depth,head_1,-REAL(1e+30));
      real bed_1 = bed_row0[levee_cells_1*(int)(bed_pitch) + levee_cells_2];
      real eta_1 = bed_1 + state_1;
      int levee_cells_3 = levee_cells_row2[x];
      int levee_cells_4 = levee_cells_row3[x];
      real bed_2 = bed_row0[levee_cells_3*(int)(bed_pitch) + levee_cells_4];
      real state_2 = state_row0[levee_cells_3*(int)(state_pitch) + levee_cells_4];
      real eta_2 = bed_2 + state_2;
      real fall_1 = -eta_1 + eta_2;
      real flows_1 = flows_row0[x];
      real state_3 = state_row1[levee_cells_3*(int)(state_pitch) + levee_cells_4];
      real u_1 = state_3/larger(state_2,dry_depth);
      real state_4 = state_row2[levee_cells_3*(int)(state_pitch) + levee_cells_4];
      real u_2 = state_4/larger(state_2,dry_depth);
      real chosen_2 = choose(levee_cells_1 == levee_cells_3,u_2,u_1);
      real own_1 = chosen_2*state_2 - flows_1;
      real levee_2 = levee_row1[x];
      real levee_3 = levee_row2[x];
      real chosen_3 = choose(levee_cells_1 == levee_cells_3,u_1,u_2);
      real inward_1 = chosen_2*levee_2 + chosen_3*levee_3;
      real held_1 = smaller(larger(REAL(0.0),own_1),-flows_1 + inward_1*levee_2*state_2);
      real unpassed_1 = larger(held_1,smaller(REAL(0.0),own_1));
      real held_2 = smaller(REAL(0.25)*state_2,unpassed_1/sqrt(gravity*larger(state_2,dry_depth)));
      real piled_up_1 = larger(held_2,-REAL(0.25)*state_2);
      real state_5 = state_row1[levee_cells_1*(int)(state_pitch) + levee_cells_2];
      real u_3 = state_5/larger(state_1,dry_depth);
      real state_6 = state_row2[levee_cells_1*(int)(state_pitch) + levee_cells_2];
      real u_4 = state_6/larger(state_1,dry_depth);
      real chosen_4 = choose(levee_cells_1 == levee_cells_3,u_4,u_3);
      real own_2 = chosen_4*state_1 - flows_1;
      real chosen_5 = choose(levee_cells_1 == levee_cells_3,u_3,u_4);
      real inward_2 = chosen_4*levee_2 + chosen_5*levee_3;
      real held_3 = smaller(larger(REAL(0.0),own_2),-flows_1 + inward_2*levee_2*state_1);
      real unpassed_2 = larger(held_3,smaller(REAL(0.0),own_2));
      real held_4 = smaller(REAL(0.25)*state_1,unpassed_2/sqrt(gravity*larger(state_1,dry_depth)));
      real piled_up_2 = larger(held_4,-REAL(0.25)*state_1);
      real levee_4 = levee_row3[x];
      real chosen_6 = choose(fall_1 > REAL(0.0),state_2,state_1);
      real levee_5 = levee_row4[x];
      real head_2 = -levee_5 + state_2;
      real chosen_7 = choose(state_2 > dry_depth,head_2,-REAL(1e+30));
      real chosen_8 = choose(fall_1 > REAL(0.0),chosen_1,chosen_7);
      real levee_6 = levee_row5[x];
      real levee_7 = levee_row6[x];
      int levee_cells_5 = levee_cells_row4[x];
      real breaches_1 = breaches_row0[levee_cells_5];
      real next_began_1 = next_began_row0[levee_cells_5];
      real elapsed_1 = REAL(0.5)*dt - next_began_1 + time;
      real held_5 = smaller(REAL(1.0),smaller(elapsed_1,larger(breaches_1,dt))/larger(breaches_1,dt));
      real sunk_1 = levee_7*larger(REAL(0.0),held_5);
      real chosen_9 = choose(levee_6 > REAL(0.0),sunk_1,REAL(0.0));
      real chosen_10 = choose(chosen_8 + chosen_9 > REAL(0.0),smaller(state_2,state_1),chosen_6);
      real chosen_11 = choose(fall_1 > REAL(0.0),chosen_7,chosen_1);
      real held_6 = smaller(chosen_10,chosen_11 + chosen_9);
      real push_1 = dt*gravity*levee_4*larger(REAL(0.0),held_6);
      real pushed_1 = flows_1 + push_1*(fall_1 + piled_up_1 + piled_up_2);
      real chosen_12 = choose(pushed_1 > REAL(0.0),chosen_7,chosen_1);
      real critical_depth_1 = REAL(0.6666666666666666)*larger(REAL(0.0),chosen_12 + sunk_1);
      real critical_depth_2 = REAL(0.6666666666666666)*larger(REAL(0.0),chosen_12);
      real levee_8 = levee_row7[x];
      real most_1 = critical_depth_1*levee_6*sqrt(critical_depth_1*gravity) + critical_depth_2*levee_8*sqrt(critical_depth_2*gravity);
      real over_1 = larger(REAL(0.0),chosen_11 + sunk_1);
      real depth_1 = larger(REAL(0.6666666666666666)*over_1,over_1 - magnitude(fall_1));
      real over_2 = larger(REAL(0.0),chosen_11);
      real depth_2 = larger(REAL(0.6666666666666666)*over_2,over_2 - magnitude(fall_1));
      real k_1 = REAL(1.4142135623730951)*depth_1*levee_6*sqrt(gravity*smaller(REAL(1.0),over_1/larger(REAL(1e-30),REAL(3.0)*magnitude(fall_1)))) + REAL(1.4142135623730951)*depth_2*levee_8*sqrt(gravity*smaller(REAL(1.0),over_2/larger(REAL(1e-30),REAL(3.0)*magnitude(fall_1))));
      real slowed_1 = REAL(2.0)*k_1*magnitude(pushed_1)/larger(REAL(1e-30),k_1 + sqrt(REAL(4.0)*push_1*magnitude(pushed_1) + k_1*k_1));
      real chosen_13 = choose(pushed_1 > REAL(0.0),state_2,state_1);
      real supplied_1 = REAL(1.4142135623730951)*chosen_13*sqrt(gravity)*sqrt(larger(REAL(0.0),chosen_12 + chosen_9));
      real chosen_14 = choose(pushed_1 > REAL(0.0),REAL(1.0),-REAL(1.0));
      real q_1 = chosen_14*smaller(smaller(most_1,slowed_1),supplied_1);
      imposed_row0[x] = q_1;
      imposed_row1[x] = chosen_13;
      next_flows_row0[x] = q_1;
    }
  }
}
