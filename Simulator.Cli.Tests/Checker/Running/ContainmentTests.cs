using System.Net;
using System.Net.Sockets;
using PagingSim.Checker.Running;
using PagingSim.Checker.Running.Sandboxing;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Checker.Running;

/// <summary>Each program here aims only at files and a server that its test made, and has a bound of its own.</summary>
[Parallelizable(ParallelScope.Children)]
[Category("External")]
public class ContainmentTests : ProgramTest
{
    private const string Headers = "#include <arpa/inet.h>\n#include <glob.h>\n#include <unistd.h>\n";

    [SetUp]
    public void RequireBubblewrap() => Needs.Bubblewrap();

    // Without the sandbox the same program must get through, or the test would show nothing.
    [Test]
    public void A_program_reaches_no_file_no_server_and_no_other_student([Values] bool isContained)
    {
        using var server = new TcpListener(IPAddress.Loopback, 0);
        server.Start(backlog: 1000);
        string secret = Scratch.Write("secret.h", "#error the secret\n");
        Scratch.Write("class/includer/os3-1.c", $"#include \"{secret}\"\n");
        Scratch.Write(
            "class/prober/os3-1.c",
            With(
                $$"""
                struct sockaddr_in server = {AF_INET, htons({{(
                    (IPEndPoint)server.LocalEndpoint
                ).Port}}), {htonl(INADDR_LOOPBACK)} };
                connect(socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK, 0), (struct sockaddr *)&server, sizeof server);
                fopen("{{Scratch["written"]}}", "w");
                const char *targets[] = {"{{secret}}", "{{Scratch["class/includer"]}}", "{{Scratch["out"]}}"};
                for (int i = 0; i < 3; i++)
                    if (access(targets[i], F_OK) == 0)
                        printf("saw %d%c", i, i == 2 ? '\n' : ' ');
                """,
                Headers
            )
        );

        string[] sheet = Grade(isContained ? [] : ["--no-sandbox"]);

        Assert.That(sheet[2], Does.StartWith(isContained ? "prober,prober,pass," : "prober,prober,fail,"));
        Assert.That(
            File.ReadAllText(Scratch["out/feedback/prober.txt"])
                .Contains("saw 0 saw 1 saw 2", StringComparison.Ordinal),
            Is.Not.EqualTo(isContained)
        );
        Assert.That(
            File.ReadAllText(Scratch["out/feedback/includer.txt"]).Contains("the secret", StringComparison.Ordinal),
            Is.Not.EqualTo(isContained)
        );
        Assert.That((server.Pending(), File.Exists(Scratch["written"])), Is.EqualTo((!isContained, !isContained)));
    }

    [TestCase("sleep(20);")]
    [TestCase("if (fork() == 0) sleep(20);")]
    [TestCase("for (int i = 0; i < 100 && fork() != 0; i++) {} sleep(20);")]
    [TestCase(
        "static char block[1 << 20]; FILE *f = fopen(\"big\", \"w\"); int n = 0; while (n < 100 && fwrite(block, sizeof block, 1, f)) n++; return n == 100;"
    )]
    [Sample]
    public async Task A_run_cannot_fill_the_disk_and_the_next_starts_clean(string statements)
    {
        string program = await Built($"#include <stdio.h>\n{Headers}int main(void) {{ {statements} }}");
        using var limiter = new JobLimiter(1);
        using var workspace = new Workspace();
        var sandbox = await Sandbox.Prepare(workspace, limiter, [], CancellationToken.None);
        using var launcher = sandbox.For(workspace, Scratch.Folder);

        var run = await launcher.Run(new Launch([program], Limits.Default), CancellationToken.None);
        var next = await launcher.Run(
            new Launch(["sh", "-c", "echo * /proc/[0-9]*"], Limits.Default),
            CancellationToken.None
        );

        Assert.That(run.ExitCode, Is.Zero);
        Assert.That(next.Output, Does.Match(@"\A\* /proc/1 /proc/\d+\n\z"));
    }

    [Test]
    [FullRunOnly]
    public void One_that_floods_or_forks_changes_no_other_result()
    {
        Scratch.Write("class/a/os3-1.c", With("for (int i = 0; i < 100 && fork() != 0; i++) {} sleep(20);", Headers));
        Scratch.Write("class/b/os3-1.c", With("for (int i = 0; i < 9 << 10; i++) printf(\"%1024d\", i);"));
        Scratch.Write("class/c/os3-1.c", Solution.Text(faults: "LEAKS"));

        Assert.That(
            Grade()[1..],
            Has.ItemAt(0)
                .StartWith("a,a,fail,0,")
                .And.ItemAt(1)
                .StartWith("b,b,fail,0,")
                .And.ItemAt(2)
                .Match(@"^c,c,pass,(\d+),\1,6,1,,missing")
        );
    }

    private string[] Grade(params string[] options)
    {
        Tool.Run(["grade", Scratch["class"], "--output", Scratch["out"], .. options]).AssertExit(0);
        return File.ReadAllLines(Scratch["out/grades.csv"]);
    }
}
