/*
 * The switches of our C solutions.
 *
 *   -DPART=1 or 2    flat or two-level tables (default 1)
 *   -DHEADER=1       read the 2025 edition's geometry header
 *   -DFAULTS=A,B     make up to six of the mistakes below
 */
enum fault {
    NONE,
    /* One for each cause, under its name. Both solutions have these. */
    PID_AS_POSITION, TENTH_PROCESS, EMPTY_PROCESS, DIRTY_HEAP, DIRTY_STACK, STOPS_WHEN_FULL, COUNTS_FAILED_ACCESS,
    RUNS_ON_AFTER_STOP, MID_WALK, ROOT_FRAMES, NO_TOTAL, EXTRA_LINES, TEXT_INPUT, NO_REPORT_AFTER_STOP, EXIT_CODE,
    /* No cause is known for these. Both solutions have them. */
    WRONG_TOTAL, SIGNED_COUNT, TABLE_TOO_SMALL, TABLE_FAULTS_UNCOUNTED, MISSPELT,
    /* Only in solution.c. */
    WRONG_SECOND_LEVEL_FRAME, IGNORES_GEOMETRY, LOOPS_ON_EMPTY, LEAKS, OVERRUNS, READS_PAST_TABLE,
};

#ifndef PART
#define PART 1
#endif
#ifndef HEADER
#define HEADER 0
#endif
#ifndef FAULTS
#define FAULTS NONE
#endif

#define AMONG(fault, a, b, c, d, e, f, ...) (fault == a || fault == b || fault == c || fault == d || fault == e || fault == f)
#define EXPANDED(...) AMONG(__VA_ARGS__)
#define HAS(fault) EXPANDED(fault, FAULTS, NONE, NONE, NONE, NONE, NONE, NONE)
