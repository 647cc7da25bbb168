using System.Collections.Concurrent;
using System.Diagnostics;

namespace SurfaceModes.Harness;

/// <summary>
/// One run of <c>certify</c>: it runs the checks, compares them with a baseline, and writes the reports.
/// </summary>
/// <param name="tell">Told what a user should know about the case files.</param>
/// <param name="progress">Told how many parts are done, and of how many, by one thread at a time.</param>
internal sealed class SuiteRun(SuiteOptions options, Action<Note> tell, Action<int, int> progress)
{
    /// <summary>The tests have each case's result already, and give it here.</summary>
    internal Func<BenchmarkCase, CaseResult> RunCase { get; init; } = CaseRunner.Run;

    /// <summary>The same for the checks that are no case files.</summary>
    internal CodedPart[] CodedParts { get; init; } = CodedChecks.Parts(PaperEnsembles.Small);

    /// <summary>Lists the differences between two stored certificates. It passes if nothing was lost.</summary>
    public static CertificationResult Compare(string before, string after)
    {
        var comparison = new Comparison(Certificate.Read(before), Certificate.Read(after));
        return new(!comparison.HasLoss, comparison.ToText());
    }

    /// <summary>Does the run.</summary>
    /// <returns>The verdict, and what to print.</returns>
    public CertificationResult Run()
    {
        if (!options.IsOfAPeer && options.Tolerance is not null)
            throw new InputException("--tolerance goes with --results or --solver. A case has its own tolerances.");
        var baseline = ReadBaseline();
        if (options.Places.Count > 1 || options.IsOfAPeer)
            CaseLibrary.RefuseEmptyFolders(options.Places);

        var certificate = options switch
        {
            { Solver: { } command } => GradeProgram(command),
            { Results: { } path } => GradePeer(path),
            _ => CertifyOurs(),
        };
        var declined = certificate.Unsupported.Select(each => each.Name);
        RefuseUnknownNames([.. certificate.Cases.Select(result => result.Name), .. declined]);
        return Conclude(certificate, baseline);
    }

    internal CertificationResult Conclude(Certificate certificate, Certificate? baseline = null)
    {
        if (baseline is not null)
        {
            var comparison = new Comparison(baseline, certificate, options.Includes);
            certificate = certificate with { Baseline = comparison.ToResult(options.Baseline ?? "") };
        }

        ReportFolder.Write(certificate, options.Folder);
        string annotations = options.GitHubWorkspace is { } top ? GitHubAnnotations.Of(certificate, top) : "";
        string report =
            options.IsOfAPeer && !options.Verbose
                ? new PeerBrief(certificate).ToText(options.Solver is null ? null : options.MeshFolder)
                : TerminalReport.Of(certificate, PrintsTables);
        return new(certificate.Passed, annotations + report);
    }

    private Certificate? ReadBaseline()
    {
        if (options.Baseline is not { } path)
            return null;

        // A run that got worse would become the baseline, and the next one would pass.
        if (ReportFolder.WouldReplace(options.Folder, path))
        {
            throw new InputException(
                $"{path}: this run would replace its own baseline. Give another folder with --out."
            );
        }

        return Certificate.Read(path);
    }

    // A folder does not name its cases.
    private bool PrintsTables(CaseResult result)
    {
        string NameAt(string place) => File.Exists(place) ? Path.GetFileNameWithoutExtension(place) : place;
        bool isNamed = options.Places.Any(place => !Directory.Exists(place) && NameAt(place) == result.Name);
        return options.Verbose || options.Only.Count > 0 || isNamed;
    }

    private void RefuseUnknownNames(string[] known)
    {
        if (options.Only.Except(known).FirstOrDefault() is { } name)
        {
            throw new InputException(
                $"--only is {InputException.Quote(name)}, and this run has no such case. See 'surfmodes list'."
            );
        }
    }

    private Certificate GradePeer(string path)
    {
        var given = CaseLibrary.Find(options.Places, tell);
        var graded = PeerGrader.Grade(path, given, options.Tolerance ?? SuiteOptions.PeerTolerance);
        var included = graded.Cases.Where(result => options.Includes(result.Name));

        // The file may hold results for any case that was given, so a rerun must give them all again.
        var cases = included.Select(result => result with { Rerun = options.RerunOf(result.Name, options.Places) });
        return graded with { Cases = [.. cases] };
    }

    private Certificate GradeProgram(string command)
    {
        var program = new SolverProgram(command, options.Timeout ?? SolverProgram.DefaultTimeout);
        var unnamed = options.Only.Count > 0 ? options.Only.Intersect(CaseLibrary.BuiltInNames) : GradedCases.Starters;
        var found =
            options.Places.Count > 0 ? CaseLibrary.Find(options.Places, tell) : unnamed.Select(CaseLibrary.BuiltIn);
        var cases = found.Where(benchmark => options.Includes(benchmark.Name)).ToList();
        RefuseUnknownNames([.. cases.Select(benchmark => benchmark.Name)]);

        var grader = new ProgramGrader(program, options.Tolerance ?? SuiteOptions.PeerTolerance, options.MeshFolder);
        var graded = grader.Grade(MeshedCase.Of(cases, options.Triangles), progress);
        var places = cases.ToDictionary(benchmark => benchmark.Name, benchmark => benchmark.Place);
        CaseResult WithRerun(CaseResult result) =>
            result with
            {
                Rerun = options.RerunOf(result.Name, [places[result.Name]]),
            };
        return graded with { Cases = [.. graded.Cases.Select(WithRerun)] };
    }

    private Certificate CertifyOurs()
    {
        var found =
            options.Places.Count == 0
                ? CaseLibrary.BuiltInNames.Where(options.Includes).Select(CaseLibrary.BuiltIn)
                : CaseLibrary.Find(options.Places, tell);
        var cases = found.Where(benchmark => options.Includes(benchmark.Name)).ToList();
        var coded = options.Places.Count == 0 ? CodedParts : [];
        var parts = coded.Where(part => options.Only.Count == 0 || options.Only.Any(part.MayHold)).ToList();
        if (parts.Count == 0)
            RefuseUnknownNames([.. cases.Select(benchmark => benchmark.Name)]);
        Directory.CreateDirectory(options.Folder);
        return Certificate.Of(RunAll([.. cases.Select(JobOf), .. parts.Select(JobOf)]));
    }

    private Func<CaseResult[]> JobOf(BenchmarkCase benchmark) =>
        () => [RunCase(benchmark) with { Rerun = options.RerunOf(benchmark.Name, [benchmark.Place]) }];

    private Func<CaseResult[]> JobOf(CodedPart part) =>
        () =>
        {
            var clock = Stopwatch.StartNew();
            CaseResult[] results = [.. part.Run()];
            double share = clock.Elapsed.TotalSeconds / results.Length;
            var included = results.Where(result => options.Includes(result.Name));
            return [.. included.Select(each => each with { Rerun = options.RerunOf(each.Name, []), Seconds = share })];
        };

    private IEnumerable<CaseResult> RunAll(Func<CaseResult[]>[] jobs)
    {
        var results = new CaseResult[jobs.Length][];
        int done = 0;
        void RunOne(int index)
        {
            results[index] = jobs[index]();
            lock (results)
                progress(++done, jobs.Length);
        }

        // The last jobs are the longest, so they start first.
        var order = Partitioner.Create(
            Enumerable.Range(0, jobs.Length).Reverse(),
            EnumerablePartitionerOptions.NoBuffering
        );
        order.AsParallel().ForAll(RunOne);
        return results.SelectMany(some => some);
    }
}
