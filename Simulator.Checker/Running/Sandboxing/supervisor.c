/*
 * The first process of a sandbox. It starts programs on request and holds them to their limits, so that one start of
 * bubblewrap serves many runs. It never sees an expected report. Supervisor.cs is the other end of its standard streams.
 *
 * Every number is an int64, and every text is its length and then its bytes.
 *   request: milliseconds, memory, stack, output, error, processes; folder; arguments; environment; input
 *   reply:   ending, exit code or errno, microseconds, whether a file was left; output; error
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
#include <sys/statvfs.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum ending { CANNOT_START = -2, ENDED, TIMED_OUT, PIPE_OPEN, FLOODED_OUTPUT, FLOODED_ERROR, MEMORY, PROCESSES };
enum { MOST_THREADS = 1024, LARGEST_FILE = 256 << 20, MICROSECONDS_BETWEEN_LOOKS = 5000 };

struct limits {
    int64_t milliseconds, memory, stack, streams[2], processes;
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

static void limit(int resource, rlim_t most)
{
    struct rlimit bounds;
    getrlimit(resource, &bounds);
    bounds.rlim_cur = bounds.rlim_max = most < bounds.rlim_max ? most : bounds.rlim_max;
    setrlimit(resource, &bounds);
}

/* The kernel exempts root from RLIMIT_NPROC, so processes are counted here. */
static enum ending measure(const struct limits *limits)
{
    int64_t processes = 0, threads = 0, pages = 0;
    DIR *all = opendir("/proc");
    for (struct dirent *entry; all && processes <= limits->processes && (entry = readdir(all));) {
        char path[64], line[1024] = "";
        long its_threads = 0, its_pages = 0;
        if (atoi(entry->d_name) <= 1)
            continue;
        snprintf(path, sizeof path, "/proc/%d/stat", atoi(entry->d_name));
        int file = open(path, O_RDONLY);
        if (read(file, line, sizeof line - 1) > 0 && strrchr(line, ')'))
            sscanf(strrchr(line, ')'), ") %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %*s %ld %*s %*s %*s %ld",
                   &its_threads, &its_pages);
        close(file);
        processes++, threads += its_threads, pages += its_pages;
    }
    if (all)
        closedir(all);
    if (pages * getpagesize() > limits->memory)
        return MEMORY;
    return processes > limits->processes || threads > MOST_THREADS ? PROCESSES : ENDED;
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
        setpriority(PRIO_PROCESS, 0, 19);
        if (chdir(folder) == 0)
            execvpe(arguments[0], arguments, environment);
        failure = errno;
        _exit(127);
    }
    return child < 0 ? -errno : failure ? -failure : child;
}

static enum ending follow(const struct limits *limits, pid_t child, struct pollfd watched[3], struct text printed[2], int *status)
{
    int64_t began = now(), next_look = began + MICROSECONDS_BETWEEN_LOOKS;
    struct timespec nap = {0, MICROSECONDS_BETWEEN_LOOKS * 1000};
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

        if (now() >= next_look) {
            enum ending excess = measure(limits);
            if (excess != ENDED)
                return excess;
            if (now() - began > limits->milliseconds * 1000)
                return has_exited ? PIPE_OPEN : TIMED_OUT;
            next_look = now() + MICROSECONDS_BETWEEN_LOOKS;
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

    uint64_t files = free_files();
    int64_t began = now();
    pid_t child = start(&limits, folder, arguments, environment, pipes);
    close(pipes[0][0]), close(pipes[1][1]), close(pipes[2][1]);
    struct pollfd watched[3] = {{pipes[1][0], POLLIN, 0}, {pipes[2][0], POLLIN, 0}, {STDIN_FILENO, 0, 0}};
    enum ending ending = child < 0 ? CANNOT_START : follow(&limits, child, watched, printed, &status);
    int64_t elapsed = now() - began;

    /* In the first process of a namespace, this means all the others in it. */
    kill(-1, SIGKILL);
    while (wait(NULL) > 0)
        ;

    int64_t code = child < 0 ? -child : WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
    int64_t reply[] = {ending, code, elapsed, free_files() != files};
    fwrite(reply, sizeof reply, 1, stdout);
    for (int i = 0; i < 2; i++) {
        printed[i].length *= ending == ENDED;
        fwrite(&printed[i].length, sizeof printed[i].length, 1, stdout);
        fwrite(printed[i].bytes, 1, printed[i].length, stdout);
        free(printed[i].bytes), close(pipes[i + 1][0]);
    }
    fflush(stdout);
    free(folder), free(input.bytes), free_list(arguments), free_list(environment);
}

static void wake(int number)
{
    (void)number;
}

int main(void)
{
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
