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

    /// <summary>Adds what its charges give at some targets, from what each harmonic gives there.</summary>
    /// <param name="potentials">In the shape's own unit.</param>
    public void AddLayers(Traces at, int firstTarget, RealMatrix fluxes, RealMatrix potentials)
    {
        RealMatrix OfCharges(RealMatrix ofHarmonics)
        {
            var values = new RealMatrix(Coefficients.Rows, ofHarmonics.Columns);
            RowProduct.Add(values, Coefficients, ofHarmonics);
            return values;
        }

        at.Fluxes.AddAt(firstTarget, OfCharges(fluxes));
        at.Potentials.AddAt(firstTarget, OfCharges(potentials), 1 / Size);
    }
}
