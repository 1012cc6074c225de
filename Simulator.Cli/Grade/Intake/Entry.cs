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
    public string Name => Path[^1];

    public string FullName => string.Join('/', Path);

    public uint? Checksum { get; init; }

    public bool IsEncrypted { get; init; }

    /// <summary>Its stored name was absolute, or had <c>..</c> in it.</summary>
    public bool TriedToLeave { get; init; }

    /// <summary>Copies it up to a limit, whatever length it claims to have.</summary>
    /// <exception cref="UnreadableException">It is too large, encrypted or damaged.</exception>
    public void CopyTo(Stream target, long limit, string tooLargeKey)
    {
        var tooLarge = new UnreadableException(new Remark(tooLargeKey, FullName), isOverLimit: true);
        if (Length > limit || IsEncrypted)
        {
            throw IsEncrypted ? new UnreadableException(new Remark("encrypted", FullName)) : tooLarge;
        }

        try
        {
            // A named pipe has no length either, and opening it would wait for ever.
            using var contents = Length == 0 ? Stream.Null : Open();
            var sum = new Crc32();
            Span<byte> buffer = stackalloc byte[16 * 1024];
            while (contents.Read(buffer) is > 0 and int count)
            {
                sum.Append(buffer[..count]);
                target.Write((limit -= count) < 0 ? throw tooLarge : buffer[..count]);
            }

            if (Checksum is uint stored && stored != sum.GetCurrentHashAsUInt32())
            {
                throw new InvalidDataException();
            }
        }
        catch (Exception error) when (Describe(error) is { } why)
        {
            throw new UnreadableException(why);
        }
    }

    public Remark? Describe(Exception error) =>
        error switch
        {
            InvalidDataException or EndOfStreamException or NotSupportedException or ArgumentException => new Remark(
                "damaged",
                FullName
            ),
            IOException or UnauthorizedAccessException => new Remark(
                "cannot-read",
                FullName,
                $"{FileProblems.Describe(error)}"
            ),
            _ => null,
        };
}
