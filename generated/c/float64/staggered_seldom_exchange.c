/* The exchange of all the steps that a transport stands for.
   Written by `lugen generate`; do not edit. */
KERNEL(staggered_seldom_exchange)
{
  const real exchange_share = reals[slot[1]];
  const real owed_root = reals[slot[2]];
  const real root_step = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    for (int x = x_m; x <= x_M; x += 1)
    {
      real steps_paid_1 = (owed_root*owed_root)/((root_step*root_step));
      real new_1 = exchange_share*steps_paid_1;
      int r0 = slot[0];
      reals[r0] = new_1;
    }
  }
}
