using NUnit.Framework.Interfaces;
using PuppeteerSharp;

namespace PagingSim.Tests.Support;

/// <summary>One browser for all tests, since starting it takes longer than most of them.</summary>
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
    private static readonly Lazy<Task<IBrowser>> Browser = new(() =>
        Puppeteer.LaunchAsync(
            new LaunchOptions
            {
                ExecutablePath = Needs.Chromium,
                Args = Environment.IsPrivilegedProcess ? [.. Offline, "--no-sandbox"] : Offline,
            }
        )
    );

    /// <summary>A window that shares no storage or focus with another test's.</summary>
    public static async Task<IBrowserContext> OpenWindow()
    {
        _ = Needs.Chromium;
        return await (await Browser.Value).CreateBrowserContextAsync();
    }

    public static void Close()
    {
        if (Browser is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            Browser.Value.Result.CloseAsync().Wait();
        }
    }
}

[AttributeUsage(AttributeTargets.Assembly)]
public sealed class CloseChromiumAttribute : Attribute, ITestAction
{
    public ActionTargets Targets => ActionTargets.Suite;

    public void BeforeTest(ITest test) { }

    public void AfterTest(ITest test) => Chromium.Close();
}
