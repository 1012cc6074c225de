using System.IO.Hashing;
using PagingSim.Shell.Errors;

namespace PagingSim.Cli.Grade.Intake;

internal enum EntryKind
{
    File,
    Folder,
    Link,
}

/// <summary>A file, folder or link, on disk or in a zip. Its path never leads upward.</summary>
internal sealed record Entry(ImmutableArray<string> Path, EntryKind Kind, long Length, Func<Stream> Open)
{
    private static readonly string[] KnownMethods = ["LZMA", "BZip2"];

    public string Name => Path[^1];

    public string FullName => string.Join('/', Path);

    /// <summary>Only an entry of a zip has one.</summary>
    public uint? Crc { get; init; }

    /// <summary>The bytes that it takes in its zip, or on disk.</summary>
    public long StoredLength { get; init; } = Length;

    /// <summary>Why it cannot be opened, if that is known beforehand.</summary>
    public Remark? Obstacle { get; init; }

    /// <summary>Its stored name was absolute, or had <c>..</c> in it.</summary>
    public bool TriedToLeave { get; init; }

    /// <summary>Reads it up to a limit, whatever length it claims to have.</summary>
    /// <exception cref="UnreadableException">It is too large, encrypted or damaged.</exception>
    public void Read(Action<ReadOnlySpan<byte>> take, long limit, string tooLargeKey)
    {
        if (Obstacle is not null)
        {
            throw new UnreadableException(Obstacle);
        }

        try
        {
            if (Length > limit || !TryRead(take, limit))
            {
                throw UnreadableException.OverLimit(tooLargeKey, FullName);
            }
        }
        catch (Exception error) when (Describe(error) is { } why)
        {
            throw new UnreadableException(why);
        }
    }

    /// <summary>Its first bytes, or none when it cannot be read.</summary>
    public byte[] ReadStart(int most)
    {
        try
        {
            using var contents = Obstacle is null ? OpenContents() : Stream.Null;
            byte[] start = new byte[most];
            return start[..contents.ReadAtLeast(start, most, throwOnEndOfStream: false)];
        }
        catch (Exception error) when (error is UnreadableException || Describe(error) is not null)
        {
            return [];
        }
    }

    /// <summary>Null when the error is not this entry's doing.</summary>
    public Remark? Describe(Exception error)
    {
        if (error is InvalidDataException or EndOfStreamException or NotSupportedException or ArgumentException)
        {
            return new Remark("damaged", FullName);
        }

        return error is IOException or UnauthorizedAccessException && FileProblems.Describe(error) is { } problem
            ? new Remark("cannot-read", FullName, problem)
            : null;
    }

    // .NET names the method of compression only in this message. Later, it says the same of data that is merely corrupt.
    private Stream OpenContents()
    {
        try
        {
            // A named pipe has no length either, and opening it would wait for ever.
            return Length == 0 ? Stream.Null : Open();
        }
        catch (InvalidDataException error) when (error.Message.Contains("compressed using", StringComparison.Ordinal))
        {
            string? method = Array.Find(KnownMethods, name =>
                error.Message.Contains(name, StringComparison.OrdinalIgnoreCase)
            );
            throw new UnreadableException(
                method is null ? new Remark("unknown-method", FullName) : new Remark("other-method", FullName, method)
            );
        }
    }

    private bool TryRead(Action<ReadOnlySpan<byte>> take, long limit)
    {
        using var contents = OpenContents();
        var sum = new Crc32();
        Span<byte> buffer = stackalloc byte[16 * 1024];
        while (contents.Read(buffer) is > 0 and int count)
        {
            limit -= count;
            if (limit < 0)
            {
                return false;
            }

            sum.Append(buffer[..count]);
            take(buffer[..count]);
        }

        if (Crc is uint stored && stored != sum.GetCurrentHashAsUInt32())
        {
            throw new InvalidDataException();
        }

        return true;
    }
}
