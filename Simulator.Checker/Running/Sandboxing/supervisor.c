/*
 * The first process of a sandbox. It starts programs on request and holds them to their limits, so that one start of
 * bubblewrap serves many runs. It never sees an expected report. Supervisor.cs is the other end of its standard streams.
 *
 * Every number is an int64, and every text is its length and then its bytes.
 *   request: the limits; folder; arguments; environment; input
 *   reply:   ending, exit code or errno, time charged, whether it was aborted late, whether a file was left, whether a
 *            mode changed; output; error
 */
#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum ending { CANNOT_START, ENDED, TIMED_OUT, BLOCKED, PIPE_OPEN, FLOODED_OUTPUT, FLOODED_ERROR, MEMORY, PROCESSES };
enum { LARGEST_FILE = 256 << 20, NICENESS = 5, TAIL_OF_A_FLOOD = 16 << 10 };

/* Every time is in microseconds. */
enum { BETWEEN_SAMPLES = 5000, LONGEST_GAP = 100000, TICK = 10000 };

struct limits {
    int64_t running, blocked, clock, time_to_abort, memory, stack, streams[2], processes, threads;
};

struct usage {
    int64_t processes, threads, pages, running;
    int wants_a_processor;
};

/* As in TimeAccount.cs: waiting for a processor counts only on the clock. */
struct account {
    int64_t running, blocked, after_exit, clock;
    int was_aborted;
};

struct text {
    char *bytes;
    int64_t length;
};

/* The end of the requests ends the sandbox, and with it every process inside. */
static void receive(void *into, size_t size)
{
    if (size > 0 && fread(into, size, 1, stdin) != 1)
        exit(0);
}

static struct text receive_text(void)
{
    struct text text;
    receive(&text.length, sizeof text.length);
    text.bytes = calloc(text.length + 1, 1);
    receive(text.bytes, text.length);
    return text;
}

static char **receive_list(void)
{
    int64_t count;
    receive(&count, sizeof count);
    char **list = calloc(count + 1, sizeof *list);
    for (int64_t i = 0; i < count; i++)
        list[i] = receive_text().bytes;
    return list;
}

static void free_list(char **list)
{
    for (char **item = list; *item; item++)
        free(*item);
    free(list);
}

static int64_t now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec * 1000000LL + time.tv_nsec / 1000;
}

static uint64_t free_files(void)
{
    struct statvfs space;
    return statvfs("/tmp", &space) == 0 ? space.f_ffree : 0;
}

/* The permissions of the two folders that a program can lock, in one number. */
static uint64_t folder_modes(void)
{
    struct stat outer, own;
    if (stat("/tmp", &outer) != 0 || stat("/tmp/run", &own) != 0)
        return 0;
    return (uint64_t)outer.st_mode << 32 | own.st_mode;
}

static void limit(int resource, rlim_t most)
{
    struct rlimit bounds;
    getrlimit(resource, &bounds);
    bounds.rlim_cur = bounds.rlim_max = most < bounds.rlim_max ? most : bounds.rlim_max;
    setrlimit(resource, &bounds);
}

static void add_process(struct usage *usage, int pid)
{
    char path[64], line[1024] = "", state = 0;
    long times[4] = {0}, threads = 0, pages = 0;

    snprintf(path, sizeof path, "/proc/%d/stat", pid);
    int file = open(path, O_RDONLY);
    if (read(file, line, sizeof line - 1) > 0 && strrchr(line, ')'))
        sscanf(strrchr(line, ')'), ") %c %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %ld %ld %ld %ld %*s %*s %ld %*s %*s %*s %ld",
               &state, &times[0], &times[1], &times[2], &times[3], &threads, &pages);
    close(file);

    usage->processes++;
    usage->threads += threads;
    usage->pages += pages;
    usage->running += (times[0] + times[1] + times[2] + times[3]) * TICK;
    usage->wants_a_processor |= state == 'R';
}

/* The kernel exempts root from RLIMIT_NPROC, so processes are counted here. */
static struct usage measure(const struct limits *limits)
{
    struct usage usage = {0};
    DIR *all = opendir("/proc");
    if (!all)
        return usage;
    for (struct dirent *entry; usage.processes <= limits->processes && (entry = readdir(all));)
        if (atoi(entry->d_name) > 1)
            add_process(&usage, atoi(entry->d_name));
    closedir(all);
    return usage;
}

/* Returns the limit that the program has met, or ENDED when it may go on. */
static enum ending sample(const struct limits *limits, struct account *account, int64_t gap, int has_exited)
{
    struct usage usage = measure(limits);
    if (usage.pages * getpagesize() > limits->memory)
        return MEMORY;
    if (usage.processes > limits->processes || usage.threads > limits->threads)
        return PROCESSES;

    if (gap > LONGEST_GAP)
        gap = LONGEST_GAP;
    account->clock += gap;
    if (has_exited)
        account->after_exit += gap;
    else if (usage.running > account->running)
        account->running = usage.running;
    else if (!usage.wants_a_processor)
        account->blocked += gap;

    if (account->running > limits->running)
        return TIMED_OUT;
    if (account->blocked + account->after_exit > limits->blocked || account->clock > limits->clock)
        return has_exited ? PIPE_OPEN : BLOCKED;
    return ENDED;
}

