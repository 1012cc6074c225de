using PagingSim.Checker.Cases;
using PagingSim.Checker.Judging;
using PagingSim.Cli.Inputs;
using PagingSim.Generator.Model;
using PagingSim.Shell.Errors;
using PagingSim.Shell.Files;

namespace PagingSim.Cli.Check;

/// <summary>Reads <c>testX.bin</c> and <c>resultX.txt</c> pairs, which is how the course hands its cases out.</summary>
internal static class FolderCases
{
    public static (List<Case> Cases, string[] Files) Read(string folder, Variant variant)
    {
        if (File.Exists(folder))
        {
            throw new UserError($"{folder}: this is a file; a folder of testX.bin and resultX.txt pairs is needed");
        }

        string partFolder = Path.Join(folder, variant.Part.Name());
        if (Stems(folder, "test", ".bin").Count == 0 && Directory.Exists(partFolder))
        {
            folder = partFolder;
        }

        // With the results' names too, half a pair is reported as a missing file.
        var stems = Stems(folder, "test", ".bin")
            .Union(Stems(folder, "result", ".txt"))
            .Order(StringComparer.Ordinal)
            .ToList();
        if (stems.Count == 0)
        {
            throw new UserError($"{folder}: found no testX.bin and resultX.txt pair here");
        }

        return (
            [.. stems.Select(stem => ReadPair(folder, stem, variant)).OrderBy(item => item.Size)],
            [
                .. stems.SelectMany<string, string>(stem =>
                    [Path.Join(folder, $"test{stem}.bin"), Path.Join(folder, $"result{stem}.txt")]
                ),
            ]
        );
    }

    private static List<string> Stems(string folder, string prefix, string suffix) =>
        UserError.About(folder, () =>
            Directory
                .EnumerateFiles(folder, $"{prefix}*{suffix}")
                .Select(path => Path.GetFileName(path)[prefix.Length..^suffix.Length])
                .ToList()
        );

    private static Case ReadPair(string folder, string stem, Variant variant)
    {
        var input = WorkloadFile.Read(Path.Join(folder, $"test{stem}.bin"));
        string resultFile = Path.Join(folder, $"result{stem}.txt");
        string expected = InputFile.Decode(InputFile.Read(resultFile));
        bool IsOurReport(Part part) =>
            input.Workload.Geometry.Supports(part)
            && Difference.Find(expected, OutputLines.All(ReportWriter.Write(input.Run(part)))) is null;

        if (!IsOurReport(variant.Part) && IsOurReport(variant.Part.Other()))
        {
            string other = variant.Part.Other().Name();
            throw new UserError(
                $"{resultFile}: this is the report for part {other}; use --part {other}, or another folder"
            );
        }

        var result = input.Run(variant.Part);
        return Case.Create(
            $"test{stem}",
            $"Compared with result{stem}.txt",
            CaseGroup.Course,
            variant.HasHeader ? variant.Adapt(input.Workload) : input.Workload,
            result
        ) with
        {
            Expected = expected,
            IsOurs = IsOurReport(variant.Part) && Grading.UngradedKind(input.Workload, result) is null,
        };
    }
}
