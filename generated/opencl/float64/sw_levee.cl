/* The discharge over a levee.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_levee(CONTROL, __global real *bed, __global real *breaches, __global real *flows, __global real *imposed, __global real *levee, __global int *levee_cells, __global real *next_began, __global real *next_flows, __global real *state)
#endif
{
  ENTER;
  FIELD(bed, 0);
  FIELD(breaches, 1);
  FIELD(flows, 2);
  FIELD(imposed, 3);
  FIELD(levee, 4);
  FIELD(levee_cells, 5);
  FIELD(next_began, 6);
  FIELD(next_flows, 7);
  FIELD(state, 8);
  const real dry_depth = reals[SLOT(9, 0)];
  const real dt = reals[SLOT(9, 1)];
  const int first_face = ints[SLOT(9, 2)];
  const real gravity = reals[SLOT(9, 3)];
  const real time = reals[SLOT(9, 4)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int levee_cells_1 = LOAD(levee_cells, 2, 0, x);
      int levee_cells_2 = LOAD(levee_cells, 3, 0, x);
      realv state_1 = AT(state, 0, levee_cells_1, levee_cells_2);
      realv levee_1 = LOAD(levee, 1, 0, x);
      realv head_1 = -levee_1 + state_1;
      realv chosen_1 = choose(state_1 > dry_depth, head_1, -REAL(1e+30));
      realv bed_1 = AT(bed, 0, levee_cells_1, levee_cells_2);
      realv eta_1 = bed_1 + state_1;
      int levee_cells_3 = LOAD(levee_cells, 0, 0, x);
      int levee_cells_4 = LOAD(levee_cells, 1, 0, x);
      realv bed_2 = AT(bed, 0, levee_cells_3, levee_cells_4);
      realv state_2 = AT(state, 0, levee_cells_3, levee_cells_4);
      realv eta_2 = bed_2 + state_2;
      realv fall_1 = -eta_1 + eta_2;
      realv levee_2 = LOAD(levee, 5, 0, x);
      realv chosen_2 = choose(fall_1 > REAL(0.0), state_2, state_1);
      realv levee_3 = LOAD(levee, 0, 0, x);
      realv head_2 = -levee_3 + state_2;
      realv chosen_3 = choose(state_2 > dry_depth, head_2, -REAL(1e+30));
      realv chosen_4 = choose(fall_1 > REAL(0.0), chosen_1, chosen_3);
      realv levee_4 = LOAD(levee, 4, 0, x);
      realv levee_5 = LOAD(levee, 2, 0, x);
      int levee_cells_5 = LOAD(levee_cells, 4, 0, x);
      realv breaches_1 = AT(breaches, 1, 0, levee_cells_5);
      realv next_began_1 = AT(next_began, 0, 0, levee_cells_5);
      realv elapsed_1 = REAL(0.5)*dt - next_began_1 + time;
      realv held_1 = smaller(REAL(1.0), smaller(elapsed_1, larger(breaches_1, dt))/larger(breaches_1, dt));
      realv sunk_1 = levee_5*larger(REAL(0.0), held_1);
      realv chosen_5 = choose(levee_4 > REAL(0.0), sunk_1, REAL(0.0));
      realv chosen_6 = choose(chosen_4 + chosen_5 > REAL(0.0), smaller(state_2, state_1), chosen_2);
      realv chosen_7 = choose(fall_1 > REAL(0.0), chosen_3, chosen_1);
      realv held_2 = smaller(chosen_6, chosen_5 + chosen_7);
      realv push_1 = dt*gravity*levee_2*larger(REAL(0.0), held_2);
      realv flows_1 = LOAD(flows, 0, 0, x);
      realv pushed_1 = fall_1*push_1 + flows_1;
      realv chosen_8 = choose(pushed_1 > REAL(0.0), chosen_3, chosen_1);
      realv critical_depth_1 = REAL(0.6666666666666666)*larger(REAL(0.0), chosen_8 + sunk_1);
      realv critical_depth_2 = REAL(0.6666666666666666)*larger(REAL(0.0), chosen_8);
      realv levee_6 = LOAD(levee, 3, 0, x);
      realv most_1 = critical_depth_1*levee_4*sqrt(critical_depth_1*gravity) + critical_depth_2*levee_6*sqrt(critical_depth_2*gravity);
      realv over_1 = larger(REAL(0.0), chosen_7 + sunk_1);
      realv depth_1 = larger(REAL(0.6666666666666666)*over_1, over_1 - magnitude(fall_1));
      realv over_2 = larger(REAL(0.0), chosen_7);
      realv depth_2 = larger(REAL(0.6666666666666666)*over_2, over_2 - magnitude(fall_1));
      realv k_1 = REAL(1.4142135623730951)*depth_1*levee_4*sqrt(gravity*smaller(REAL(1.0), over_1/larger(REAL(1e-30), REAL(3.0)*magnitude(fall_1)))) + REAL(1.4142135623730951)*depth_2*levee_6*sqrt(gravity*smaller(REAL(1.0), over_2/larger(REAL(1e-30), REAL(3.0)*magnitude(fall_1))));
      realv slowed_1 = REAL(2.0)*k_1*magnitude(pushed_1)/larger(REAL(1e-30), k_1 + sqrt(REAL(4.0)*push_1*magnitude(pushed_1) + (k_1*k_1)));
      realv chosen_9 = choose(pushed_1 > REAL(0.0), state_2, state_1);
      realv supplied_1 = REAL(1.4142135623730951)*chosen_9*sqrt(gravity)*sqrt(larger(REAL(0.0), chosen_5 + chosen_8));
      realv chosen_10 = choose(pushed_1 > REAL(0.0), REAL(1.0), -REAL(1.0));
      realv q_1 = chosen_10*smaller(smaller(most_1, slowed_1), supplied_1);
      STORE(imposed, 0, 0, first_face + x, q_1);
      STORE(imposed, 1, 0, first_face + x, chosen_9);
      STORE(next_flows, 0, 0, x, q_1);
    }
  }
}
