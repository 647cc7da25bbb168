namespace SurfaceModes;

/// <summary>
/// Draws the charges of star-shaped bodies on their own grids, closed at the poles and round the azimuth.
/// </summary>
internal sealed class HarmonicPicture(Arrangement arrangement, GalerkinDiscretisation discretisation)
{
    private const int MostRings = 48;

    private readonly SampledBody[] sampled =
    [
        .. discretisation.Parts.Select(part => SampledOf(part, arrangement.Surfaces.Length)),
    ];

    public ChargePicture Of()
    {
        var sector = discretisation.Project(UniformField.AlongAxes)[0];
        return new([.. arrangement.Surfaces.Zip(sampled, GridOf)], [new(sector, [new(sector.Shares, DensityOf)])]);
    }

    private static SampledBody SampledOf(BoundaryBody part, int bodies)
    {
        int affordable = (int)Math.Sqrt(ChargePicture.UsualPoints / 2.0 / bodies);
        return new(part.Shape, part.Degree, Math.Max(part.Degree + 2, Math.Min(MostRings, affordable)));
    }

    private static T[] Closed<T>(SampledBody nodes, Func<int, T> at, Func<T[], T> mean)
    {
        int azimuths = nodes.Grid.Azimuths;
        T[] Ring(int ring) => [.. Enumerable.Range(0, azimuths + 1).Select(k => at(ring * azimuths + k % azimuths))];
        IEnumerable<T> Pole(int ring) => Enumerable.Repeat(mean(Ring(ring)[1..]), azimuths + 1);
        return [.. Pole(0), .. Enumerable.Range(0, nodes.Grid.Rings).SelectMany(Ring), .. Pole(nodes.Grid.Rings - 1)];
    }

    private static SurfaceGrid GridOf(Body body, SampledBody nodes)
    {
        double size = GalerkinDiscretisation.ShapeOf(body.Solid).Size;
        static Vector3D Mean(Vector3D[] points) => 1.0 / points.Length * points.Aggregate((sum, point) => sum + point);
        return new(
            nodes.Grid.Azimuths + 1,
            Closed(nodes, node => body.InSpace(size * nodes.Whole.Points.Point(node)), Mean)
        );
    }

    private double[] DensityOf(double[] charge)
    {
        double[] On(SampledBody nodes, int surface)
        {
            double[] own = charge[discretisation.System.RangeOf(surface)];
            var perSolidAngle = nodes.Synthesise(RealMatrix.Of(own.Length, 1, (harmonic, _) => own[harmonic]));
            double area = Math.Pow(discretisation.Parts[surface].Shape.Size / arrangement.Scale, 2);
            return Closed(
                nodes,
                node => perSolidAngle[0, node] / (area * nodes.Whole.Normals.Point(node).Length),
                values => values.Average()
            );
        }

        return [.. sampled.SelectMany(On)];
    }
}
