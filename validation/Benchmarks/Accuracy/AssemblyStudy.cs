namespace SurfaceModes.Benchmarks;

/// <summary>How often the estimate for assemblies covers the true error, on random ones.</summary>
internal static class AssemblyStudy
{
    // This far off the axis, a body goes to the boundary method, and its answer moves by under 1e-9.
    private const double Aside = 1e-11;

    // The boundary method is capped, so that it is judged where it falls short too.
    private const int Cap = 22;

    private static readonly Complex[] Permittivities =
    [
        new(-2, 0.3),
        new(-8, 1),
        new(-1.5, 0.02),
        new(-4, 0.01),
        4,
        Conductor.Permittivity,
    ];
    private static readonly Drive OnFirst = new(0, new Vector3D(1, 2, 2).Normalized());

    public static string Run(int seed, int count)
    {
        RandomAssemblies Draws(int index) => new(new(100_000 * seed + index));
        Complex At(int index) => Permittivities[index % Permittivities.Length];
        double[] tight = [1e-3, 1e-6, 1e-8];
        double[] loose = [1e-3, 1e-6];

        Outcome[] OnAxis(int index)
        {
            var particle = Read(Draws(index).OnOneAxis(0.002, withCylinders: true));
            return Measure(particle, At(index), tight, null, new(particle, Method.Revolution, 25, 21));
        }

        Outcome[] OffAxis(int index)
        {
            string text = Draws(index).OnOneAxis(0.03, withCylinders: false, Aside);
            var upright = Read(text.Replace(Invariant($"[{Aside},"), "[0,", StringComparison.Ordinal));
            return Measure(Read(text), At(index), loose, Cap, new(upright, Method.Revolution, 20, 16));
        }

        Outcome[] Rough(int index)
        {
            var particle = Apart(Draws(index));
            return Measure(particle, At(index), loose, Cap, new(particle, Method.Boundary, 29, 25));
        }

        return new CoverageTable("assemblies")
            .Add("on one axis", count, tight, OnAxis)
            .Add("just off it", count, loose, OffAxis)
            .Add("rough", count / 3, loose, Rough)
            .ToMarkdown();
    }

    private static Particle Read(string text) => ParticleFile.From(TomlDocument.Parse(text, "drawn.toml"));

    private static Particle Apart(RandomAssemblies draws)
    {
        while (true)
        {
            try
            {
                return Read(draws.Rough());
            }
            catch (InputException) { }
        }
    }

    private static Outcome[] Measure(Particle particle, Complex permittivity, double[] tolerances, int? cap, Truth how)
    {
        var truth = (ArrangementResponse)how.Particle.SolveAt(new(how.Method, how.Degree));
        double uncertainty = Distance(
            (ArrangementResponse)how.Particle.SolveAt(new(how.Method, how.Below)),
            truth,
            permittivity
        );
        Outcome To(double tolerance)
        {
            var settings = new SolveSettings
            {
                Method = Method.Auto,
                Degree = cap,
                Tolerance = tolerance,
                Drive = OnFirst,
            };
            var solved = particle.Solve([permittivity], settings);
            double error = Distance((ArrangementResponse)solved.Response, truth, permittivity);
            bool isUnderTruth = solved.Method != how.Method || solved.Response.Degree < how.Below;
            string what = $"{Numbers.Exact(permittivity)}:\n{particle.ToToml()}";
            return Outcome.Of(!solved.Failed, solved.ErrorEstimate, error, isUnderTruth ? uncertainty : 1, what);
        }

        return [.. tolerances.Select(To)];
    }

    private static double Distance(ArrangementResponse response, ArrangementResponse truth, Complex permittivity)
    {
        double[] Resonances(ArrangementResponse of) =>
            [
                .. Mode.ThreeBrightest(of.Discretisation.SearchModes().Brightest().Modes)
                    .Select(mode => mode.Permittivity),
            ];

        var alpha = truth.Polarizability(permittivity);
        var dipoles = truth.Dipoles(permittivity, OnFirst);
        double ofDipoles = Math.Sqrt(
            response.Dipoles(permittivity, OnFirst).Zip(dipoles, (a, b) => Math.Pow((a - b).Length, 2)).Sum()
                / dipoles.Sum(dipole => Math.Pow(dipole.Length, 2))
        );
        double ofTensor = (response.Polarizability(permittivity) - alpha).Norm / alpha.Norm;
        return Resonances(response)
            .Zip(Resonances(truth), (a, b) => Math.Abs(a / b - 1))
            .Append(ofTensor)
            .Append(ofDipoles)
            .Max();
    }

    /// <param name="Below">The degree that tells how good the truth is.</param>
    private sealed record Truth(Particle Particle, Method Method, int Degree, int Below);
}
