/* Their speeds.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void imposed_velocities(CONTROL, __global real *advecting, __global real *imposed, __global int *imposed_faces)
#endif
{
  ENTER;
  FIELD(advecting, 0);
  FIELD(imposed, 1);
  FIELD(imposed_faces, 2);
  const real dry_depth = reals[SLOT(3, 0)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int imposed_faces_1 = LOAD(imposed_faces, 0, y, x);
      int imposed_faces_2 = LOAD(imposed_faces, 1, y, x);
      if (!(imposed_faces_1 + imposed_faces_2 > 0)) continue;
      realv advecting_1 = LOAD(advecting, 0, y, x);
      realv imposed_1 = AT(imposed, 1, 0, imposed_faces_1);
      realv imposed_2 = AT(imposed, 0, 0, imposed_faces_1);
      realv chosen_1 = choose(imposed_faces_1 > 0, imposed_2/larger(imposed_1, dry_depth), advecting_1);
      realv advecting_2 = LOAD(advecting, 1, y, x);
      realv imposed_3 = AT(imposed, 1, 0, imposed_faces_2);
      realv imposed_4 = AT(imposed, 0, 0, imposed_faces_2);
      realv chosen_2 = choose(imposed_faces_2 > 0, imposed_4/larger(imposed_3, dry_depth), advecting_2);
      STORE(advecting, 0, y, x, chosen_1);
      STORE(advecting, 1, y, x, chosen_2);
    }
  }
}
