namespace SurfaceModes.Harness;

/// <summary>The error bound beside the true error, across N, on bodies whose polarizability is known exactly.</summary>
internal static class BoundCases
{
    public const string Prefix = "bound-";

    // A bound that is always large would cover everything, so the last one must be under this.
    private const double Useful = 1e-5;

    // The report has room for one plot. In this case neither method is exact.
    private const string Plotted = "two-spheres";

    private static readonly Complex Permittivity = Quantity.StandardPermittivity;
    private static readonly int[] ByHarmonics = [1, 4, 8, 12, 16];
    private static readonly int[] ByRings = [3, 4, 5, 6, 7];

    public static IEnumerable<CaseResult> All() =>
        [
            Case(
                "ellipsoid",
                "a 1:1:3 spheroid",
                "[shape]\nsemi_axes = [1, 1, 3]",
                "Closed form: the ellipsoid's depolarization factors.",
                particle => Ellipsoid.Of(particle)?.Polarizability(Permittivity)
            ),
            Case(
                Plotted,
                "two unequal spheres",
                "[[bodies]]\n[[bodies]]\nsemi_axes = [0.7, 0.7, 0.7]\nposition = [0.72, 0.96, 1.6]",
                "Exact: the series of axial multipoles.",
                particle => new SphereRow(particle).Polarizability(Permittivity)
            ),
            Case(
                "substrate",
                "a sphere over a lossy substrate",
                "[[bodies]]\nposition = [0, 0, 1.2]\n[substrate]\npermittivity = \"12+1i\"",
                "Exact: the series of axial multipoles, with their images.",
                particle => new SphereRow(particle).Polarizability(Permittivity)
            ),
            Case(
                "coated-ellipsoid",
                "a spheroid with a confocal core",
                "[[bodies]]\nsemi_axes = [5, 5, 8]\n"
                    + "[[bodies]]\nsemi_axes = [3, 3, 6.928203230275509]\npermittivity = 2.1",
                "Closed form: Bohren and Huffman, section 5.4.",
                particle => new CoatedEllipsoid(particle).Polarizability(Permittivity)
            ),
        ];

    /// <summary>Passes if on every row both bounds are at least their errors.</summary>
    public static CheckResult Covering(string method, IReadOnlyDictionary<int, BoundedErrors> rows)
    {
        var check = ClaimChecks.AtMost(
            "true error over its bound",
            1,
            [.. rows.Keys],
            degree => rows[degree].Share,
            method
        );
        return check.FromOutside() with
        {
            Rows = [.. check.Rows.Select(row => row with { Bounded = rows[row.Resolution] })],
        };
    }

    private static CaseResult Case(
        string name,
        string bodies,
        string text,
        string source,
        Func<Particle, ComplexTensor?> exactOf
    )
    {
        var particle = ParticleFile.From(TomlDocument.Parse(text, name));
        var exact = exactOf(particle) ?? throw new InvalidOperationException("It has no exact value.");
        var methods = MethodCatalogue
            .Taking(particle.Arrangement)
            .OfType<BoundaryIntegralMethod>()
            .Where(method => method.GivesResidual);
        var tables = methods
            .Select(method => (method.Name, Rows: RowsOf(particle.Arrangement, method, exact)))
            .ToArray();
        CheckResult[] ChecksOf(string method, Dictionary<int, BoundedErrors> rows) =>
            [
                Covering(method, rows),
                ClaimChecks.AtMost(
                    "the last bound",
                    Useful,
                    [rows.Keys.Max()],
                    degree => rows[degree].CorrectedBound,
                    method
                ),
            ];

        string title =
            $"On {bodies}, at eps = {Numbers.Exact(Permittivity)}, the bound covers the polarizability's error.";
        return new(
            Prefix + name,
            Section.Cases,
            title,
            source,
            [.. tables.SelectMany(table => ChecksOf(table.Name, table.Rows))]
        )
        {
            Family = CaseFamily.Bounds,
            ShapeToml = particle.ToToml(),
            Figures = name == Plotted ? [PlotOf(tables)] : [],
        };
    }

    private static Dictionary<int, BoundedErrors> RowsOf(
        Arrangement bodies,
        BoundaryIntegralMethod method,
        ComplexTensor exact
    )
    {
        var problem = new Problem(bodies, [Permittivity]) { Modes = ReportedModes.None };
        double ErrorOf(BoundedReactions tensor) => (tensor.ToTensor() - exact).Norm / tensor.ToTensor().Norm;
        static double BoundOf(BoundedReactions tensor) => tensor.IsBound ? tensor.RelativeError : double.NaN;
        BoundedErrors At(int degree)
        {
            var response = method.Solve(problem, new(degree));
            var plain = BoundedReactions.MatrixOf(response.Polarizability(Permittivity));
            var corrected = new Refiner(problem).Check(response, tolerance: 0, corrects: true).Tensors[0];
            var own = corrected.About(plain);
            return new(ErrorOf(own), BoundOf(own), ErrorOf(corrected), BoundOf(corrected));
        }

        return (method.Traits.UsesSphericalHarmonics ? ByHarmonics : ByRings).ToDictionary(degree => degree, At);
    }

    private static Figure PlotOf((string Method, Dictionary<int, BoundedErrors> Rows)[] tables)
    {
        // An error of exactly zero has no place on a logarithmic axis.
        const double leastPlotted = 1e-17;
        var plot = new Plot("degree N", "relative error of the corrected tensor", logY: true).WithWholeX();
        foreach (var (method, rows) in tables)
        {
            IEnumerable<(double, double)> Curve(Func<BoundedErrors, double> value) =>
                rows.Select(row => ((double)row.Key, Math.Max(leastPlotted, value(row.Value))));
            plot.Add($"bound [{method}]", Curve(row => row.CorrectedBound));
            plot.Add($"true error [{method}]", Curve(row => row.CorrectedError), Stroke.LineAndDots);
        }

        return plot.ToFigure("The true error, and its bound.");
    }
}
