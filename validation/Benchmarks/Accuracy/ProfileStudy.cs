namespace SurfaceModes.Benchmarks;

/// <summary>How often the estimate for bodies of revolution covers the true error, on random profiles.</summary>
internal static class ProfileStudy
{
    // The truth is at the highest degree, and is compared with a run at this one.
    private const int BelowTruth = 27;

    private static readonly double[] Tolerances = [1e-3, 1e-6, 1e-8];
    private static readonly Complex[] ForRounded =
    [
        new(-2, 0.3),
        new(-8, 1),
        new(-1.3, 0.01),
        new(-4, 1e-3),
        4,
        Conductor.Permittivity,
    ];
    private static readonly Complex[] ForSharp = [new(-8, 1), new(-20, 0.1), 4, Conductor.Permittivity];

    public static string Run(int seed, int rounded, int sharp)
    {
        Outcome[] One(int index, bool isSharp)
        {
            var permittivities = isSharp ? ForSharp : ForRounded;
            return Measure(Draw(new(100_000 * seed + index), isSharp), permittivities[index % permittivities.Length]);
        }

        return new CoverageTable("profiles")
            .Add("rounded", rounded, Tolerances, index => One(index, isSharp: false))
            .Add("sharp", sharp, Tolerances, index => One(index, isSharp: true))
            .ToMarkdown();
    }

    // One to three corners off the axis, at rising heights. A draw whose fillets do not fit is made again.
    private static Corner[] Draw(Random random, bool isSharp)
    {
        double Between(double least, double most) => least * Math.Pow(most / least, random.NextDouble());
        while (true)
        {
            double height = Between(0.4, 6);
            double[] levels =
            [
                .. Enumerable.Range(0, random.Next(3, 6)).Select(_ => height * random.NextDouble()).Order(),
            ];
            Corner At(double z, int i) =>
                new(i == 0 || i == levels.Length - 1 ? 0 : Between(0.4, 1), z, Between(0.03, 0.5));
            Corner[] corners = [.. levels.Select(At)];
            int sharpened = isSharp ? random.Next(corners.Length) : -1;
            corners = [.. corners.Select((corner, i) => i == sharpened ? corner with { Fillet = 0 } : corner)];
            try
            {
                CornerProfile.Of(corners);
                return corners;
            }
            catch (RuleException) { }
        }
    }

    private static Outcome[] Measure(Corner[] corners, Complex permittivity)
    {
        var particle = new RevolvedParticle(new(CornerProfile.Of(corners)), key: "");
        var truth = particle.SolveAt(new(Method.Revolution, CoaxialLayout.MaxDegree));
        double uncertainty = Distance(particle.SolveAt(new(Method.Revolution, BelowTruth)), truth, permittivity);
        Outcome At(double tolerance)
        {
            var (_, response, estimate, unresolved) = particle.SolveTo(tolerance, [permittivity]);
            double error = Distance(response, truth, permittivity);
            var written = corners.Select(corner => TomlDocument.List([corner.Rho, corner.Z, corner.Fillet]));
            string what = $"{Numbers.Exact(permittivity)}: [{string.Join(", ", written)}]";
            return Outcome.Of(
                unresolved is null,
                estimate,
                error,
                response.Degree < BelowTruth ? uncertainty : 1,
                what
            );
        }

        return [.. Tolerances.Select(At)];
    }

    private static double Distance(IModalResponse response, IModalResponse truth, Complex permittivity)
    {
        double[] Resonances(IModalResponse of) =>
            [
                .. ((ArrangementResponse)of)
                    .Discretisation.SearchModes()
                    .Brightest()
                    .Modes.Take(3)
                    .Select(mode => mode.Permittivity)
                    .Order(),
            ];
        var exact = truth.Polarizability(permittivity);
        double ofTensor = (response.Polarizability(permittivity) - exact).Norm / exact.Norm;
        if (Resonances(response).Length != Resonances(truth).Length)
            return 1;
        return Resonances(response).Zip(Resonances(truth), (a, b) => Math.Abs(a / b - 1)).Append(ofTensor).Max();
    }
}
