using System.Net;
using System.Net.Sockets;
using CliWrap;
using PagingSim.Tests.Support;

namespace PagingSim.Tests.Surface;

/// <summary>The build must not depend on the user's own NuGet settings.</summary>
[Category("External")]
public class RestoreTests : ScratchTest
{
    [Test]
    public async Task A_second_feed_does_not_fail_the_restore()
    {
        // The project has no package, so the feeds need only an address.
        using var first = new TcpListener(IPAddress.Loopback, 0);
        using var second = new TcpListener(IPAddress.Loopback, 0);
        first.Start();
        second.Start();
        string Feed(TcpListener feed) =>
            $"""<add key="{feed.LocalEndpoint}" value="http://{feed.LocalEndpoint}/index.json" allowInsecureConnections="true" />""";
        Scratch.Write(
            "nuget.config",
            $"<configuration><packageSources><clear />{Feed(first)}{Feed(second)}</packageSources></configuration>"
        );
        Scratch.Write("empty.csproj", """<Project Sdk="Microsoft.NET.Sdk" />""");
        foreach (string name in new[] { "Directory.Build.props", "Directory.Packages.props" })
        {
            File.Copy(Repository.PathOf(name), Scratch[name]);
        }

        var outcome = await new Command(Needs.Dotnet)
            .WithArguments(["restore", "--disable-build-servers", "-p:NuGetAudit=false"])
            .WithWorkingDirectory(Scratch.Folder)
            .Finish();

        Assert.That(outcome.AssertExit(0).Output, Does.Not.Contain("NU1507"));
    }
}
