/* The discharge through each face of each line.
   Written by `lugen generate`; do not edit. */
#ifndef FUSED
__kernel void line_terms(CONTROL, __global real *passing, __global int *term_faces, __global real *term_lengths, __global real *terms)
#endif
{
  ENTER;
  FIELD(passing, 0);
  FIELD(term_faces, 1);
  FIELD(term_lengths, 2);
  FIELD(terms, 3);
  EACH_ROW
  {
    ALONG_ROW
    {
      int term_faces_1 = LOAD(term_faces, 0, 0, x);
      realv passing_1 = AT(passing, 0, 0, term_faces_1);
      realv term_lengths_1 = LOAD(term_lengths, 0, 0, x);
      realv new_1 = passing_1*term_lengths_1;
      STORE(terms, 0, 0, x, new_1);
    }
  }
}