/* Returns the child, or a negative errno. */
static pid_t start(const struct limits *limits, const char *folder, char **arguments, char **environment, int pipes[3][2])
{
    volatile int failure = 0;
    pid_t child = vfork();
    if (child == 0) {
        sigset_t none;
        sigemptyset(&none);
        sigprocmask(SIG_SETMASK, &none, NULL);
        for (int stream = 0; stream < 3; stream++)
            dup2(pipes[stream][stream > 0], stream);
        limit(RLIMIT_STACK, limits->stack);
        limit(RLIMIT_FSIZE, LARGEST_FILE);
        limit(RLIMIT_CORE, 0);
        /* However many processes it makes, the supervisor gets its turn. */
        setpriority(PRIO_PROCESS, 0, NICENESS);
        if (chdir(folder) == 0)
            execvpe(arguments[0], arguments, environment);
        failure = errno;
        _exit(127);
    }
    return child < 0 ? -errno : failure ? -failure : child;
}

static enum ending follow(struct limits *limits, pid_t child, struct pollfd watched[3], struct text printed[2],
                          int *status, struct account *account)
{
    int64_t last_sample = now();
    struct timespec nap = {0, BETWEEN_SAMPLES * 1000};
    sigset_t none;
    sigemptyset(&none);
    for (int has_exited = 0, any;;) {
        for (pid_t reaped; (reaped = waitpid(-1, &any, WNOHANG)) > 0;)
            if (reaped == child)
                has_exited = 1, *status = any;
        if (has_exited && watched[0].fd < 0 && watched[1].fd < 0)
            return ENDED;

        int ready = ppoll(watched, 3, &nap, &none);
        if (ready > 0 && watched[2].revents)
            exit(0);
        for (int i = 0; ready > 0 && i < 2; i++) {
            if (!watched[i].revents)
                continue;
            ssize_t count = read(watched[i].fd, printed[i].bytes + printed[i].length, limits->streams[i] + 1 - printed[i].length);
            if (count <= 0)
                watched[i].fd = -1;
            else if ((printed[i].length += count) > limits->streams[i])
                return FLOODED_OUTPUT + i;
        }

        if (now() - last_sample < BETWEEN_SAMPLES)
            continue;
        enum ending excess = sample(limits, account, now() - last_sample, has_exited);
        last_sample = now();
        if ((excess == TIMED_OUT || excess == BLOCKED) && limits->time_to_abort > 0 && !account->was_aborted) {
            kill(child, SIGABRT);
            limits->running += limits->time_to_abort;
            limits->blocked += limits->time_to_abort;
            account->was_aborted = 1;
        } else if (excess != ENDED) {
            return excess;
        }
    }
}

static void serve(void)
{
    struct limits limits;
    receive(&limits, sizeof limits);
    char *folder = receive_text().bytes, **arguments = receive_list(), **environment = receive_list();
    struct text input = receive_text(), printed[2] = {{malloc(limits.streams[0] + 1), 0}, {malloc(limits.streams[1] + 1), 0}};

    /* Any workload fits in a pipe. */
    int pipes[3][2], status = 0;
    for (int stream = 0; stream < 3; stream++)
        if (pipe2(pipes[stream], O_CLOEXEC) != 0)
            exit(1);
    if (write(pipes[0][1], input.bytes, input.length) != input.length)
        exit(1);
    close(pipes[0][1]);

    uint64_t files = free_files(), modes = folder_modes();
    struct account account = {0};
    pid_t child = start(&limits, folder, arguments, environment, pipes);
    close(pipes[0][0]), close(pipes[1][1]), close(pipes[2][1]);
    struct pollfd watched[3] = {{pipes[1][0], POLLIN, 0}, {pipes[2][0], POLLIN, 0}, {STDIN_FILENO, 0, 0}};
    enum ending ending = child < 0 ? CANNOT_START : follow(&limits, child, watched, printed, &status, &account);

    /* In the first process of a namespace, this means all the others in it. */
    kill(-1, SIGKILL);
    while (wait(NULL) > 0)
        ;

    int64_t code = child < 0 ? -child : WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
    int64_t charged = account.running + account.blocked;
    int64_t reply[] = {ending, code, charged, account.was_aborted, free_files() != files, folder_modes() != modes};
    fwrite(reply, sizeof reply, 1, stdout);
    for (int i = 0; i < 2; i++) {
        struct text sent = {printed[i].bytes, ending == ENDED ? printed[i].length : 0};
        if (printed[i].length > limits.streams[i])
            sent = (struct text){printed[i].bytes + limits.streams[i] - TAIL_OF_A_FLOOD, TAIL_OF_A_FLOOD};
        fwrite(&sent.length, sizeof sent.length, 1, stdout);
        fwrite(sent.bytes, 1, sent.length, stdout);
        free(printed[i].bytes), close(pipes[i + 1][0]);
    }
    fflush(stdout);
    free(folder), free(input.bytes), free_list(arguments), free_list(environment);
}

static void wake(int number)
{
    (void)number;
}

/*
 * Given a command, this runs outside any sandbox, and starts bubblewrap where the terminal's Ctrl-C does not reach it.
 * Bubblewrap that is killed just after its fork leaves a child that waits for it for ever, and that holds our pipes.
 */
static int start_apart(char **command)
{
    setsid();
    execvp(command[0], command);
    perror(command[0]);
    return 127;
}

int main(int argc, char **argv)
{
    if (argc > 1)
        return start_apart(argv + 1);

    /* Anywhere else, kill(-1) would end all of the user's processes. Not being dumpable hides our streams from the programs. */
    if (getpid() != 1 || prctl(PR_SET_DUMPABLE, 0) != 0)
        return 1;

    /* Blocked except in ppoll, so that no child's end is missed. */
    sigset_t children;
    sigemptyset(&children);
    sigaddset(&children, SIGCHLD);
    sigprocmask(SIG_BLOCK, &children, NULL);
    signal(SIGCHLD, wake);
    signal(SIGPIPE, SIG_DFL);
    for (;;)
        serve();
}
