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
      realv flows_1 = LOAD(flows, 0, 0, x);
      realv state_3 = AT(state, 2, levee_cells_3, levee_cells_4);
      realv u_1 = state_3/larger(state_2, dry_depth);
      realv state_4 = AT(state, 1, levee_cells_3, levee_cells_4);
      realv u_2 = state_4/larger(state_2, dry_depth);
      realv chosen_2 = choose(levee_cells_1 == levee_cells_3, u_2, u_1);
      realv own_1 = chosen_2*state_2 - flows_1;
      realv levee_2 = LOAD(levee, 6, 0, x);
      realv levee_3 = LOAD(levee, 7, 0, x);
      realv chosen_3 = choose(levee_cells_1 == levee_cells_3, u_1, u_2);
      realv inward_1 = chosen_2*levee_2 + chosen_3*levee_3;
      realv held_1 = smaller(larger(REAL(0.0), own_1), -flows_1 + inward_1*levee_2*state_2);
      realv unpassed_1 = larger(held_1, smaller(REAL(0.0), own_1));
      realv held_2 = smaller(REAL(0.25)*state_2, unpassed_1/sqrt(gravity*larger(state_2, dry_depth)));
      realv piled_up_1 = larger(held_2, -REAL(0.25)*state_2);
      realv state_5 = AT(state, 2, levee_cells_1, levee_cells_2);
      realv u_3 = state_5/larger(state_1, dry_depth);
      realv state_6 = AT(state, 1, levee_cells_1, levee_cells_2);
      realv u_4 = state_6/larger(state_1, dry_depth);
      realv chosen_4 = choose(levee_cells_1 == levee_cells_3, u_4, u_3);
      realv own_2 = chosen_4*state_1 - flows_1;
      realv chosen_5 = choose(levee_cells_1 == levee_cells_3, u_3, u_4);
      realv inward_2 = chosen_4*levee_2 + chosen_5*levee_3;
      realv held_3 = smaller(larger(REAL(0.0), own_2), -flows_1 + inward_2*levee_2*state_1);
      realv unpassed_2 = larger(held_3, smaller(REAL(0.0), own_2));
      realv held_4 = smaller(REAL(0.25)*state_1, unpassed_2/sqrt(gravity*larger(state_1, dry_depth)));
      realv piled_up_2 = larger(held_4, -REAL(0.25)*state_1);
      realv levee_4 = LOAD(levee, 5, 0, x);
      realv chosen_6 = choose(fall_1 > REAL(0.0), state_2, state_1);
      realv levee_5 = LOAD(levee, 0, 0, x);
      realv head_2 = -levee_5 + state_2;
      realv chosen_7 = choose(state_2 > dry_depth, head_2, -REAL(1e+30));
      realv chosen_8 = choose(fall_1 > REAL(0.0), chosen_1, chosen_7);
      realv levee_6 = LOAD(levee, 4, 0, x);
      realv levee_7 = LOAD(levee, 2, 0, x);
      int levee_cells_5 = LOAD(levee_cells, 4, 0, x);
      realv breaches_1 = AT(breaches, 1, 0, levee_cells_5);
      realv next_began_1 = AT(next_began, 0, 0, levee_cells_5);
      realv elapsed_1 = REAL(0.5)*dt - next_began_1 + time;
      realv held_5 = smaller(REAL(1.0), smaller(elapsed_1, larger(breaches_1, dt))/larger(breaches_1, dt));
      realv sunk_1 = levee_7*larger(REAL(0.0), held_5);
      realv chosen_9 = choose(levee_6 > REAL(0.0), sunk_1, REAL(0.0));
      realv chosen_10 = choose(chosen_8 + chosen_9 > REAL(0.0), smaller(state_2, state_1), chosen_6);
      realv chosen_11 = choose(fall_1 > REAL(0.0), chosen_7, chosen_1);
      realv held_6 = smaller(chosen_10, chosen_11 + chosen_9);
      realv push_1 = dt*gravity*levee_4*larger(REAL(0.0), held_6);
      realv pushed_1 = flows_1 + push_1*(fall_1 + piled_up_1 + piled_up_2);
      realv chosen_12 = choose(pushed_1 > REAL(0.0), chosen_7, chosen_1);
      realv critical_depth_1 = REAL(0.6666666666666666)*larger(REAL(0.0), chosen_12 + sunk_1);
      realv critical_depth_2 = REAL(0.6666666666666666)*larger(REAL(0.0), chosen_12);
      realv levee_8 = LOAD(levee, 3, 0, x);
      realv most_1 = critical_depth_1*levee_6*sqrt(critical_depth_1*gravity) + critical_depth_2*levee_8*sqrt(critical_depth_2*gravity);
      realv over_1 = larger(REAL(0.0), chosen_11 + sunk_1);
      realv depth_1 = larger(REAL(0.6666666666666666)*over_1, over_1 - magnitude(fall_1));
      realv over_2 = larger(REAL(0.0), chosen_11);
      realv depth_2 = larger(REAL(0.6666666666666666)*over_2, over_2 - magnitude(fall_1));
      realv k_1 = REAL(1.4142135623730951)*depth_1*levee_6*sqrt(gravity*smaller(REAL(1.0), over_1/larger(REAL(1e-30), REAL(3.0)*magnitude(fall_1)))) + REAL(1.4142135623730951)*depth_2*levee_8*sqrt(gravity*smaller(REAL(1.0), over_2/larger(REAL(1e-30), REAL(3.0)*magnitude(fall_1))));
      realv slowed_1 = REAL(2.0)*k_1*magnitude(pushed_1)/larger(REAL(1e-30), k_1 + sqrt(REAL(4.0)*push_1*magnitude(pushed_1) + (k_1*k_1)));
      realv chosen_13 = choose(pushed_1 > REAL(0.0), state_2, state_1);
      realv supplied_1 = REAL(1.4142135623730951)*chosen_13*sqrt(gravity)*sqrt(larger(REAL(0.0), chosen_12 + chosen_9));
      realv chosen_14 = choose(pushed_1 > REAL(0.0), REAL(1.0), -REAL(1.0));
      realv q_1 = chosen_14*smaller(smaller(most_1, slowed_1), supplied_1);
      STORE(imposed, 0, 0, first_face + x, q_1);
      STORE(imposed, 1, 0, first_face + x, chosen_13);
      STORE(next_flows, 0, 0, x, q_1);
    }
  }
}
