namespace SurfaceModes.Harness;

/// <summary>
/// Statistics of each case's largest resonance from a separate numpy program: 2,500 spheres × 5 fields
/// and 4,000 spheroids, by the paper's scheme with its filter, and by its own boundary method at N = 13.
/// </summary>
internal sealed record OutsideFigures(
    Measured? Accepted,
    Measured Eps,
    double Deviation,
    Measured Polarizability,
    Measured Angle,
    double Low,
    double High
)
{
    public static IReadOnlyDictionary<string, OutsideFigures> Rows { get; } =
        new Dictionary<string, OutsideFigures>
        {
            ["spheres-filtered"] = new(
                new(0.421, 0.010),
                new(-2.0475, 0.0025),
                0.174,
                new(0.8379, 0.0018),
                new(0.5505, 0.0032),
                0.324,
                0.777
            ),
            ["spheres-unfiltered"] = new(
                null,
                new(-2.1123, 0.0029),
                0.248,
                new(0.8085, 0.0017),
                new(0.5679, 0.0021),
                0.334,
                0.801
            ),
            ["spheroids-filtered"] = new(
                new(0.404, 0.008),
                new(-2.4145, 0.0028),
                0.114,
                new(1.2312, 0.0029),
                new(0.2282, 0.0038),
                0.089,
                0.367
            ),
            ["spheroids-unfiltered"] = new(
                null,
                new(-2.4956, 0.0029),
                0.185,
                new(1.2227, 0.0028),
                new(0.2798, 0.0027),
                0.114,
                0.445
            ),
        };

    /// <summary>The figures to which that program gives a standard error.</summary>
    public IEnumerable<(string Name, Measured Figure)> WithStandardErrors()
    {
        if (Accepted is { } accepted)
            yield return ("share accepted", accepted);
        yield return ("mean eps", Eps);
        yield return ("mean polarizability", Polarizability);
        yield return ("mean angle", Angle);
    }
}
