namespace PagingSim.Tests.Support;

/// <summary>What a command did.</summary>
internal sealed record Outcome(int Exit, byte[] Bytes, string Error)
{
    public string Output => Encoding.UTF8.GetString(Bytes);

    /// <summary>Asserts exit code 2, nothing on standard output, and one line that has the message.</summary>
    public void AssertRefused(string message)
    {
        using (Assert.EnterMultipleScope())
        {
            Assert.That(Exit, Is.EqualTo(2));
            Assert.That(Output, Is.Empty);
            Assert.That(Error, Does.Match(@"\Apagingsim: [^\n]+\n\z").And.Contain(message));
        }
    }

    public Outcome AssertExit(int expected)
    {
        Assert.That(Exit, Is.EqualTo(expected), () => Output + Error);
        return this;
    }
}
