/*
 * stopwatch INPUT PROGRAM [ARGUMENT...]
 *
 * Runs the program once, and prints its wall time in seconds, its peak memory in bytes, and the seconds of processor
 * time that it used itself, without its children.
 * It is in C because starting a process from .NET costs more than the programs that it times.
 */
#include <fcntl.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

/* wait4 would add its children's time, so this is read while it has ended and is not yet collected. */
static double own_seconds(pid_t process)
{
    clockid_t clock;
    struct timespec time;
    if (clock_getcpuclockid(process, &clock) != 0 || clock_gettime(clock, &time) != 0)
        return -1;
    return time.tv_sec + time.tv_nsec / 1e9;
}

int main(int argc, char **argv)
{
    int input = argc < 3 ? -1 : open(argv[1], O_RDONLY), output = open("/dev/null", O_WRONLY), status;
    struct rusage usage;
    if (input < 0)
        return 2;

    double start = now();
    pid_t child = fork();
    if (child == 0) {
        dup2(input, STDIN_FILENO);
        dup2(output, STDOUT_FILENO);
        execvp(argv[2], argv + 2);
        _exit(127);
    }
    siginfo_t ending;
    waitid(P_PID, child, &ending, WEXITED | WNOWAIT);
    double wall = now() - start, own = own_seconds(child);
    if (wait4(child, &status, 0, &usage) != child || status != 0 || own < 0)
        return 1;
    printf("%.9f %ld %.9f\n", wall, usage.ru_maxrss * 1024, own);
    return 0;
}
