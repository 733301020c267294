/* The discharge over a levee.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_levee)
{
  FIELD(real, breaches, 0);
  FIELD(real, flows, 1);
  FIELD(real, imposed, 2);
  FIELD(real, levee, 3);
  FIELD(int, levee_cells, 4);
  FIELD(real, next_began, 5);
  FIELD(real, next_flows, 6);
  FIELD(real, rest_depth, 7);
  FIELD(real, rest_level, 8);
  FIELD(real, state, 9);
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
    ROW(rest_depth_row0, rest_depth[0][0][0]);
    ROW(state_row0, state[0][0][0]);
    ROW(levee_row0, levee[1][0][x_0]);
    ROW(rest_level_row0, rest_level[0][0][0]);
    ROW(levee_cells_row2, levee_cells[0][0][x_0]);
    ROW(levee_cells_row3, levee_cells[1][0][x_0]);
    ROW(levee_row1, levee[5][0][x_0]);
    ROW(levee_row2, levee[0][0][x_0]);
    ROW(levee_row3, levee[4][0][x_0]);
    ROW(levee_row4, levee[2][0][x_0]);
    ROW(levee_cells_row4, levee_cells[4][0][x_0]);
    ROW(breaches_row0, breaches[1][0][0]);
    ROW(next_began_row0, next_began[0][0][0]);
    ROW(flows_row0, flows[0][0][x_0]);
    ROW(levee_row5, levee[3][0][x_0]);
    ROW(imposed_row0, imposed[0][0][first_face + x_0]);
    ROW(imposed_row1, imposed[1][0][first_face + x_0]);
    ROW(next_flows_row0, next_flows[0][0][x_0]);
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      int levee_cells_1 = levee_cells_row0[x];
      int levee_cells_2 = levee_cells_row1[x];
      real rest_depth_1 = rest_depth_row0[levee_cells_1*(int)(rest_depth_pitch) + levee_cells_2];
      real state_1 = state_row0[levee_cells_1*(int)(state_pitch) + levee_cells_2];
      real h_1 = rest_depth_1 + state_1;
      real levee_1 = levee_row0[x];
      real head_1 = h_1 - levee_1;
      real chosen_1 = choose(h_1 > dry_depth,head_1,-REAL(1e+30));
      real rest_level_1 = rest_level_row0[levee_cells_1*(int)(rest_level_pitch) + levee_cells_2];
      real eta_1 = rest_level_1 + state_1;
      int levee_cells_3 = levee_cells_row2[x];
      int levee_cells_4 = levee_cells_row3[x];
      real rest_level_2 = rest_level_row0[levee_cells_3*(int)(rest_level_pitch) + levee_cells_4];
      real state_2 = state_row0[levee_cells_3*(int)(state_pitch) + levee_cells_4];
      real eta_2 = rest_level_2 + state_2;
      real fall_1 = -eta_1 + eta_2;
      real levee_2 = levee_row1[x];
      real rest_depth_2 = rest_depth_row0[levee_cells_3*(int)(rest_depth_pitch) + levee_cells_4];
      real h_2 = rest_depth_2 + state_2;
      real chosen_2 = choose(fall_1 > REAL(0.0),h_2,h_1);
      real levee_3 = levee_row2[x];
      real head_2 = h_2 - levee_3;
      real chosen_3 = choose(h_2 > dry_depth,head_2,-REAL(1e+30));
      real chosen_4 = choose(fall_1 > REAL(0.0),chosen_1,chosen_3);
      real levee_4 = levee_row3[x];
      real levee_5 = levee_row4[x];
      int levee_cells_5 = levee_cells_row4[x];
      real breaches_1 = breaches_row0[levee_cells_5];
      real next_began_1 = next_began_row0[levee_cells_5];
      real elapsed_1 = REAL(0.5)*dt - next_began_1 + time;
      real held_1 = smaller(REAL(1.0),smaller(elapsed_1,larger(breaches_1,dt))/larger(breaches_1,dt));
      real sunk_1 = levee_5*larger(REAL(0.0),held_1);
      real chosen_5 = choose(levee_4 > REAL(0.0),sunk_1,REAL(0.0));
      real chosen_6 = choose(chosen_4 + chosen_5 > REAL(0.0),smaller(h_2,h_1),chosen_2);
      real chosen_7 = choose(fall_1 > REAL(0.0),chosen_3,chosen_1);
      real held_2 = smaller(chosen_6,chosen_5 + chosen_7);
      real push_1 = dt*gravity*levee_2*larger(REAL(0.0),held_2);
      real flows_1 = flows_row0[x];
      real pushed_1 = fall_1*push_1 + flows_1;
      real chosen_8 = choose(pushed_1 > REAL(0.0),chosen_3,chosen_1);
      real critical_depth_1 = REAL(0.6666666666666666)*larger(REAL(0.0),chosen_8 + sunk_1);
      real critical_depth_2 = REAL(0.6666666666666666)*larger(REAL(0.0),chosen_8);
      real levee_6 = levee_row5[x];
      real most_1 = critical_depth_1*levee_4*sqrt(critical_depth_1*gravity) + critical_depth_2*levee_6*sqrt(critical_depth_2*gravity);
      real over_1 = larger(REAL(0.0),chosen_7 + sunk_1);
      real depth_1 = larger(REAL(0.6666666666666666)*over_1,over_1 - magnitude(fall_1));
      real over_2 = larger(REAL(0.0),chosen_7);
      real depth_2 = larger(REAL(0.6666666666666666)*over_2,over_2 - magnitude(fall_1));
      real k_1 = REAL(1.4142135623730951)*depth_1*levee_4*sqrt(gravity*smaller(REAL(1.0),over_1/larger(REAL(1e-30),REAL(3.0)*magnitude(fall_1)))) + REAL(1.4142135623730951)*depth_2*levee_6*sqrt(gravity*smaller(REAL(1.0),over_2/larger(REAL(1e-30),REAL(3.0)*magnitude(fall_1))));
      real slowed_1 = REAL(2.0)*k_1*magnitude(pushed_1)/larger(REAL(1e-30),k_1 + sqrt(REAL(4.0)*push_1*magnitude(pushed_1) + k_1*k_1));
      real chosen_9 = choose(pushed_1 > REAL(0.0),h_2,h_1);
      real supplied_1 = REAL(1.4142135623730951)*chosen_9*sqrt(gravity)*sqrt(larger(REAL(0.0),chosen_5 + chosen_8));
      real chosen_10 = choose(pushed_1 > REAL(0.0),REAL(1.0),-REAL(1.0));
      real q_1 = chosen_10*smaller(smaller(most_1,slowed_1),supplied_1);
      imposed_row0[x] = q_1;
      imposed_row1[x] = chosen_9;
      next_flows_row0[x] = q_1;
    }
  }
}
