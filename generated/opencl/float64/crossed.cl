/* The volume that has come in through each face.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void crossed(CONTROL, __global real *after, __global real *before, __global real *inward_lengths, __global real *passing)
#endif
{
  ENTER;
  FIELD(after, 0);
  FIELD(before, 1);
  FIELD(inward_lengths, 2);
  FIELD(passing, 3);
  const real dt = reals[SLOT(4, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      realv before_1 = LOAD(before, 0, 0, x);
      realv inward_lengths_1 = LOAD(inward_lengths, 0, 0, x);
      realv passing_1 = LOAD(passing, 0, 0, x);
      realv before_2 = LOAD(before, 1, 0, x);
      realv gain_1 = before_2 + dt*inward_lengths_1*passing_1;
      realv total_1 = before_1 + gain_1;
      realv taken_1 = -before_1 + total_1;
      realv new_1 = gain_1 - taken_1;
      STORE(after, 0, 0, x, total_1);
      STORE(after, 1, 0, x, new_1);
    }
  }
}
