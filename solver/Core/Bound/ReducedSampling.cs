namespace SurfaceModes;

/// <summary>
/// The same integrals from far fewer numbers. On each surface, all charges and fluxes lie in the span of a few
/// orthonormal ones. So their coordinates, and each potential's integrals with those few, can stand in for the nodes.
/// </summary>
internal static class ReducedSampling
{
    // The span leaves out no more of a row than round-off.
    private const double RoundOff = 1e-15;

    /// <summary>A sampling whose patches are told apart stays as it is.</summary>
    public static Sampling Of(Sampling sampling)
    {
        if (sampling.NodesOfAPatch is not null)
            return sampling;

        var (fine, basis) = Reduced(sampling.Fine, sampling.Nodes.Scales);
        double[] even = [.. Enumerable.Repeat(1.0, sampling.Rough.Charges.Columns)];
        return sampling with
        {
            Fine = fine,
            Rough = Reduced(sampling.Rough, even).Samples,
            Nodes = new SpannedNodes(sampling.Nodes, basis),
        };
    }

    /// <param name="scales">Times these, the basis is orthonormal.</param>
    /// <returns>The samples, and the charges that their columns stand for.</returns>
    private static (SurfaceSamples Samples, RealMatrix Basis) Reduced(SurfaceSamples samples, double[] scales)
    {
        RealMatrix?[] tables = [samples.Charges, samples.Direct.Fluxes, samples.Images?.Fluxes, samples.Applied.Fluxes];
        RealMatrix[] scaled = [.. tables.OfType<RealMatrix>().Select(table => table.ScaledBy(scales))];
        var spans = Array.ConvertAll(samples.Surfaces, nodes => SpanOf(scaled.Select(table => table.ColumnsIn(nodes))));
        var columns = Blocks.RangesOf(spans.Select(span => span.Rows));
        var orthonormal = new RealMatrix(spans.Sum(span => span.Rows), samples.Charges.Columns);
        foreach (var (surface, span) in spans.Index())
        {
            orthonormal
                .Slice(columns[surface].Start.Value, span.Rows)
                .AddAt(samples.Surfaces[surface].Start.Value, span);
        }

        var basis = orthonormal.ScaledBy(Array.ConvertAll(scales, scale => 1 / scale));
        var dual = orthonormal.ScaledBy(scales);
        Traces Of(Traces traces) => new(traces.Fluxes.TimesTransposed(dual), traces.Potentials.TimesTransposed(basis));
        var images = samples.Images is null ? null : Of(samples.Images);
        return (
            new(columns, samples.Charges.TimesTransposed(dual), Of(samples.Applied), Of(samples.Direct), images),
            basis
        );
    }

    private static RealMatrix SpanOf(IEnumerable<RealMatrix> tables)
    {
        RealMatrix[] all = [.. tables];
        var span = new KrylovBasis(all[0].Columns);
        foreach (var table in all)
        {
            for (int row = 0; row < table.Rows; row++)
                span.Extend(table[row], RoundOff);
        }

        return span.Rows(0, Math.Max(1, span.Count));
    }

    /// <summary>The charges of a basis, in the place of nodes.</summary>
    private sealed class SpannedNodes(INodes nodes, RealMatrix basis) : INodes
    {
        public double[] Scales { get; } = [.. Enumerable.Repeat(1.0, basis.Rows)];

        public RealMatrix PotentialsOf(RealMatrix charges) =>
            nodes.PotentialsOf(charges.Times(basis)).TimesTransposed(basis);

        public double FieldAt(Vector3D point, Complex[] charges) => nodes.FieldAt(point, basis.Combine(charges));
    }
}
