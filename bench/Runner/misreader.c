/* A solution of part 3-1 that keeps its references in a list. READING and SECOND_BUG choose its mistakes. */
#include <stdio.h>
#include <stdlib.h>

enum { RIGHTLY, WHOLE_STRUCT, PAGES_AS_A_LINE, PAGES_AS_INTS, PID_AS_A_BYTE, LENGTH_FIRST, UNTIL_FEOF, EXPECTS_A_COUNT };
enum { NONE, WRONG_TOTAL, DIRTY_HEAP, COMPLAINS_OF_EACH_READ };

/* Its own bound on memory, in case the checker's fails. */
enum { MOST_NODES = 30000000 };

typedef struct {
    int pid, length;
    unsigned char *references;
} process_raw;

typedef struct node {
    int page;
    struct node *next;
} node;

typedef struct {
    unsigned char frame, valid, references, padding;
} entry;

typedef struct {
    process_raw raw;
    node *waiting;
    entry *table;
    int faults, references;
} process;

static process processes[10];
static int count, next_frame, nodes;

static int read_record(process_raw *raw)
{
    switch (READING) {
    case WHOLE_STRUCT:
        return fread(raw, sizeof *raw, 1, stdin);
    case PID_AS_A_BYTE:
        return fread(&raw->pid, 1, 1, stdin) && fread(&raw->length, 4, 1, stdin);
    case LENGTH_FIRST:
        return fread(&raw->length, 4, 1, stdin) && fread(&raw->pid, 4, 1, stdin);
    case UNTIL_FEOF:
        return !feof(stdin) && fread(raw, 8, 1, stdin) < 2;
    default:
        return fread(raw, 8, 1, stdin);
    }
}

static void append(process *p, int page)
{
    node **end = &p->waiting;
    if (++nodes > MOST_NODES)
        exit(1);
    while (*end)
        end = &(*end)->next;
    *end = calloc(1, sizeof **end);
    (*end)->page = page;
}

static void read_pages(process *p)
{
    char line[256] = "";
    int is_read = READING == PAGES_AS_A_LINE && fgets(line, p->raw.length, stdin);
    for (int i = 0; i < p->raw.length; i++) {
        int page = (unsigned char)line[i % 256];
        if (READING != PAGES_AS_A_LINE)
            is_read = fread(&page, READING == PAGES_AS_INTS ? 4 : 1, 1, stdin);
        if (!is_read && SECOND_BUG == COMPLAINS_OF_EACH_READ)
            puts("cannot read a page");
        append(p, page);
    }
}

/* Returns 0 when memory ran out. */
static int run(void)
{
    for (int is_busy = 1; is_busy;) {
        is_busy = 0;
        for (process *p = processes; p < processes + count; p++) {
            node *first = p->waiting;
            if (!first)
                continue;
            entry *e = &p->table[first->page];
            if (!e->valid && next_frame == 256)
                return 0;
            if (!e->valid)
                e->valid = 1, e->frame = next_frame++, p->faults++;
            e->references++, p->references++;
            p->waiting = first->next;
            free(first);
            is_busy = 1;
        }
    }
    return 1;
}

int main(void)
{
    unsigned char *memory = SECOND_BUG == DIRTY_HEAP ? malloc(256 * 32) : calloc(256, 32);
    int faults = 0, references = 0, announced;
    if (READING == EXPECTS_A_COUNT && !fread(&announced, 4, 1, stdin))
        return 1;
    for (process_raw raw = {0}; read_record(&raw); next_frame += 8) {
        process *p = &processes[count++];
        p->raw = raw;
        p->table = (entry *)(memory + 32 * next_frame);
        read_pages(p);
    }

    if (!run())
        puts("Out of memory!!");
    for (process *p = processes; p < processes + count; p++) {
        printf("** Process %03d: Allocated Frames=%03d PageFaults/References=%03d/%03d\n", p->raw.pid, p->faults + 8,
               p->faults, p->references);
        for (int page = 0; page < 64; page++)
            if (p->table[page].valid)
                printf("%03d -> %03d REF=%03d\n", page, p->table[page].frame, p->table[page].references);
        faults += p->faults;
        references += p->references;
    }
    printf("Total: Allocated Frames=%03d Page Faults/References=%03d/%03d\n", next_frame,
           faults + (SECOND_BUG == WRONG_TOTAL), references);
    return 0;
}
