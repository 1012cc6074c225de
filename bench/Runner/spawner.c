/*
 * spawner COUNT INPUT PROGRAM
 *
 * Starts the program COUNT times, on every core, and discards its output: the work that no checker can avoid.
 */
#include <fcntl.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

int main(int argc, char **argv)
{
    if (argc != 4)
        return 2;

    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_addopen(&streams, STDIN_FILENO, argv[2], O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&streams, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);

    long waiting = atol(argv[1]), running = 0, cores = sysconf(_SC_NPROCESSORS_ONLN);
    for (int status; waiting > 0 || running > 0; running--) {
        for (pid_t child; waiting > 0 && running < cores; waiting--, running++)
            if (posix_spawn(&child, argv[3], &streams, NULL, argv + 3, environ) != 0)
                return 1;
        if (wait(&status) < 0 || status != 0)
            return 1;
    }
    return 0;
}
