/* A tracer's decay.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_tracer_decay(CONTROL, __global real *counted, __global real *inside, __global real *passing, __global real *rest_depth, __global real *state, __global real *tracer)
#endif
{
  ENTER;
  FIELD(counted, 0);
  FIELD(inside, 1);
  FIELD(passing, 2);
  FIELD(rest_depth, 3);
  FIELD(state, 4);
  FIELD(tracer, 5);
  const real decay = reals[SLOT(6, 0)];
  const real dt = reals[SLOT(6, 1)];
  const int left = ints[SLOT(6, 2)];
  const int top = ints[SLOT(6, 3)];
  SHARE_ROW;
  EACH_ROW
  {
    realv half_1 = tanh(REAL(0.5)*decay*dt);
    realv share_1 = REAL(2.0)*half_1/(REAL(1.0) + half_1);
    realv per_dt_1 = REAL(1.0)/dt;
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv tracer_1 = LOAD(tracer, 0, y, x);
      realv rest_depth_1 = LOAD(rest_depth, 0, y, x);
      realv state_1 = LOAD(state, 0, y, x);
      realv h_1 = rest_depth_1 + state_1;
      realv high_1 = larger(REAL(0.0), tracer_1);
      realv low_1 = smaller(REAL(0.0), tracer_1);
      realv inside_1 = LOAD(inside, 0, y, x);
      realv lost_1 = h_1*inside_1*share_1*tracer_1;
      realv tracer_2 = LOAD(tracer, 1, y, x);
      realv excess_1 = -lost_1 + tracer_2;
      realv held_1 = smaller(high_1, excess_1/larger(REAL(1e-20), h_1) + tracer_1);
      realv chosen_1 = choose(high_1 >= low_1, larger(held_1, low_1), REAL(0.0));
      realv chosen_2 = choose(h_1 > REAL(0.0), chosen_1, tracer_1);
      realv released_1 = chosen_1 - tracer_1;
      realv residue_1 = excess_1 - h_1*released_1;
      realv chosen_3 = choose(h_1 > REAL(0.0), residue_1, tracer_2);
      realv counted_1 = LOAD(counted, 0, -top + y, -left + x);
      realv new_1 = -counted_1*lost_1*per_dt_1;
      STORE(tracer, 0, y, x, chosen_2);
      STORE(tracer, 1, y, x, chosen_3);
      ADD_SUM(reduced0, new_1);
    }
    FINISH_SUM(reduced0, AT(passing, 0, 0, -top + y));
  }
}
