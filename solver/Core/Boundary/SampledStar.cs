namespace SurfaceModes;

/// <summary>
/// Charges on one star-shaped body, on the grid of its residual. Charges and fluxes are per solid angle. After those
/// that were asked for comes an even one, which <see cref="PointNodes"/> needs. It is for one thread.
/// </summary>
internal sealed class SampledStar
{
    /// <param name="charges">A row for each, with its harmonics from degree 1.</param>
    /// <param name="size">The shape's size, in the unit of the samples.</param>
    public SampledStar(BoundaryResponse response, ResidualGrid grid, RealMatrix charges, double size)
    {
        Response = response;
        Grid = grid;
        Size = size;
        Nodes = new(response.Shape, response.Degree, grid.Quadrature.TargetRings);

        int even = charges.Rows;
        Coefficients = new(even + 1, charges.Columns + 1);
        Coefficients.AddAt(1, charges);
        Coefficients[even, 0] = size * size * Math.Sqrt(4 * Math.PI);
        Charges = new(even + 1, Nodes.Count);
        Charges.AddAt(0, Nodes.Synthesise(charges.Transpose()));
        Charges[even][..Nodes.Count].Fill(size * size);
        Direct = Traces.Zero(even + 1, Nodes.Count);
    }

    public BoundaryResponse Response { get; }

    public ResidualGrid Grid { get; }

    public double Size { get; }

    public SampledBody Nodes { get; }

    /// <summary>The harmonics of the charges, from degree 0.</summary>
    public RealMatrix Coefficients { get; }

    public RealMatrix Charges { get; }

    /// <summary>The sum of K*σ and Sσ from all bodies.</summary>
    public Traces Direct { get; }

    /// <summary>The same from their images. Null without a substrate.</summary>
    public Traces? Images { get; set; }

    /// <summary>Adds what their own charges give on bodies that have one shape and one grid.</summary>
    public static void AddOwnLayers(SampledStar[] equal)
    {
        var (response, quadrature) = (equal[0].Response, equal[0].Grid.Quadrature);
        Interaction[] both = [Interaction.Flux, Interaction.Potential];
        var layers = new NeumannPoincareOperator(response.Shape, response.Degree, quadrature, both);
        for (int ring = 0; ring < layers.Targets.Rings; ring++)
        {
            var onRing = layers.OnRing(ring);
            foreach (var body in equal)
                body.AddLayers(body.Direct, ring * layers.Targets.Azimuths, onRing[0], onRing[1]);
        }
    }

    /// <summary>
    /// The same for an estimate, on the solution's own targets and with no new quadrature. The flux is the one that
    /// was solved with, and the potential is that of the nodes as points.
    /// </summary>
    public void AddKeptLayers()
    {
        var fromDegreeOne = Coefficients.ColumnsIn(1..);
        foreach (var (ring, fluxes) in Response.OperatorAtTargets.Index())
            Direct.Fluxes.AddAt(ring * Nodes.Grid.Azimuths, fromDegreeOne.Times(fluxes));

        var points = new PointNodes(Nodes.Whole.Points, Nodes.Widths(), Nodes.Areas(), even: null, unit: 1);
        Direct.Potentials.AddAt(0, points.PotentialsOf(Charges.ScaledBy(Nodes.SolidAngles())), 1 / Size);
    }

    /// <summary>
    /// Each unseen feature acts as a dipole of its weight: at its centre, or else at the nearest node.
    /// </summary>
    /// <param name="places">The nodes in space. They and the point are in the unit of the samples.</param>
    public double UnseenAt(Vector3D point, RealMatrix places)
    {
        var all = Enumerable.Range(0, Nodes.Count);
        double Of(Feature feature)
        {
            var centre = feature.Centre is { } parameter ? Response.Shape.At(parameter).Position : (Vector3D?)null;
            double FromCentre(int node) => (Nodes.Whole.Points.Point(node) - centre)?.Length ?? 0;
            double FromPoint(int node) => (places.Point(node) - point).Length / Size;
            int nearest = all.MinBy(centre is null ? FromPoint : (Func<int, double>)FromCentre);
            double distance = Math.Max(FromPoint(nearest) - FromCentre(nearest), 0) + feature.Width;
            return Math.Min(1, feature.Weight / Math.Pow(distance, 3));
        }

        return Grid.Unseen.Sum(Of);
    }

    /// <summary>Adds what its charges give at some targets, from what each harmonic gives there.</summary>
    /// <param name="potentials">In the shape's own unit.</param>
    public void AddLayers(Traces at, int firstTarget, RealMatrix fluxes, RealMatrix potentials)
    {
        at.Fluxes.AddAt(firstTarget, Coefficients.Times(fluxes));
        at.Potentials.AddAt(firstTarget, Coefficients.Times(potentials), 1 / Size);
    }
}
