namespace SurfaceModes.Harness;

/// <summary>Runs another solver's program on each mesh of some cases, and grades what it answers.</summary>
/// <param name="folder">Where each mesh is left with its request, so that a run can be repeated by hand.</param>
internal sealed class ProgramGrader(SolverProgram program, double tolerance, string folder)
{
    private const int LinesKept = 12;
    private const int LongestLine = 240;

    private readonly List<CaseResult> graded = [];
    private readonly List<UnsupportedCase> unsupported = [];

    /// <param name="progress">Told how many cases are done, and of how many.</param>
    public Certificate Grade(MeshedCase[] cases, Action<int, int> progress)
    {
        foreach (var meshed in cases)
            SolverRequest.SourceOf(meshed.Question);

        // One at a time, since a solver may use every core, and is timed.
        foreach (var (index, meshed) in cases.Index())
        {
            progress(index, cases.Length);
            Ask(meshed);
        }

        progress(cases.Length, cases.Length);
        return Certificate.Of(graded) with
        {
            Solver = program.Command,
            Note = $"These are the results of another solver: {program.Command}",
            Unsupported = unsupported,
        };
    }

    private static CaseResult Failed(MeshedCase meshed, int unknowns, string cause, ProgramRun run)
    {
        string[] lines = [.. run.LastLines.TakeLast(LinesKept).Select(line => Prose.Shortened(line, LongestLine))];
        string last = lines.Length == 0 ? "It left no message" : $"Its last message: {lines[^1].Trim()}";
        string sentence = cause.EndsWith('?') ? cause : cause.TrimEnd('.') + ".";
        return PeerGrader.Failed(meshed.Question.Case, Invariant($"on {unknowns} triangles, {sentence} {last}")) with
        {
            Details = lines.Length > 1 ? string.Join('\n', lines) : null,
            Seconds = run.Seconds,
        };
    }

    // What is answered on some meshes only has a gap on the others.
    private static PeerSeries Joined(IEnumerable<PeerSeries> parts, int[] meshes)
    {
        var fullest = parts.OrderByDescending(part => part.Entries.Length).First();
        var levels = parts.Where(part => part.Entries.Length == fullest.Entries.Length).Select(part => part.Levels[0]);
        Level LevelAt(int unknowns) =>
            levels.FirstOrDefault(level => level.Unknowns == unknowns)
            ?? new(unknowns, Array.ConvertAll(fullest.Entries, _ => (Complex)double.NaN));

        Level[] all = Array.ConvertAll(meshes, LevelAt);
        var gap = Array.Find(all, level => !level.Values.All(Complex.IsFinite));
        return fullest with
        {
            Levels = all,
            Gap = gap is null ? null : Invariant($"on {gap.Unknowns} triangles, a value is missing or not finite"),
        };
    }

    private static IEnumerable<string> Remarks(Question question, List<SolverAnswer> answers)
    {
        string[] ignored = [.. answers.SelectMany(answer => answer.Ignored).Distinct().Select(InputException.Quote)];
        if (ignored.Length > 0)
            yield return Prose.Shortened($"Not asked for, and not graded: {string.Join(", ", ignored)}.", LongestLine);
        if (
            SolverRequest.SourceOf(question) is EmitterQuantity emitter
            && emitter.Entries.Length < PeerSeries.AllEntries.Length
        )
        {
            yield return "Not graded: the entries off the diagonal, for which the case has no reference.";
        }
    }

    // The first mesh that fails or is declined ends its case.
    private void Ask(MeshedCase meshed)
    {
        List<SolverAnswer> answers = [];
        Dictionary<int, double> seconds = [];
        foreach (var mesh in meshed.Meshes)
        {
            int unknowns = mesh.Triangles.Count;
            var (run, answer) = Ask(meshed, mesh);
            if (answer is null)
            {
                graded.Add(Failed(meshed, unknowns, run.Failure ?? "", run));
                return;
            }

            if (answer.Unsupported is { } why)
            {
                Decline(meshed, unknowns, why, hasAnswered: answers.Count > 0);
                return;
            }

            answers.Add(answer);
            seconds[unknowns] = Numbers.Significant(run.Seconds, digits: 3);
        }

        graded.Add(PeerGrader.Timed(Grade(meshed, answers), unknowns => seconds[unknowns]));
    }

    // To decline later would withdraw answers that may have been wrong.
    private void Decline(MeshedCase meshed, int unknowns, string why, bool hasAnswered)
    {
        string reason = Prose.Shortened(Table.Plain(why), LongestLine);
        if (!hasAnswered)
        {
            unsupported.Add(new(meshed.Name, reason));
            return;
        }

        string cause = Invariant($"on {unknowns} triangles, it declined a case that it had begun: {reason}");
        graded.Add(PeerGrader.Failed(meshed.Question.Case, cause));
    }

    // There is no answer if, and only if, the run has a failure.
    private (ProgramRun Run, SolverAnswer? Answer) Ask(MeshedCase meshed, TriangleMesh mesh)
    {
        string meshPath = meshed.Save(mesh, folder);
        var request = SolverRequest.Of(meshed.Question, mesh, meshPath);
        string line = request.ToJsonString() + "\n";
        string requestPath = Path.ChangeExtension(meshPath, ".json");
        OutputFile.Write(requestPath, line);

        var run = program.Run(line, requestPath);
        try
        {
            return (run, run.Failure is null ? SolverAnswer.Read(run.Output, meshed.Question, request) : null);
        }
        catch (FormatException nonsense)
        {
            return (run with { Failure = nonsense.Message }, null);
        }
    }

    private CaseResult Grade(MeshedCase meshed, List<SolverAnswer> answers)
    {
        int[] meshes = Array.ConvertAll(meshed.Meshes, mesh => mesh.Triangles.Count);
        var byQuantity = answers
            .SelectMany(answer => answer.Values)
            .GroupBy(part => (part.Quantity, part.Permittivity));
        PeerSeries[] series = [.. byQuantity.Select(parts => Joined(parts, meshes))];
        if (series.Length > 0 && series.All(each => each.Quantity == PeerQuantity.Volume))
            return PeerGrader.Failed(meshed.Question.Case, "it gave a volume, and no result that is wanted");

        var result = new PeerGrader(meshed.Question.Case, series, tolerance).Grade();
        string[] remarks = [.. Remarks(meshed.Question, answers)];
        return remarks.Length == 0
            ? result
            : result with
            {
                Details = $"{result.Details} {string.Join(' ', remarks)}".TrimStart(),
            };
    }
}
