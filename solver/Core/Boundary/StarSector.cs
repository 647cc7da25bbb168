namespace SurfaceModes;

/// <summary>One star-shaped body alone, as the bound sees it. Lengths are in units of its size.</summary>
/// <param name="excitation">
/// The γ of a source, whose real and imaginary parts are then the right-hand sides. The default is the unit fields.
/// </param>
internal sealed class StarSector(BoundaryResponse response, Complex[]? excitation = null) : ISector
{
    // Empirical: how far the grids may miss their aim.
    private const double OverAim = 4;

    private static readonly Vector3D[] Axes = [Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ];

    public int Unknowns => response.System.Operator.Rows;

    public IReadOnlyList<RealMatrix> Shares { get; } = [RealMatrix.Of(3, 3, (i, j) => i == j ? 1 : 0)];

    public IEnumerable<TrialCharge[]> Trials(IReadOnlyList<Media> media) => media.Select(InUnitFields);

    public IEnumerable<double> SpectrumFor(Media media) => response.SpectrumAt(media.Inside[0]);

    public Sampling Sample(RealMatrix charges, double negligible)
    {
        var grid = ResidualGrid.Of(response, [], testedRings: 0, negligible);
        double? quickAim = negligible > 0 ? response.QuickAim : null;
        var body = new SampledStar(
            response,
            quickAim is null ? grid : grid with { Quadrature = response.Quadrature },
            charges,
            size: 1
        );
        if (quickAim is null)
            SampledStar.AddOwnLayers([body]);
        else
            body.AddKeptLayers();

        var system = response.System;
        var applied = excitation is null ? OfUnitFields(body.Nodes) : Of(excitation, body.Nodes);
        var solved = new SolvedMoments(system.Drive, system.Readout, system.Operator.Apply(charges), Images: null);
        var compared = excitation is null ? solved : solved with { Drives = null, Readouts = null };
        var sampling = new HarmonicSampling([body], charges, compared).With(
            [applied],
            [body.Nodes.Whole.Points],
            response.Shape.Size
        );

        // One quadrature cannot measure its own error, so what it aimed at stands in.
        return sampling with
        {
            Unseen = sampling.Unseen + OverAim * (quickAim ?? 0),
        };
    }

    private static Traces OfUnitFields(SampledBody nodes)
    {
        var potentials = nodes.Whole.Points.ColumnsIn(..nodes.Count);
        potentials.Negate();
        return new(nodes.Whole.Normals.ColumnsIn(..nodes.Count), potentials);
    }

    private static Traces Of(Complex[] gamma, SampledBody nodes)
    {
        int degree = Harmonics.DegreeOf(Math.Max(0, Array.FindLastIndex(gamma, each => each != 0)));
        var parts = RealMatrix.Of(2, Harmonics.Count(degree), (part, j) =>
            part == 0 ? gamma[j].Real : gamma[j].Imaginary
        );
        Traces OnRing((RealMatrix Points, RealMatrix Normals) ring)
        {
            RealMatrix values = new(parts.Columns, nodes.Grid.Azimuths);
            RealMatrix slopes = new(parts.Columns, nodes.Grid.Azimuths);
            Harmonics.TabulateWithSlopes(degree, ring.Points, ring.Normals, values, slopes);
            return new(parts.Times(slopes).Times(-1), parts.Times(values));
        }

        return Traces.Joined([.. nodes.Rings.Select(OnRing)]);
    }

    private TrialCharge[] InUnitFields(Media media)
    {
        Complex[] ChargeIn(Vector3D field) => response.UniformState(media.Inside[0], 1 / response.Shape.Size * field);
        return [.. Axes.Select((field, axis) => TrialCharge.Of(axis, Axes.Length, ChargeIn(field)))];
    }
}
