/* The case's wind, rotated to the grid's axes, and pressure.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void air_rotated(CONTROL, __global real *air, __global real *pressure_change, __global real *pressure_first, __global real *pressure_moment, __global real *rotation, __global real *u_change, __global real *u_first, __global real *u_moment, __global real *v_change, __global real *v_first, __global real *v_moment)
#endif
{
  ENTER;
  FIELD(air, 0);
  FIELD(pressure_change, 1);
  FIELD(pressure_first, 2);
  FIELD(pressure_moment, 3);
  FIELD(rotation, 4);
  FIELD(u_change, 5);
  FIELD(u_first, 6);
  FIELD(u_moment, 7);
  FIELD(v_change, 8);
  FIELD(v_first, 9);
  FIELD(v_moment, 10);
  const real ambient = reals[SLOT(11, 0)];
  const real keep = reals[SLOT(11, 1)];
  EACH_ROW
  {
    realv u_moment_1 = AT(u_moment, 0, 0, 1);
    realv u_moment_2 = AT(u_moment, 0, 0, 0);
    realv v_moment_1 = AT(v_moment, 0, 0, 1);
    realv v_moment_2 = AT(v_moment, 0, 0, 0);
    realv pressure_moment_1 = AT(pressure_moment, 0, 0, 1);
    realv pressure_moment_2 = AT(pressure_moment, 0, 0, 0);
    ALONG_ROW
    {
      realv rotation_1 = LOAD(rotation, 0, y, x);
      realv u_change_1 = LOAD(u_change, 0, y, x);
      realv u_first_1 = LOAD(u_first, 0, y, x);
      realv u_1 = u_moment_2*(u_change_1*u_moment_1 + u_first_1);
      realv rotation_2 = LOAD(rotation, 1, y, x);
      realv v_change_1 = LOAD(v_change, 0, y, x);
      realv v_first_1 = LOAD(v_first, 0, y, x);
      realv v_1 = v_moment_2*(v_change_1*v_moment_1 + v_first_1);
      realv air_1 = LOAD(air, 0, y, x);
      realv chosen_1 = choose(keep > REAL(0.0), air_1, REAL(0.0));
      realv new_1 = chosen_1 + rotation_1*u_1 - rotation_2*v_1;
      realv air_2 = LOAD(air, 1, y, x);
      realv chosen_2 = choose(keep > REAL(0.0), air_2, REAL(0.0));
      realv new_2 = chosen_2 + rotation_1*v_1 + rotation_2*u_1;
      realv air_3 = LOAD(air, 2, y, x);
      realv chosen_3 = choose(keep > REAL(0.0), air_3, REAL(0.0));
      realv pressure_change_1 = LOAD(pressure_change, 0, y, x);
      realv pressure_first_1 = LOAD(pressure_first, 0, y, x);
      realv pressure_1 = pressure_moment_2*(pressure_change_1*pressure_moment_1 + pressure_first_1);
      realv new_3 = -ambient + chosen_3 + pressure_1;
      STORE(air, 0, y, x, new_1);
      STORE(air, 1, y, x, new_2);
      STORE(air, 2, y, x, new_3);
    }
  }
}
