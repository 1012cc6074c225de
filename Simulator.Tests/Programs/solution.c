/*
 * A solution of both parts, written from the handout, to test `pagingsim check` with.
 *
 *   -DPART=1 or 2    flat or two-level tables (default 1)
 *   -DHEADER=1       read the 2025 edition's geometry header
 *   -DFAULT=<name>   make one of the mistakes below
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum fault {
    NONE,
    /* What real solutions get wrong. */
    PID_AS_POSITION,
    UNZEROED_HEAP,
    STOPS_WHEN_FULL,
    NO_REPORT_AFTER_OOM,
    NINE_PROCESSES,
    COUNTS_FAILED_ACCESS,
    CRASHES_ON_EMPTY,
    WRONG_TOTAL,
    WRONG_SECOND_LEVEL_FRAME,
    TABLE_FAULTS_UNCOUNTED,
    TABLE_TOO_SMALL,
    /* Near misses of those. */
    CHECKS_BOTH_FRAMES_FIRST,
    OTHERS_GO_ON_AFTER_OOM,
    SIGNED_COUNT,
    EXITS_WITH_1_AFTER_OOM,
    IGNORES_GEOMETRY,
    LOOPS_ON_EMPTY,
    /* These pass the fixtures, and are left to the sanitizers. */
    LEAKS,
    OVERRUNS,
    READS_PAST_TABLE,
};

#ifndef PART
#define PART 1
#endif
#ifndef HEADER
#define HEADER 0
#endif
#ifndef FAULT
#define FAULT NONE
#endif

#define MAX_PROCESSES 10

typedef struct {
    unsigned char frame, valid, references, padding;
} entry;

typedef struct {
    int pid, length;
    unsigned char *pages;
    int root, frames, faults, references;
} process;

typedef struct {
    int page_size, frames, pages;
    unsigned char *memory;
    int next_frame, count;
    process processes[MAX_PROCESSES];
} machine;

/* Not a local variable, so that a leak checker has to look past a pointer that is still there. */
static machine m;

static entry *table_at(int frame)
{
    return (entry *)(m.memory + frame * m.page_size);
}

static int entries_per_frame(void)
{
    return m.page_size / (int)sizeof(entry);
}

static void load(FILE *in)
{
    int geometry[3] = {32, 256, 64}, record[2];
    if (HEADER && fread(geometry, sizeof geometry, 1, in) != 1)
        exit(1);
    m = (machine){.page_size = geometry[0], .frames = geometry[1], .pages = geometry[2]};
    if (FAULT == IGNORES_GEOMETRY)
        m.frames = 256;
    m.memory = malloc((size_t)m.frames * m.page_size);
    if (FAULT != UNZEROED_HEAP)
        memset(m.memory, 0, (size_t)m.frames * m.page_size);

    while (m.count < MAX_PROCESSES - (FAULT == NINE_PROCESSES) && fread(record, sizeof record, 1, in) == 1) {
        process *p = &m.processes[m.count];
        p->pid = FAULT == PID_AS_POSITION ? m.count : record[0];
        p->length = record[1];
        p->pages = FAULT == CRASHES_ON_EMPTY && p->length == 0 ? NULL : malloc(p->length + (FAULT != OVERRUNS));
        if (p->length > 0 && fread(p->pages, p->length, 1, in) != 1)
            exit(1);
        p->pages[p->length] = 0;
        while (FAULT == LOOPS_ON_EMPTY && p->length == 0)
            ;
        p->root = m.next_frame;
        p->frames = PART == 1 ? m.pages / entries_per_frame() : 1;
        m.next_frame += p->frames;
        m.count++;
    }
}

/* Gives an invalid entry a frame. Returns 0 when there is none. */
static int map(process *p, entry *e, int is_fault)
{
    if (e->valid)
        return 1;
    if (m.next_frame == m.frames)
        return 0;
    e->frame = (unsigned char)m.next_frame++;
    e->valid = 1;
    p->frames++;
    p->faults += is_fault;
    return 1;
}

static int access_page(process *p, int page)
{
    entry *e = &table_at(p->root)[PART == 1 ? page : page / entries_per_frame()];
    if (FAULT == STOPS_WHEN_FULL && m.next_frame == m.frames)
        return 0;
    if (PART == 2) {
        if (FAULT == CHECKS_BOTH_FRAMES_FIRST && !e->valid && m.next_frame + 2 > m.frames)
            return 0;
        if (!map(p, e, FAULT != TABLE_FAULTS_UNCOUNTED))
            return 0;
        e = &table_at(e->frame)[page % entries_per_frame()];
    }
    if (!map(p, e, 1))
        return 0;
    e->references++;
    p->references++;
    return 1;
}

/* Returns 0 when memory ran out. */
static int run(void)
{
    int fits = 1;
    for (int turn = 0, busy = 1; busy; turn++) {
        busy = 0;
        for (process *p = m.processes; p < m.processes + m.count; p++) {
            if (turn >= p->length)
                continue;
            busy = 1;
            if (access_page(p, p->pages[turn]))
                continue;
            p->references += FAULT == COUNTS_FAILED_ACCESS;
            if (FAULT != OTHERS_GO_ON_AFTER_OOM)
                return 0;
            p->length = fits = 0;
        }
    }
    return fits;
}

static void print_pages(FILE *out, int table, int first_page, int count)
{
    count += FAULT == READS_PAST_TABLE;
    for (int i = 0; i < count && first_page + i < m.pages - (FAULT == TABLE_TOO_SMALL); i++) {
        entry *page = &table_at(table)[i];
        if (page->valid)
            fprintf(out, PART == 1 ? "%03d -> %03d REF=%03d\n" : "(L2PT) %03d -> %03d REF=%03d\n", first_page + i,
                    FAULT == WRONG_SECOND_LEVEL_FRAME ? table + 1 : page->frame,
                    FAULT == SIGNED_COUNT ? (signed char)page->references : page->references);
    }
}

static void report(FILE *out)
{
    int frames = 0, faults = 0, references = 0;
    for (process *p = m.processes; p < m.processes + m.count; p++) {
        fprintf(out, "** Process %03d: Allocated Frames=%03d PageFaults/References=%03d/%03d\n", p->pid, p->frames,
                p->faults, p->references);
        if (PART == 1)
            print_pages(out, p->root, 0, m.pages);
        for (int i = 0; PART == 2 && i < entries_per_frame(); i++) {
            entry *e = &table_at(p->root)[i];
            if (e->valid) {
                fprintf(out, "(L1PT) %03d -> %03d\n", i, e->frame);
                print_pages(out, e->frame, i * entries_per_frame(), entries_per_frame());
            }
        }
        frames += p->frames;
        faults = FAULT == WRONG_TOTAL ? p->faults : faults + p->faults;
        references += p->references;
    }
    fprintf(out, "Total: Allocated Frames=%03d Page Faults/References=%03d/%03d\n", frames, faults, references);
}

/* Apart from main, so that the benchmark can call it. Returns 0 when memory ran out. */
int simulate(FILE *in, FILE *out)
{
    load(in);
    int fits = run();
    if (!fits)
        fputs("Out of memory!!\n", out);
    if (fits || FAULT != NO_REPORT_AFTER_OOM)
        report(out);

    for (int i = 0; i < m.count; i++)
        free(m.processes[i].pages);
    if (FAULT != LEAKS)
        free(m.memory);
    return fits;
}

int main(void)
{
    int fits = simulate(stdin, stdout);
    return FAULT == EXITS_WITH_1_AFTER_OOM && !fits;
}
