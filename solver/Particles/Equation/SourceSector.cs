using System.Runtime.CompilerServices;

namespace SurfaceModes;

/// <summary>
/// One sector with any sources, as the bound sees it. Its trials are those of the sources that are reported. In all the
/// media together, their right-hand sides lie in the span of a few, and only those few are solved for.
/// </summary>
internal sealed class SourceSector : ISector
{
    // The span may leave out this share of the tolerance from a source.
    private const double LeftOut = 1e-2;

    // The iteration leaves this share of that.
    private const double ShareOfIteration = 0.01;

    private readonly Sector sector;
    private readonly Func<Media, Complex[][]> weightsIn;
    private readonly double[] strongest;
    private readonly CheckedOutputs outputs;
    private CoupledSystem? solved;

    /// <param name="strongest">
    /// For each source, the length of its right-hand side in the sector where that is greatest.
    /// </param>
    private SourceSector(
        Sector sector,
        Func<Media, Complex[][]> weightsIn,
        int reported,
        double[] strongest,
        CheckedOutputs outputs
    )
    {
        this.sector = sector;
        this.weightsIn = weightsIn;
        this.strongest = strongest;
        this.outputs = outputs;
        Shares = [RealMatrix.Of(reported, reported, (source, trial) => source == trial ? 1 : 0)];
    }

    public int Unknowns => sector.System.Operator.Rows;

    public IReadOnlyList<RealMatrix> Shares { get; }

    /// <param name="sectors">Each has a right-hand side for each of the sources.</param>
    public static SourceSector[] AllOf(IReadOnlyList<Sector> sectors, SourceSet sources, CheckedOutputs outputs)
    {
        var weightsIn = sources.SharedWeights();
        double[] strongest =
        [
            .. sources.Sources.Select((_, k) => sectors.Max(each => LengthOf(each.System.Drives.Slice(k, 1)))),
        ];
        int reported = outputs.Media.Count == 0 ? 0 : weightsIn(outputs.Media[0]).Length;
        return [.. sectors.Select(sector => new SourceSector(sector, weightsIn, reported, strongest, outputs))];
    }

    public IEnumerable<TrialCharge[]> Trials(IReadOnlyList<Media> media)
    {
        var span = new RealSpan(Unknowns);
        var spanned = media
            .Select(weightsIn)
            .Distinct()
            .ToDictionary(all => all, all => Array.ConvertAll(all, weights => AddTo(span, weights)));
        var inEach = media.Select(each => spanned[weightsIn(each)]);

        double least = spanned.Values.SelectMany(sources => sources).Min(source => source.NegligibleShare);
        var system = solved = sector.System.WithDrives(span.Rows(), ShareOfIteration * least);
        double? residual = CoupledSector.ResidualFor(media, outputs.Tolerance);
        Func<Media, Complex[]>[] solvers =
        [
            .. Enumerable.Range(0, system.Drives.Rows).Select(drive => system.Solver(drive, null, residual)),
        ];

        // The rows of a map differ only in their sources.
        (Media Media, Complex[][] Charges)? last = null;
        foreach (var (each, sources) in media.Zip(inEach))
        {
            var plain = each with { Row = null };
            if (last?.Media != plain)
                last = (plain, Array.ConvertAll(solvers, solve => solve(plain)));
            var charges = last.Value.Charges;
            yield return Array.ConvertAll(sources, source => TrialOf(source, charges));
        }
    }

    public IEnumerable<double> SpectrumFor(Media media) =>
        solved is { } system
            ? Enumerable.Range(0, system.Drives.Rows).SelectMany(drive => system.SpectrumFor(media, drive))
            : [];

    public void Announce(RealMatrix charges) => sector.Announce?.Invoke(charges);

    public Sampling Sample(RealMatrix charges, double negligible) =>
        sector.Sampler?.Invoke(charges, negligible) ?? throw new InvalidOperationException("It gives no residual.");

    private static double LengthOf(RealMatrix rows) =>
        Math.Sqrt(Enumerable.Range(0, rows.Rows).Sum(row => Simd.Dot(rows[row], rows[row])));

    private SpannedSource AddTo(RealSpan span, Complex[] weights)
    {
        var drive = RealMatrix.PartsOf(sector.System.Drives.Combine(weights));
        double whole = weights.Zip(strongest, (weight, length) => weight.Magnitude * length).Max();
        double negligible = outputs.Negligible(LeftOut) * whole;
        double length = LengthOf(drive);
        return length > negligible
            ? new(weights, span.Add(drive, leastShare: 0, negligible), negligible / length)
            : new(weights, [], 1);
    }

    [MethodImpl(Simd.Hot)]
    private TrialCharge TrialOf(SpannedSource source, Complex[][] charges)
    {
        var sum = new Complex[source.Coordinates.Length == 0 ? 0 : Unknowns];
        for (int k = 0; k < source.Coordinates.Length; k++)
        {
            var (weight, charge) = (source.Coordinates[k], charges[k]);
            for (int i = 0; i < sum.Length && weight != 0; i++)
                sum[i] += weight * charge[i];
        }

        return new(source.Weights, sum) { NegligibleShare = source.NegligibleShare };
    }

    /// <param name="Coordinates">Of its right-hand side, in the span.</param>
    private sealed record SpannedSource(Complex[] Weights, Complex[] Coordinates, double NegligibleShare);
}
