/* A second solution: a linked list of tasks, tables on the heap, input byte by byte. Each mistake takes another form than in solution.c. */
#include <stdio.h>
#include <stdlib.h>

#include "faults.h"

struct slot {
    int present, frame, uses;
};

struct task {
    struct task *next;
    int pid, length, cursor, frames, faults, references;
    unsigned char sequence[256];
    struct slot *pages, directory[256];
};

struct system {
    int per_table, frames, pages, used, root, is_stopped, faults, references;
    struct task *first;
};

static int next_number(int bytes)
{
    int value = 0, byte;
    if (HAS(TEXT_INPUT))
        return scanf("%d", &value) == 1 ? value : -1;
    for (int i = 0; i < bytes; i++) {
        if ((byte = getchar()) == EOF)
            return -1;
        value |= (byte & (i == 3 ? 0 : 255)) << 8 * i;
    }
    return value;
}

static void read_tasks(struct system *s)
{
    struct task **end = &s->first;
    for (int pid, count = 0; (pid = next_number(4)) >= 0; count++) {
        int length = next_number(4);
        if (HAS(TENTH_PROCESS) && count == 9) {
            puts("Overflow");
            return;
        }
        if (HAS(EMPTY_PROCESS) && length == 0)
            continue;
        struct task *t = *end = calloc(1, sizeof *t);
        t->pid = pid;
        t->length = length & 255;
        for (int i = 0; i < t->length; i++)
            t->sequence[i] = (unsigned char)next_number(1);
        t->pages = malloc(256 * sizeof *t->pages);
        for (int i = 0; i < 256; i++) {
            t->pages[i].present = 0;
            if (!HAS(DIRTY_HEAP))
                t->pages[i].uses = 0;
        }
        s->used = HAS(PID_AS_POSITION) ? (pid + 1) * s->root : s->used + s->root;
        t->frames = s->root;
        end = &t->next;
    }
}

static int take_frame(struct system *s, struct task *t, struct slot *slot, int is_fault)
{
    if (slot->present)
        return 1;
    int is_left = s->used < s->frames;
    if (is_fault && (is_left || HAS(COUNTS_FAILED_ACCESS)))
        t->faults++, s->faults++;
    if (is_left)
        slot->present = 1, slot->frame = s->used++, t->frames++;
    return is_left;
}

static void step(struct system *s, struct task *t)
{
    int page = t->sequence[t->cursor++];
    struct slot *table = &t->directory[page / s->per_table];
    int had_table = table->present;
    if (HAS(EXTRA_LINES))
        printf("[PID %02d REF:%03d] Page access %03d\n", t->pid, t->cursor - 1, page);
    if ((PART == 2 && !take_frame(s, t, table, !HAS(TABLE_FAULTS_UNCOUNTED))) || !take_frame(s, t, &t->pages[page], 1)) {
        if (HAS(MID_WALK) && !had_table)
            table->present = 0;
        s->is_stopped = 1;
        return;
    }
    t->pages[page].uses++, t->references++, s->references++;
    s->is_stopped |= HAS(STOPS_WHEN_FULL) && s->used == s->frames;
}

static void print_task(const struct system *s, const struct task *t)
{
    int shown[2];
    int *volatile first = shown;
    if (!HAS(DIRTY_STACK))
        *first = 0;
    *first += t->references;
    printf("** Process %03d: Allocated Frames=%03d PageFaults/References=%03d/%03d\n", t->pid, t->frames, t->faults, *first);
    for (int page = 0; page < s->pages; page++) {
        const struct slot *table = &t->directory[page / s->per_table], *slot = &t->pages[page];
        if (page % s->per_table == 0 && table->present)
            printf("(L1PT) %03d -> %03d\n", page / s->per_table, table->frame);
        if (slot->present && !(HAS(TABLE_TOO_SMALL) && page == 0))
            printf(HAS(MISSPELT) ? "%s%d -> %d REF=%d\n" : "%s%03d -> %03d REF=%03d\n", PART == 2 ? "(L2PT) " : "", page, slot->frame,
                   HAS(SIGNED_COUNT) && slot->uses > 127 ? 127 : slot->uses);
    }
}

int main(void)
{
    struct system s = {.per_table = 8, .frames = 256, .pages = 64};
    if (HEADER) {
        s.per_table = next_number(4) / 4;
        s.frames = next_number(4);
        s.pages = next_number(4) & 511;
    }
    s.root = (PART == 1 ? s.pages / s.per_table : 1) + HAS(ROOT_FRAMES);
    read_tasks(&s);

    for (int is_busy = 1; is_busy && !s.is_stopped;) {
        is_busy = 0;
        for (struct task *t = s.first; t && (!s.is_stopped || HAS(RUNS_ON_AFTER_STOP)); t = t->next)
            if (t->cursor < t->length)
                is_busy = 1, step(&s, t);
    }

    if (s.is_stopped)
        puts("Out of memory!!");
    int is_shown = !s.is_stopped || !HAS(NO_REPORT_AFTER_STOP);
    for (struct task *t = s.first, *next; t; t = next) {
        if (is_shown)
            print_task(&s, t);
        next = t->next;
        free(t->pages);
        free(t);
    }
    if (is_shown && !HAS(NO_TOTAL))
        printf("Total: Allocated Frames=%03d Page Faults/References=%03d/%03d\n", s.used, s.faults, HAS(WRONG_TOTAL) ? s.references % 1000 : s.references);
    return HAS(EXIT_CODE) ? 3 : 0;
}
