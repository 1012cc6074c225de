/*
 * stopwatch INPUT PROGRAM [ARGUMENT...]
 *
 * Runs the program once, and prints its wall time in seconds and its peak memory in bytes.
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
    if (wait4(child, &status, 0, &usage) != child || status != 0)
        return 1;
    printf("%.9f %ld\n", now() - start, usage.ru_maxrss * 1024);
    return 0;
}
