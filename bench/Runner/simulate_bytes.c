/* The C solution as a library. Its stdio streams are in memory, so that no system call counts against it. */
#include <stdio.h>

int simulate(FILE *in, FILE *out);

int simulate_bytes(void *input, int input_length, void *report, int capacity)
{
    FILE *in = fmemopen(input, input_length, "rb"), *out = fmemopen(report, capacity, "w");
    simulate(in, out);
    int length = (int)ftell(out);
    fclose(in);
    fclose(out);
    return length;
}
