/* The advection that undoes the relaxation.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sgp_compensate_orthogonal(CONTROL, __global real *displacement, __global real *epsilon, __global real *shifts)
#endif
{
  ENTER;
  FIELD(displacement, 0);
  FIELD(epsilon, 1);
  FIELD(shifts, 2);
  const real compensation = reals[SLOT(3, 0)];
  const real dt = reals[SLOT(3, 1)];
  const real dx = reals[SLOT(3, 2)];
  const real dy = reals[SLOT(3, 3)];
  const real relaxation = reals[SLOT(3, 4)];
  EACH_ROW
  {
    realv pulled_1 = REAL(1.0) - exp(-dt*relaxation);
    ALONG_ROW
    {
      realv epsilon_1 = LOAD(epsilon, 0, y, x);
      realv distance_1 = compensation*epsilon_1*pulled_1;
      realv shifts_1 = LOAD(shifts, 0, y, x - 1);
      realv shifts_2 = LOAD(shifts, 0, y, x + 1);
      realv span_1 = -shifts_1 + shifts_2;
      realv tangent_1 = REAL(0.5)*span_1 + dx;
      realv shifts_3 = LOAD(shifts, 1, y - 1, x);
      realv shifts_4 = LOAD(shifts, 1, y + 1, x);
      realv span_2 = -shifts_3 + shifts_4;
      realv tangent_2 = REAL(0.5)*span_2 + dy;
      realv per_area_1 = REAL(1.0)/(tangent_1*tangent_2);
      realv new_1 = distance_1*per_area_1*tangent_2;
      realv epsilon_2 = LOAD(epsilon, 1, y, x);
      realv distance_2 = compensation*epsilon_2*pulled_1;
      realv new_2 = distance_2*per_area_1*tangent_1;
      STORE(displacement, 0, y, x, new_1);
      STORE(displacement, 1, y, x, new_2);
    }
  }
}
