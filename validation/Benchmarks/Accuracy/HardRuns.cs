namespace SurfaceModes.Benchmarks;

/// <summary>One hard particle at each of its family's degrees and by auto, beside a far better solution.</summary>
internal sealed class HardRuns
{
    private const string Usual = "ε = 4, −2 + 0.3i and −8 + i";

    private static readonly double[] Tolerances = [1e-3, 1e-6];
    private static readonly double[] Distances = [0.3, 0.9, 0.99, 1.01, 1.1, 1.5, 4];

    private readonly HardFamily family;
    private readonly SplitMix64 random;
    private readonly HardParticle drawn;
    private readonly Arrangement bodies;
    private readonly (string Range, Complex Value)[] permittivities;
    private readonly IModalResponse truth;
    private readonly ErrorFigures ofTruth;
    private readonly Drive? drive;

    public HardRuns(HardFamily family, SplitMix64 random)
    {
        this.family = family;
        this.random = random;
        drawn = family.Draw(random);
        bodies = Read(drawn.Text);
        drive = bodies.Bodies.Count > 1 && !IsByPatches ? new(0, new Vector3D(1, 0, 1).Normalized()) : null;

        var upright = Read(drawn.Upright ?? drawn.Text);
        var (method, degree) = family.Truth;
        truth = method.Solve(new(upright, []), new(Math.Min(degree, method.HighestDegree(upright))));
        permittivities = DrawPermittivities();
        ofTruth = new Refiner(ProblemOf(upright)).Check(truth, tolerance: 0, corrects: true);
    }

    // At these low orders, patches would take minutes to reach a tolerance or to tell the bodies apart.
    private bool IsByPatches => family.Method == MethodCatalogue.Patches;

    public IEnumerable<Outcome> Outcomes()
    {
        var problem = ProblemOf(bodies);
        var refiner = new Refiner(problem);
        List<Outcome> all = [];
        foreach (int degree in family.Degrees)
        {
            var response = family.Method.Solve(problem, new(degree));
            Complex[][,] plain =
            [
                .. permittivities.Select(each => BoundedReactions.MatrixOf(response.Polarizability(each.Value))),
            ];
            var figures = refiner.Check(response, tolerance: 0, corrects: true);
            string run = Invariant($"by {family.Method} at N = {degree}");
            all.AddRange(OfTensors(figures.Tensors, run + ", corrected"));
            all.AddRange(OfTensors([.. figures.Tensors.Zip(plain, (tensor, own) => tensor.About(own))], run));
            all.AddRange(OfResonances(response, figures, run));
            all.AddRange(OfDipoles(response, figures, run));
            all.AddRange(drawn.Axis is null ? OfFields(response, run) : []);
        }

        all.AddRange(IsByPatches ? [] : ByAuto(problem.Permittivities));
        return all.Select(outcome => outcome with { Run = $"{outcome.Run}: {drawn.Text.Replace('\n', ';')}" });
    }

    private static Arrangement Read(string text) =>
        ParticleFile.From(TomlDocument.Parse(text, "drawn.toml")).Arrangement;

    private List<Outcome> ByAuto(Complex[] asked)
    {
        List<Outcome> all = [];
        foreach (double tolerance in Tolerances)
        {
            // The hardest permittivity would take every run to the cap.
            var refined = new Refiner(new(bodies, asked[..3])).To(
                _ => tolerance,
                [(family.Method, family.Degrees[^1])]
            );
            var figures = refined.Figures ?? throw new InvalidOperationException("Auto has figures.");
            string run = Invariant($"by {family.Method} to {tolerance:0e0}");
            all.AddRange([.. OfTensors(figures.Tensors, run), .. OfResonances(refined.Response, figures, run)]);
        }

        // As an ensemble asks.
        var alone = new Refiner(new(bodies, [])).To(_ => Tolerances[0], [(family.Method, family.Degrees[^1])]);
        return [.. all, .. OfResonances(alone.Response, alone.Figures ?? new(0, [], null), "alone")];
    }

    private Problem ProblemOf(Arrangement arrangement) =>
        new(arrangement, [.. permittivities.Select(each => each.Value)]) { Drive = drive };

    private (string, Complex)[] DrawPermittivities()
    {
        var weak = truth.BrightModes.Skip(3).Take(20).Select(mode => mode.Permittivity).Append(-1.25).ToArray();
        double lossless = Math.Min(bodies.Continuum?.From ?? -1, -1) * random.Across(1.05, 8);
        return
        [
            (Usual, 4),
            (Usual, new(-2, 0.3)),
            (Usual, new(-8, 1)),
            ("ε from 0.1 to 12", random.Across(0.1, 12)),
            ("Re ε from −6 to −0.7, loss 0.1 to 1", new(-random.Across(0.7, 6), random.Across(0.1, 1))),
            ("Re ε from −30 to −6, loss 0.5 to 2", new(-random.Across(6, 30), random.Across(0.5, 2))),
            (
                "beside a weak resonance, loss 0.001 to 0.03",
                new(random.Pick(weak) + random.Between(-2e-3, 2e-3), random.Pick(1e-3, random.Across(1e-3, 0.03)))
            ),
            ("a real ε < 0", lossless),
            ("a conductor", Conductor.Permittivity),
        ];
    }

