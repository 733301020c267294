/* Areas with the right moments.
   Written by `lugen generate`; do not edit. */
__kernel void levy_weak(CONTROL, __global float *areas, __global float *weights)
{
  ENTER;
  FIELD(areas, 0);
  FIELD(weights, 1);
  const int areas_key0 = ints[SLOT(2, 0)];
  const int areas_key1 = ints[SLOT(2, 1)];
  const int step_ = ints[SLOT(2, 2)];
  EACH_ROW
  {
    const realv weights_1 = AT(weights, 0, 0, y);
    const realv normal_draw_2 = normal_draw(areas_key0, areas_key1, step_, 0, y);
    const realv H_2 = 0.16666666666666666f*1.7320508075688772f*normal_draw_2;
    ALONG_ROW
    {
      const realv normal_draw_1 = normal_draw(areas_key0, areas_key1, step_, 0, x);
      const realv H_1 = 0.16666666666666666f*1.7320508075688772f*normal_draw_1;
      const realv Q_1 = (H_1*H_1) + (H_2*H_2);
      const realv variance_1 = 0.05f + 0.2f*Q_1;
      const int pair_1 = ilarger(x, y) + 32768*ismaller(x, y);
      const realv normal_draw_3 = normal_draw(areas_key0, areas_key1, step_, 1, pair_1);
      const int random_word_1 = random_word(areas_key0, areas_key1, step_, 2, pair_1);
      const realv uniform_1 = uniform(random_word_1);
      const int random_word_2 = random_word(areas_key0, areas_key1, step_, 3, pair_1);
      const realv uniform_2 = uniform(random_word_2);
      const realv level_1 = smaller(0.9999999403953552f, uniform_2);
      const realv chosen_1 = choose(uniform_1*(variance_1*variance_1) < 0.0017857142857142857f + 0.014285714285714285f*Q_1, 0.3183098861837907f*1.7320508075688772f*log(level_1/(1.0f - level_1)), normal_draw_3);
      const realv chosen_2 = choose(x > y, chosen_1, -chosen_1);
      const realv weights_2 = LOAD(weights, 0, 0, x);
      const realv chosen_3 = choose(x == y, 0.0f, H_1*weights_1 - H_2*weights_2 - chosen_2*sqrt(variance_1));
      STORE(areas, 0, y, x, chosen_3);
    }
  }
}
