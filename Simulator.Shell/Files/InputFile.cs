using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using PagingSim.Shell.Errors;

namespace PagingSim.Shell.Files;

/// <summary>Reads input whole, up to a limit, so that an endless stream ends too.</summary>
internal static partial class InputFile
{
    public const int Limit = 1024 * 1024;

    public static byte[] Read(string path)
    {
        if (Directory.Exists(path))
        {
            throw new UserError(path, new Message("folder-not-file", $"this is a folder; a file is needed"));
        }

        return Read(path, () =>
            new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0)
        );
    }

    /// <summary>Refuses a named pipe or a device, which could keep us waiting for ever.</summary>
    public static byte[] ReadRegular(string path)
    {
        if (!OperatingSystem.IsWindows() && File.Exists(path) && IsAStream(path))
        {
            throw new UserError(path, new Message("not-regular", $"this is not a regular file"));
        }

        return Read(path);
    }

    public static byte[] Read(object name, Func<Stream> open) => UserError.About(name, () =>
        {
            using var input = open();
            using var contents = new MemoryStream();
            Span<byte> buffer = stackalloc byte[4096];
            while (input.Read(buffer) is > 0 and int count)
            {
                contents.Write(buffer[..count]);
                if (contents.Length > Limit)
                {
                    throw new WorkloadException("too-long", $"the input is too long; allowed: at most 1 MiB").AtByte(
                        Limit
                    );
                }
            }

            return contents.ToArray();
        });

    /// <summary>Whether the file exists and has exactly these bytes. One of another size is not read.</summary>
    public static bool Holds(string path, byte[] contents) => UserError.About(path, () =>
        {
            var file = new FileInfo(FileIdentity.FollowLinks(path));
            bool hasTheSize = file.Exists && file.Length == contents.Length;
            return hasTheSize && (contents.Length == 0 || File.ReadAllBytes(path).SequenceEqual(contents));
        });

    /// <summary>Decodes UTF-8, or what a byte-order mark declares.</summary>
    public static string Decode(byte[] contents)
    {
        using var reader = new StreamReader(new MemoryStream(contents));
        return reader.ReadToEnd();
    }

    /// <summary>As <see cref="Decode(byte[])"/>, for a file that a person has saved as text.</summary>
    public static string Decode(object name, byte[] contents)
    {
        string text = Decode(contents);
        return text.Contains('\0')
            ? throw new UserError($"{name}: this is not text, or is UTF-16 without a byte-order mark; save it as UTF-8")
            : text;
    }

    // .NET shows a named pipe as an empty file, and cannot open one without waiting for its writer.
    private static bool IsAStream(string path)
    {
        int withoutWaiting = OperatingSystem.IsLinux() ? 0x800 : 0x4;
        int descriptor = Open(path, withoutWaiting);
        if (descriptor < 0)
        {
            return false;
        }

        using var file = new FileStream(new SafeFileHandle(descriptor, ownsHandle: true), FileAccess.Read);
        return !file.CanSeek || (file.Length == 0 && file.ReadByte() >= 0);
    }

    [LibraryImport("libc", EntryPoint = "open", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);
}
