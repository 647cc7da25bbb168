namespace SurfaceModes;

/// <summary>The copies of one sector of an arrangement, as the bound sees them.</summary>
/// <param name="copies">They differ by a turn, and share their system.</param>
/// <param name="tolerance">A spectrum's solutions may leave a small share of it.</param>
/// <param name="driven">
/// The numbers of bodies. Each source then counts once for each, and acts only on it and on its cores.
/// </param>
internal sealed class CoupledSector(Arrangement arrangement, Sector[] copies, double tolerance, int[]? driven = null)
    : ISector
{
    // Fewer media than this are solved one by one, and to round-off.
    private const int LeastMediaOfSpectrum = 16;
    private const double ResidualShare = 1e-5;

    private readonly CoupledSystem system = copies[0].System;
    private readonly int?[] targets = driven is null ? [null] : [.. driven.Select(number => (int?)number)];

    public int Unknowns => system.Operator.Rows;

    public IReadOnlyList<RealMatrix> Shares => field ??= [.. copies.Select(copy => ForEachTarget(copy.Shares))];

    private int Drives => system.Drives.Rows;

    /// <summary>One for each system of these sectors.</summary>
    public static CoupledSector[] AllOf(
        Arrangement arrangement,
        IEnumerable<Sector> sectors,
        double tolerance,
        int[]? driven = null
    ) =>
        [
            .. sectors
                .GroupBy(sector => sector.System)
                .Select(copies => new CoupledSector(arrangement, [.. copies], tolerance, driven)),
        ];

    /// <summary>What the solutions of unequal materials may leave. Null if they are solved one by one.</summary>
    public static double? ResidualFor(IReadOnlyList<Media> media, double tolerance) =>
        media.Count >= LeastMediaOfSpectrum ? Math.Max(ReducedBasis.LeastResidual, ResidualShare * tolerance) : null;

    public IEnumerable<TrialCharge[]> Trials(IReadOnlyList<Media> media)
    {
        double? residual = ResidualFor(media, tolerance);
        Func<Media, TrialCharge> SolverOf(int? target, int drive)
        {
            var solve = system.Solver(drive, target, residual);
            bool[]? mask = target is { } number
                ? [.. arrangement.Surfaces.Select(body => arrangement.IsWithin(body, number))]
                : null;
            return each => TrialCharge.Of(drive, Drives, solve(each)) with { Driven = mask };
        }

        var solvers = targets.SelectMany(_ => Enumerable.Range(0, Drives), SolverOf).ToArray();
        return media.Select(each => Array.ConvertAll(solvers, solve => solve(each)));
    }

    public IEnumerable<double> SpectrumFor(Media media) =>
        Enumerable.Range(0, Drives).SelectMany(drive => system.SpectrumFor(media, drive));

    public void Announce(RealMatrix charges) => copies[0].Announce?.Invoke(charges);

    public Sampling Sample(RealMatrix charges, double negligible) =>
        copies[0].Sampler?.Invoke(charges, negligible) ?? throw new InvalidOperationException("It gives no residual.");

    private RealMatrix ForEachTarget(RealMatrix shares)
    {
        var repeated = new RealMatrix(targets.Length * shares.Rows, targets.Length * Drives);
        for (int target = 0; target < targets.Length; target++)
            repeated.Slice(target * shares.Rows, shares.Rows).AddAt(target * Drives, shares);
        return repeated;
    }
}
