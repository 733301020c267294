/* The flux through a face whose discharge is given.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void sw_imposed_x(CONTROL, __global real *faces_x, __global real *imposed, __global int *imposed_faces, __global real *normals, __global real *state)
#endif
{
  ENTER;
  FIELD(faces_x, 0);
  FIELD(imposed, 1);
  FIELD(imposed_faces, 2);
  FIELD(normals, 3);
  FIELD(state, 4);
  const real dry_depth = reals[SLOT(5, 0)];
  const real gravity = reals[SLOT(5, 1)];
  EACH_ROW
  {
    ALONG_ROW
    {
      int imposed_faces_1 = LOAD(imposed_faces, 0, y, x);
      if (!(imposed_faces_1 > 0)) continue;
      realv imposed_1 = AT(imposed, 0, 0, imposed_faces_1);
      realv new_1 = REAL(2.0)*imposed_1;
      realv state_1 = LOAD(state, 0, y, x - 1);
      realv size_1 = magnitude(imposed_1);
      realv cubed_1 = larger((dry_depth*dry_depth*dry_depth), (size_1*size_1)/gravity);
      realv inverse_cbrt_1 = inverse_cbrt(cubed_1);
      realv chosen_1 = choose(size_1 > REAL(0.0), cubed_1*(inverse_cbrt_1*inverse_cbrt_1), REAL(0.0));
      realv speed_1 = imposed_1/larger(larger(state_1, chosen_1), dry_depth);
      realv state_2 = LOAD(state, 1, y, x - 1);
      realv per_depth_1 = REAL(1.0)/larger(state_1, dry_depth);
      realv u_1 = per_depth_1*state_2;
      realv own_1 = -imposed_1 + state_1*u_1;
      realv normals_1 = AT(normals, 0, 0, imposed_faces_1);
      realv normals_2 = AT(normals, 1, 0, imposed_faces_1);
      realv state_3 = LOAD(state, 2, y, x - 1);
      realv v_1 = per_depth_1*state_3;
      realv inward_1 = normals_1*u_1 + normals_2*v_1;
      realv held_1 = smaller(larger(REAL(0.0), own_1), -imposed_1 + inward_1*normals_1*state_1);
      realv unpassed_1 = larger(held_1, smaller(REAL(0.0), own_1));
      realv waves_1 = unpassed_1*sqrt(gravity*state_1);
      realv flux_1 = imposed_1*speed_1 + waves_1;
      realv new_2 = REAL(2.0)*flux_1;
      realv state_4 = LOAD(state, 2, y, x);
      realv state_5 = LOAD(state, 0, y, x);
      realv per_depth_2 = REAL(1.0)/larger(state_5, dry_depth);
      realv v_2 = per_depth_2*state_4;
      realv chosen_2 = choose(imposed_1 > REAL(0.0), v_1, v_2);
      realv flux_2 = chosen_2*imposed_1;
      realv new_3 = REAL(2.0)*flux_2;
      realv speed_2 = imposed_1/larger(larger(state_5, chosen_1), dry_depth);
      realv state_6 = LOAD(state, 1, y, x);
      realv u_2 = per_depth_2*state_6;
      realv own_2 = -imposed_1 + state_5*u_2;
      realv inward_2 = normals_1*u_2 + normals_2*v_2;
      realv held_2 = smaller(larger(REAL(0.0), own_2), -imposed_1 + inward_2*normals_1*state_5);
      realv unpassed_2 = larger(held_2, smaller(REAL(0.0), own_2));
      realv waves_2 = -unpassed_2*sqrt(gravity*state_5);
      realv flux_3 = imposed_1*speed_2 + waves_2;
      realv new_4 = REAL(2.0)*flux_3;
      STORE(faces_x, 1, y, x, new_1);
      STORE(faces_x, 2, y, x, new_2);
      STORE(faces_x, 3, y, x, new_3);
      STORE(faces_x, 4, y, x, new_4);
    }
  }
}
