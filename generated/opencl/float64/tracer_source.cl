/* Mix in a source's water.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void tracer_source(CONTROL, __global real *counted, __global real *passing, __global real *rate_change, __global real *rate_first, __global real *rate_moment, __global real *running_depth, __global real *signal, __global real *tracer)
#endif
{
  ENTER;
  FIELD(counted, 0);
  FIELD(passing, 1);
  FIELD(rate_change, 2);
  FIELD(rate_first, 3);
  FIELD(rate_moment, 4);
  FIELD(running_depth, 5);
  FIELD(signal, 6);
  FIELD(tracer, 7);
  const real dt = reals[SLOT(8, 0)];
  const int left = ints[SLOT(8, 1)];
  const int top = ints[SLOT(8, 2)];
  SHARE_ROW;
  EACH_ROW
  {
    realv rate_moment_1 = AT(rate_moment, 0, 0, 1);
    realv rate_moment_2 = AT(rate_moment, 0, 0, 0);
    realv signal_1 = AT(signal, 0, 0, 0);
    realv per_dt_1 = REAL(1.0)/dt;
    realv reduced0 = 0;
    ALONG_ROW
    {
      realv tracer_1 = LOAD(tracer, 0, y, x);
      realv running_depth_1 = LOAD(running_depth, 0, y, x);
      realv rate_change_1 = LOAD(rate_change, 0, -top + y, -left + x);
      realv rate_first_1 = LOAD(rate_first, 0, -top + y, -left + x);
      realv rate_1 = rate_moment_2*(rate_change_1*rate_moment_1 + rate_first_1);
      realv gained_1 = larger(-running_depth_1, dt*rate_1);
      realv chosen_1 = choose(running_depth_1 > REAL(0.0), tracer_1, REAL(0.0));
      realv chosen_2 = choose(gained_1 > REAL(0.0), signal_1, chosen_1);
      realv chosen_3 = choose(gained_1 > REAL(0.0), chosen_2, -REAL(1e+30));
      realv chosen_4 = choose(running_depth_1 > REAL(0.0), chosen_1, -REAL(1e+30));
      realv high_1 = larger(chosen_3, chosen_4);
      realv chosen_5 = choose(gained_1 > REAL(0.0), chosen_2, REAL(1e+30));
      realv chosen_6 = choose(running_depth_1 > REAL(0.0), chosen_1, REAL(1e+30));
      realv low_1 = smaller(chosen_5, chosen_6);
      realv depth_1 = gained_1 + running_depth_1;
      realv gap_1 = -chosen_1 + chosen_2;
      realv tracer_2 = LOAD(tracer, 1, y, x);
      realv excess_1 = gained_1*gap_1 + tracer_2;
      realv held_1 = smaller(high_1, chosen_1 + excess_1/larger(REAL(1e-20), depth_1));
      realv chosen_7 = choose(high_1 >= low_1, larger(held_1, low_1), REAL(0.0));
      realv chosen_8 = choose(gained_1 > REAL(0.0), chosen_7, tracer_1);
      realv released_1 = -chosen_1 + chosen_7;
      realv residue_1 = -depth_1*released_1 + excess_1;
      realv chosen_9 = choose(gained_1 > REAL(0.0), residue_1, tracer_2);
      realv counted_1 = LOAD(counted, 0, -top + y, -left + x);
      realv new_1 = chosen_2*counted_1*gained_1*per_dt_1;
      STORE(tracer, 0, y, x, chosen_8);
      STORE(tracer, 1, y, x, chosen_9);
      STORE(running_depth, 0, y, x, depth_1);
      ADD_SUM(reduced0, new_1);
    }
    FINISH_SUM(reduced0, AT(passing, 0, 0, -top + y));
  }
}
