using System.Text;
using PagingSim.Shell.Text;

namespace PagingSim.Shell.Terminals;

/// <summary>The standard streams. Text goes out as UTF-8 with LF line ends, on every system.</summary>
internal abstract class Terminal
{
    public abstract bool InputIsInteractive { get; }

    public abstract bool OutputIsInteractive { get; }

    public abstract bool ErrorIsInteractive { get; }

    /// <summary>Puts a complaint into the user's language.</summary>
    public Func<Message, string> Translate { get; set; } = message => message.ToString();

    /// <summary>The columns of the screen, when the output goes to one.</summary>
    public virtual int? Width => null;

    public abstract string? Variable(string name);

    public abstract Stream OpenInput();

    public abstract void WriteOutput(byte[] bytes);

    public abstract void WriteError(byte[] bytes);

    public void Print(string text) => WriteOutput(Encoding.UTF8.GetBytes(text));

    /// <summary>Prints lines that may hold a user's text.</summary>
    public void PrintLines(params IEnumerable<string> lines) => Print(SafeText.Lines(lines));

    public void Log(string text) => WriteError(Encoding.UTF8.GetBytes(text));

    public void Complain(string text) => Complain(Message.Plain(text));

    public void Complain(Message message, params IEnumerable<string> details) =>
        Log(SafeText.Lines([$"pagingsim: {Translate(message)}", .. details]));
}
