using PuppeteerSharp;

namespace PagingSim.Tests.Support;

internal static class Chromium
{
    private static readonly string[] Offline =
    [
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--disable-component-update",
    ];

    // Chromium's sandbox does not start as root.
    public static Task<IBrowser> Start() =>
        Puppeteer.LaunchAsync(
            new LaunchOptions
            {
                ExecutablePath = Needs.Chromium,
                Args = Environment.IsPrivilegedProcess ? [.. Offline, "--no-sandbox"] : Offline,
            }
        );
}
