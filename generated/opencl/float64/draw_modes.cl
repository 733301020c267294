/* A chunk of modes: the picked velocities less the mean.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void draw_modes(CONTROL, __global real *flow, __global real *means, __global real *modes, __global int *picks)
#endif
{
  ENTER;
  FIELD(flow, 0);
  FIELD(means, 1);
  FIELD(modes, 2);
  FIELD(picks, 3);
  const int draws = ints[SLOT(4, 0)];
  const int first = ints[SLOT(4, 1)];
  const real scale = reals[SLOT(4, 2)];
  EACH_ROW
  {
    realv chosen_1 = choose(draws > first, scale, REAL(0.0));
    realv chosen_2 = choose(draws > first + 1, scale, REAL(0.0));
    realv chosen_3 = choose(draws > first + 2, scale, REAL(0.0));
    realv chosen_4 = choose(draws > first + 3, scale, REAL(0.0));
    ALONG_ROW
    {
      realv means_1 = LOAD(means, 0, y, x);
      int picks_1 = LOAD(picks, 0, y, x);
      realv flow_1 = AT(flow, 0, y, picks_1);
      realv departure_1 = flow_1 - means_1;
      realv flow_2 = LOAD(flow, 2, y, x);
      realv gain_1 = chosen_1*flow_2;
      realv new_1 = departure_1*gain_1;
      realv means_2 = LOAD(means, 1, y, x);
      realv flow_3 = AT(flow, 1, y, picks_1);
      realv departure_2 = flow_3 - means_2;
      realv new_2 = departure_2*gain_1;
      int picks_2 = LOAD(picks, 1, y, x);
      realv flow_4 = AT(flow, 0, y, picks_2);
      realv departure_3 = flow_4 - means_1;
      realv gain_2 = chosen_2*flow_2;
      realv new_3 = departure_3*gain_2;
      realv flow_5 = AT(flow, 1, y, picks_2);
      realv departure_4 = flow_5 - means_2;
      realv new_4 = departure_4*gain_2;
      int picks_3 = LOAD(picks, 2, y, x);
      realv flow_6 = AT(flow, 0, y, picks_3);
      realv departure_5 = flow_6 - means_1;
      realv gain_3 = chosen_3*flow_2;
      realv new_5 = departure_5*gain_3;
      realv flow_7 = AT(flow, 1, y, picks_3);
      realv departure_6 = flow_7 - means_2;
      realv new_6 = departure_6*gain_3;
      int picks_4 = LOAD(picks, 3, y, x);
      realv flow_8 = AT(flow, 0, y, picks_4);
      realv departure_7 = flow_8 - means_1;
      realv gain_4 = chosen_4*flow_2;
      realv new_7 = departure_7*gain_4;
      realv flow_9 = AT(flow, 1, y, picks_4);
      realv departure_8 = flow_9 - means_2;
      realv new_8 = departure_8*gain_4;
      STORE(modes, 0, y, x, new_1);
      STORE(modes, 1, y, x, new_2);
      STORE(modes, 2, y, x, new_3);
      STORE(modes, 3, y, x, new_4);
      STORE(modes, 4, y, x, new_5);
      STORE(modes, 5, y, x, new_6);
      STORE(modes, 6, y, x, new_7);
      STORE(modes, 7, y, x, new_8);
    }
  }
}
