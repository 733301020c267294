/* Primitive variables.
   Written by `lugen generate`; do not edit. */
KERNEL(sw_cells_noisy)
{
  FIELD(float, bed, 0);
  FIELD(float, cells, 1);
  FIELD(float, noise, 2);
  FIELD(float, state, 3);
  const float dry_depth = reals[slot[0]];
  const float dt = reals[slot[1]];
  const float gravity = reals[slot[2]];
  const float root_step = reals[slot[3]];
  BOX;
  for (int y = y_m; y <= y_M; y += 1)
  {
    #pragma omp simd
    for (int x = x_m; x <= x_M; x += 1)
    {
      float bed_1 = bed[0][y][x];
      float state_1 = state[0][y][x];
      float eta_1 = bed_1 + state_1;
      float state_2 = state[1][y][x];
      float per_depth_1 = 1.0f/larger(state_1,dry_depth);
      float u_1 = per_depth_1*state_2;
      float state_3 = state[2][y][x];
      float v_1 = per_depth_1*state_3;
      float c_1 = sqrtf(gravity*state_1);
      float noise_1 = noise[2][y][x];
      float noise_2 = noise[0][y][x];
      float chosen_1 = choose(state_1 > dry_depth,dt*noise_1 + noise_2*root_step,0.0f);
      float noise_3 = noise[3][y][x];
      float noise_4 = noise[1][y][x];
      float chosen_2 = choose(state_1 > dry_depth,dt*noise_3 + noise_4*root_step,0.0f);
      cells[0][y][x] = eta_1;
      cells[1][y][x] = u_1;
      cells[2][y][x] = v_1;
      cells[3][y][x] = c_1;
      cells[4][y][x] = chosen_1;
      cells[5][y][x] = chosen_2;
    }
  }
}