    private IEnumerable<Outcome> OfTensors(BoundedReactions[] tensors, string run)
    {
        Outcome Of(BoundedReactions tensor, int k)
        {
            var (range, permittivity) = permittivities[k];
            var exact = Turned(ofTruth.Tensors[k].ToTensor());
            double error = (tensor.ToTensor() - exact).Norm / tensor.ToTensor().Norm;
            double uncertainty = ofTruth.Tensors[k].RelativeError * exact.Norm / tensor.ToTensor().Norm;
            string kind = tensor.IsBound ? range : $"tensors, {(k < 7 ? "features too narrow to sample" : range)}";
            return new(
                kind,
                tensor.IsBound,
                tensor.RelativeError,
                error,
                uncertainty,
                $"{run}, at {Numbers.Exact(permittivity)}"
            );
        }

        return tensors.Select(Of);
    }

    private ComplexTensor Turned(ComplexTensor upright) =>
        drawn.Axis is { } axis
            ? ComplexTensor.Of(
                (i, j) => (upright[2, 2] - upright[0, 0]) * axis[i] * axis[j] + (i == j ? upright[0, 0] : 0)
            )
            : upright;

    private IEnumerable<Outcome> OfResonances(IModalResponse response, ErrorFigures figures, string run)
    {
        var (own, exact) = (Mode.ThreeBrightest(response.BrightModes), Mode.ThreeBrightest(truth.BrightModes));
        if (figures.Resonances is not { } stated || ofTruth.Resonances is not { } known || own.Length == 0)
            yield break;

        var errors = own.Zip(exact, (mode, right) => Math.Abs(right.Permittivity / mode.Permittivity - 1));
        yield return new(
            "the three brightest resonances",
            false,
            stated.OfBrightest.Error,
            errors.Append(0).Max(),
            known.OfBrightest.Error,
            run
        );
        foreach (var mode in response.BrightModes.Skip(3).Where(stated.Covers).Take(3))
        {
            var all = truth is ModalResponse ? truth.Modes.Where(each => each.Strength > 1e-9) : truth.BrightModes;
            var right = all.MinBy(each => Math.Abs(each.Permittivity - mode.Permittivity)) ?? mode;
            double error = Math.Abs(right.Permittivity / mode.Permittivity - 1);
            yield return new("fainter resonances", false, stated.Of(mode), error, known.Of(right), run);
        }
    }

    private IEnumerable<Outcome> OfDipoles(IModalResponse response, ErrorFigures figures, string run)
    {
        if (drive is null)
            yield break;

        static double Norm(IEnumerable<ComplexVector> vectors) =>
            vectors.Select(each => each.Length).Aggregate(double.Hypot);
        foreach (var (k, (_, permittivity)) in permittivities.Index())
        {
            var own = ((ArrangementResponse)response).Dipoles(permittivity, drive);
            var exact = ((ArrangementResponse)truth).Dipoles(permittivity, drive);
            double error = Norm(own.Zip(exact, (a, b) => a - b)) / Norm(own);
            double uncertainty = ofTruth.Dipoles[k].Error * Norm(exact) / Norm(own);
            yield return new(
                "dipoles",
                false,
                figures.Dipoles[k].Error,
                error,
                uncertainty,
                $"{run}, at {Numbers.Exact(permittivity)}"
            );
        }
    }

    // An estimate of 100% claims nothing, and would be too easy a success.
    private IEnumerable<Outcome> OfFields(IModalResponse response, string run)
    {
        if (family.Truth.Method != MethodCatalogue.Revolution)
            yield break;

        var permittivity = random.Pick(permittivities).Value;
        var applied = new Vector3D(random.Uniform(), 0, random.Uniform()).Normalized();
        var (own, exact) = (response.InField(permittivity, applied), truth.InField(permittivity, applied));
        var body = random.Pick([.. bodies.Bodies]);
        foreach (double distance in Distances)
        {
            var (theta, phi) = random.Angles();
            var point = body.Centre + distance * body.Solid.Extent * Vector3D.FromAngles(theta, phi);
            var (sample, right) = (own.At(point), exact.At(point));
            double error = (sample.Field - right.Field).Length / Math.Max(1, sample.Field.Length);
            string where = $"{run}, at {Numbers.Exact(permittivity)}, {Numbers.Rounded(point)}";
            if (sample.ErrorEstimate is < 1 and double stated)
                yield return new("fields", false, stated, error, right.ErrorEstimate ?? 1, where);
        }
    }
}
