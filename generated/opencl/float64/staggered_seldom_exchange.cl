/* The exchange of all the steps that a transport stands for.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void staggered_seldom_exchange(CONTROL)
#endif
{
  ENTER;
  const real exchange_share = reals[SLOT(0, 1)];
  const real owed_root = reals[SLOT(0, 2)];
  const real root_step = reals[SLOT(0, 3)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv steps_paid_1 = (owed_root*owed_root)/(root_step*root_step);
      realv new_1 = exchange_share*steps_paid_1;
      reals[SLOT(0, 0)] = new_1;
    }
  }
}
