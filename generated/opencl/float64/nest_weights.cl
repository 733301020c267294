/* Each mode's share of that increment.
   Written by `lugen generate`; do not edit. */
__kernel void nest_weights(CONTROL, __global double *leading_weights, __global double *weights)
{
  ENTER;
  FIELD(leading_weights, 0);
  FIELD(weights, 1);
  const double dt = reals[SLOT(2, 0)];
  const double leading_dt = reals[SLOT(2, 1)];
  const double leading_root_step = reals[SLOT(2, 2)];
  const double root_step = reals[SLOT(2, 3)];
  EACH_ROW
  {
    const realv speed_1 = leading_root_step/leading_dt;
    const realv factor_1 = dt*speed_1/root_step;
    ALONG_ROW
    {
      const realv leading_weights_1 = LOAD(leading_weights, 0, 0, x);
      const realv new_1 = factor_1*leading_weights_1;
      STORE(weights, 0, 0, x, new_1);
    }
  }
}
