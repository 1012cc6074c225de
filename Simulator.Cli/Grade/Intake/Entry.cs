using System.IO.Hashing;
using PagingSim.Checker.Building;
using PagingSim.Checker.Running;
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
    private const int BytesOfAStart = 64 * 1024;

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
    public byte[] ReadStart(int most = BytesOfAStart)
    {
        try
        {
            using var contents = Obstacle is null ? OpenContents() : Stream.Null;
            byte[] start = new byte[Math.Min(most, Length)];
            return start[..contents.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        }
        catch (Exception error) when (Describe(error) is not null)
        {
            return [];
        }
    }

    /// <summary>Whether it is named as a source, or is text that defines <c>main</c>, whatever its name.</summary>
    public bool IsASource()
    {
        if (Kind != EntryKind.File || SourceText.IsHeader(Name) || FileNames.IsArchive(Name))
        {
            return false;
        }

        if (SourceText.LanguageOf(Name) is not null && !FileNames.IsTheCoursesGenerator(Name))
        {
            return true;
        }

        // A first look spares reading pictures and programs whole.
        bool isText = Length <= Limits.Mebibyte && !SourceText.Narrow(ReadStart(most: 1024)).Contains((byte)0);
        return isText && new SourceFile(Path, FullName, ReadStart(Limits.Mebibyte)).IsAStudentsProgram;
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

    // A named pipe has no length either, and opening it would wait for ever.
    private Stream OpenContents() => Length == 0 ? Stream.Null : Open();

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
