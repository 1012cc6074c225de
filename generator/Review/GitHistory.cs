using System.ComponentModel;
using System.Globalization;
using System.Text;
using CliWrap;
using PagingSim.Shell.Errors;

namespace PagingSim.Generator.Review;

/// <summary>Reads earlier files from git. No command here changes the repository.</summary>
/// <param name="folder">The folder that has <c>snapshots/</c> in it.</param>
internal sealed class GitHistory(string folder)
{
    /// <summary>The whole name of the commit that a revision, such as <c>main</c>, stands for.</summary>
    public string Resolve(string revision)
    {
        bool isShallow = Require("rev-parse", "--is-shallow-repository").Text == "true";
        var commit = Run(["rev-parse", "--verify", "--quiet", $"{revision}^{{commit}}"]);
        if (commit.Succeeded)
        {
            return commit.Text;
        }

        throw new UserError(
            isShallow
                ? $"--since: this clone is shallow, and does not have \"{revision}\"; get the history with: git fetch --unshallow origin \"+refs/heads/*:refs/remotes/origin/*\", and name a branch as in origin/main"
                : $"--since: git knows no commit \"{revision}\"; give a branch, a tag or a commit, such as origin/main"
        );
    }

    /// <summary>The last commit that this one shares with HEAD, or null when git cannot tell.</summary>
    public string? FindForkPoint(string commit) =>
        Run(["merge-base", commit, "HEAD"]) is { Succeeded: true } found ? found.Text : null;

    /// <summary>The wanted files of a commit at or below a path, by their paths.</summary>
    public Dictionary<string, byte[]> ReadFiles(string commit, string top, Func<string, long, bool> isWanted)
    {
        // Each entry is "MODE blob ID SIZE", a tab, and the path.
        var files = Require("ls-tree", "-r", "-z", "--long", commit, "--", top)
            .Text.Split('\0', StringSplitOptions.RemoveEmptyEntries)
            .Select(entry => entry.Split('\t', 2))
            .Select(entry => (Fields: entry[0].Split(' ', StringSplitOptions.RemoveEmptyEntries), Path: entry[1]))
            .Where(file =>
                long.TryParse(file.Fields[3], CultureInfo.InvariantCulture, out long size) && isWanted(file.Path, size)
            )
            .ToList();

        // Each answer is "ID blob SIZE", a line end, the contents, and another line end.
        var answers = Run(["cat-file", "--batch"], string.Concat(files.Select(file => $"{file.Fields[2]}\n")));
        ReadOnlySpan<byte> rest = answers.Output;
        Dictionary<string, byte[]> contents = [];
        foreach (var (_, path) in files)
        {
            int start = rest.IndexOf((byte)'\n') + 1;
            if (!answers.Succeeded || Encoding.UTF8.GetString(rest[..start]).Split(' ') is not [_, "blob", string size])
            {
                throw new UserError($"--since: git cannot read {path} in {commit}. {answers.Complaint}".TrimEnd());
            }

            int end = start + int.Parse(size, CultureInfo.InvariantCulture);
            contents[path] = rest[start..end].ToArray();
            rest = rest[(end + 1)..];
        }

        return contents;
    }

    private Answer Require(params string[] arguments)
    {
        var answer = Run(arguments);
        return answer.Succeeded
            ? answer
            : throw new UserError(
                $"--since: git cannot read the history of {Path.GetFullPath(folder)}: {answer.Complaint}"
            );
    }

    private Answer Run(string[] arguments, string input = "")
    {
        using var output = new MemoryStream();
        var errors = new StringBuilder();
        var git =
            input
            | new Command("git").WithArguments(["-C", folder, .. arguments])
            | (PipeTarget.ToStream(output), PipeTarget.ToStringBuilder(errors));
        try
        {
            var result = git.WithValidation(CommandResultValidation.None).ExecuteAsync().GetAwaiter().GetResult();
            return new Answer(result.IsSuccess, output.ToArray(), errors.ToString().Trim().Split('\n')[0]);
        }
        catch (Win32Exception)
        {
            throw new UserError("--since needs git, which could not be started; install it, or put it on the PATH");
        }
    }

    private sealed record Answer(bool Succeeded, byte[] Output, string Complaint)
    {
        public string Text => Encoding.UTF8.GetString(Output).TrimEnd('\r', '\n');
    }
}
