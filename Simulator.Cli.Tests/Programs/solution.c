/* A solution of both parts, written from the handout: one global machine, with the tables inside its memory. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "faults.h"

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

static int read_numbers(FILE *in, int *numbers, int count)
{
    if (!HAS(TEXT_INPUT))
        return fread(numbers, sizeof *numbers * count, 1, in) == 1;
    while (count > 0 && fscanf(in, "%d", numbers++) == 1)
        count--;
    return count == 0;
}

static void load(FILE *in)
{
    int geometry[3] = {32, 256, 64}, record[2];
    if (HEADER && !read_numbers(in, geometry, 3))
        exit(1);
    m = (machine){.page_size = geometry[0], .frames = geometry[1], .pages = geometry[2]};
    if (HAS(IGNORES_GEOMETRY))
        m.frames = 256;
    m.memory = malloc((size_t)m.frames * m.page_size);
    if (!HAS(DIRTY_HEAP))
        memset(m.memory, 0, (size_t)m.frames * m.page_size);

    while (m.count < MAX_PROCESSES - HAS(TENTH_PROCESS) && read_numbers(in, record, 2)) {
        process *p = &m.processes[m.count];
        p->pid = HAS(PID_AS_POSITION) ? m.count : record[0];
        p->length = record[1];
        p->pages = HAS(EMPTY_PROCESS) && p->length == 0 ? NULL : malloc(p->length + !HAS(OVERRUNS));
        for (int i = 0; HAS(TEXT_INPUT) && i < p->length && read_numbers(in, record, 1); i++)
            p->pages[i] = (unsigned char)record[0];
        if (!HAS(TEXT_INPUT) && p->length > 0 && fread(p->pages, p->length, 1, in) != 1)
            exit(1);
        p->pages[p->length] = 0;
        while (HAS(LOOPS_ON_EMPTY) && p->length == 0)
            ;
        int root_frames = PART == 1 ? m.pages / entries_per_frame() : 1;
        p->root = m.next_frame;
        p->frames = HAS(ROOT_FRAMES) ? 0 : root_frames;
        m.next_frame += root_frames;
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
    if (HAS(STOPS_WHEN_FULL) && m.next_frame == m.frames)
        return 0;
    if (PART == 2) {
        if (HAS(MID_WALK) && !e->valid && m.next_frame + 2 > m.frames)
            return 0;
        if (!map(p, e, !HAS(TABLE_FAULTS_UNCOUNTED)))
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
            p->references += HAS(COUNTS_FAILED_ACCESS);
            if (!HAS(RUNS_ON_AFTER_STOP))
                return 0;
            p->length = fits = 0;
        }
    }
    return fits;
}

static void print_pages(FILE *out, int table, int first_page, int count)
{
    count += HAS(READS_PAST_TABLE);
    for (int i = 0; i < count && first_page + i < m.pages + HAS(READS_PAST_TABLE) - HAS(TABLE_TOO_SMALL); i++) {
        entry *page = &table_at(table)[i];
        if (page->valid)
            fprintf(out, PART == 1 ? "%03d -> %03d REF=%03d\n" : "(L2PT) %03d -> %03d REF=%03d\n", first_page + i,
                    HAS(WRONG_SECOND_LEVEL_FRAME) ? table + 1 : page->frame,
                    HAS(SIGNED_COUNT) ? (signed char)page->references : page->references);
    }
}

static void report(FILE *out)
{
    int sums[3], frames = 0, faults = 0;
    int *volatile references = sums;
    if (!HAS(DIRTY_STACK))
        *references = 0;
    for (process *p = m.processes; p < m.processes + m.count; p++) {
        fprintf(out, "** Process %03d: Allocated Frames=%03d %sPageFaults/References=%03d/%03d\n", p->pid, p->frames,
                HAS(MISSPELT) ? "and " : "", p->faults, p->references);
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
        faults = HAS(WRONG_TOTAL) ? p->faults : faults + p->faults;
        *references += p->references;
    }
    if (!HAS(NO_TOTAL))
        fprintf(out, "Total: Allocated Frames=%03d Page Faults/References=%03d/%03d\n", frames, faults, *references);
}

/* Apart from main, so that the benchmark can call it. Returns 0 when memory ran out. */
int simulate(FILE *in, FILE *out)
{
    load(in);
    if (HAS(EXTRA_LINES))
        fputs("Start() start\n", out);
    int fits = run();
    if (!fits)
        fputs("Out of memory!!\n", out);
    if (fits || !HAS(NO_REPORT_AFTER_STOP))
        report(out);

    for (int i = 0; i < m.count; i++)
        free(m.processes[i].pages);
    if (!HAS(LEAKS))
        free(m.memory);
    return fits;
}

int main(void)
{
    int fits = simulate(stdin, stdout);
    return HAS(EXIT_CODE) && !fits;
}
