namespace SurfaceModes;

/// <summary>The retarded modes of star-shaped bodies. A potential is given by its harmonics on each surface.</summary>
internal static class HarmonicRetardation
{
    // A series about the centre has higher harmonics on a rough surface. The grids for those aim at this accuracy.
    private const int ExtraDegrees = 4;
    private const double AccuracyOfGrids = 1e-8;

    public static IEnumerable<RetardedMode> Of(ModalResponse response, ModeFilter matter)
    {
        if (response is ProjectionResponse projection)
            return OfSeries(projection, matter);

        var body = new BoundaryBody(response);
        return FormOf(body).ModesOf(body.Operator, body.Readout, body.Volume, matter);
    }

    public static IEnumerable<RetardedMode> Of(
        Arrangement arrangement,
        GalerkinDiscretisation bodies,
        ModeFilter matter
    )
    {
        var partOf = arrangement.Surfaces.Zip(bodies.Parts).ToDictionary();
        var coupling = new HarmonicCoupling(arrangement, -Math.Log(bodies.Accuracy))
        {
            Interaction = Interaction.Retardation,
        };
        RealMatrix Between(Pairing pairing) =>
            pairing.IsSelf
                ? partOf[pairing.Target].Retardation()
                : coupling.Between(pairing, partOf[pairing.Target], partOf[pairing.Source]);

        // The coupling has the sign of −K*.
        double FactorOf(Pairing pairing) =>
            (pairing.IsSelf ? 1 : -1) * Math.Pow(partOf[pairing.Source].Shape.Size / arrangement.Scale, 3);

        var shared = Pairing.Share(arrangement.Alike, Between);
        var blocks = shared.Select(each => arrangement.BlockOf(each.Pairing, each.Work, FactorOf(each.Pairing)));
        var pairs = new BlockMatrix([.. bodies.Parts.Select(part => part.Operator.Rows)], blocks);
        var form = new RetardationForm(pairs, bodies.System.Drives, arrangement.Scale);
        return form.ModesOf(bodies.System.Operator, bodies.System.Readouts, bodies.Volumes.Sum(), matter);
    }

    private static RetardationForm FormOf(BoundaryBody body) => new(body.Retardation(), body.Drive, body.Shape.Size);

    // The projection scheme has potentials of its own. Only the integral over them is the boundary method's.
    private static IEnumerable<RetardedMode> OfSeries(ProjectionResponse response, ModeFilter matter)
    {
        int degree = response.Degree + ExtraDegrees;
        var body = new BoundaryBody(BoundaryMethod.SolveRoughly(response.Shape, degree, AccuracyOfGrids));
        var form = FormOf(body);
        var onSurface = SolidHarmonicsOn(body, response.Degree);
        ModeShape Inner(ModeShape outer) =>
            outer with
            {
                Vector = onSurface.Combine(response.InnerFromOuter.Combine(outer.Vector)),
            };
        return form.ModesOf(response.Bright.PolesThat(matter).Select(response.Bright.ShapeOf).Select(Inner));
    }

    // A row for each rˡ·Y_lm, with the harmonics of its values on the surface.
    private static RealMatrix SolidHarmonicsOn(BoundaryBody body, int degree)
    {
        var nodes = body.Sampled(2 * body.Degree);
        var grid = nodes.Grid;
        var coefficients = new RealMatrix(body.Operator.Rows, Harmonics.Count(degree));
        var values = new RealMatrix(coefficients.Columns, grid.Azimuths);
        for (int ring = 0; ring < grid.Rings; ring++)
        {
            Harmonics.Tabulate(degree, nodes.Rings[ring].Points, values);
            grid.Analyse(ring, values, coefficients);
        }

        return coefficients.Transpose();
    }
}
