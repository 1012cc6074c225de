using PagingSim.Checker.Cases;
using PagingSim.Checker.Judging;
using PagingSim.Generator.Model;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Cli.Inputs;

/// <summary>The <c>testX.bin</c> and <c>resultX.txt</c> pairs of a folder, which is how the course hands its cases out.</summary>
internal sealed record FolderCases(List<Case> Cases, List<string> Files)
{
    /// <summary>The files show which edition of the assignment they are for.</summary>
    public bool HaveHeaders => Cases.TrueForAll(item => item.Workload.Header is not null);

    public static FolderCases Read(string folder, Variant variant)
    {
        if (File.Exists(folder))
        {
            throw new UserError(
                folder,
                new Message("file-not-cases", $"this is a file; a folder of testX.bin and resultX.txt pairs is needed")
            );
        }

        string partFolder = Path.Join(folder, variant.Part.Name());
        if (Stems(folder, "test", ".bin").Count == 0 && Directory.Exists(partFolder))
        {
            folder = partFolder;
        }

        // With the results' names too, half a pair is reported as a missing file.
        var stems = Stems(folder, "test", ".bin").Union(Stems(folder, "result", ".txt")).Order(StringComparer.Ordinal);
        List<Case> cases = [];
        List<string> files = [];
        foreach (string stem in stems)
        {
            string inputFile = Path.Join(folder, $"test{stem}.bin");
            string resultFile = Path.Join(folder, $"result{stem}.txt");
            cases.Add(ReadPair(inputFile, resultFile, variant));
            files.AddRange(inputFile, resultFile);
        }

        if (cases.Count == 0)
        {
            throw new UserError(folder, new Message("no-cases", $"found no testX.bin and resultX.txt pair here"));
        }

        return new FolderCases([.. cases.OrderBy(item => item.Size)], files);
    }

    private static List<string> Stems(string folder, string prefix, string suffix)
    {
        string[] paths = UserError.About(folder, () => Directory.GetFiles(folder, $"{prefix}*{suffix}"));
        return [.. paths.Select(path => Path.GetFileName(path)[prefix.Length..^suffix.Length])];
    }

    private static Case ReadPair(string inputFile, string resultFile, Variant variant)
    {
        var input = WorkloadFile.ReadRegular(inputFile);
        string expected = InputFile.Decode(resultFile, InputFile.ReadRegular(resultFile));
        bool isOurReport = IsOurReport(expected, input, variant.Part);
        if (!isOurReport && IsOurReport(expected, input, variant.Part.Other()))
        {
            string other = variant.Part.Other().Name();
            throw new UserError(
                resultFile,
                new Message("other-part", $"this is the report for part {other}; use --part {other}, or another folder")
            );
        }

        var result = input.Run(variant.Part);
        var label = new CaseLabel(
            Path.GetFileNameWithoutExtension(inputFile),
            $"Compared with {Path.GetFileName(resultFile)}",
            CaseGroup.Course
        );
        var workload = variant.HasHeader ? variant.Adapt(input.Workload) : input.Workload;
        return new Case(label, workload, expected)
        {
            IsOurs = isOurReport && Grading.UngradedKind(input.Workload, result) is null,
        };
    }

    private static bool IsOurReport(string report, WorkloadFile input, Part part) =>
        input.Workload.Geometry.Supports(part)
        && Difference.Find(report, OutputLines.All(ReportWriter.Write(input.Run(part)))) is null;
}
