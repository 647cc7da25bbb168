namespace SurfaceModes;

/// <summary>
/// The potential and the field of one body's charges of any azimuthal waves. Safe to share between threads.
/// </summary>
internal sealed class WaveField
{
    // On the axis the azimuth has no meaning, so a point there is taken this far beside it.
    private const double LeastRadius = 1e-8;

    private readonly NystromDiscretisation bodies;
    private readonly Body body;
    private readonly SourceWaves waves;
    private readonly NodeGrid finer;

    // For each wave: the real and the imaginary part.
    private readonly RealMatrix[] charges;

    /// <param name="charges">For each wave, on this body's nodes.</param>
    public WaveField(NystromDiscretisation bodies, Body body, SourceWaves waves, IEnumerable<Complex[]> charges)
    {
        this.bodies = bodies;
        this.body = body;
        this.waves = waves;
        var solved = bodies.GridOf(body);
        finer = new(solved.Panels, solved.Degree + RingSampler.ExtraDegrees);
        this.charges = [.. charges.Select(charge => solved.Resampled(RealMatrix.PartsOf(charge), finer.Nodes))];
    }

    public (Complex Potential, ComplexVector Field) At(Vector3D point)
    {
        var place = bodies.InProfileOf(body, point);
        place = place with { Rho = Math.Max(place.Rho, LeastRadius) };
        var (first, second) = waves.Across;
        double azimuth = Math.Atan2((point - body.Position).Dot(second), (point - body.Position).Dot(first));

        // Each order has two rows: for the field away from the axis, and for that along it.
        int orders = waves.Waves[^1].Order + 1;
        using var room = RealMatrix.Rent(4 * orders, finer.Nodes.Length);
        RealMatrix[] all = [.. Enumerable.Range(0, 2 * orders).Select(k => room.Slice(2 * k, 2))];
        var (inward, potentials) = (all[..orders], all[orders..]);
        var quadrature = new OrdersQuadrature(finer, orders - 1, withPotentials: true);
        quadrature.WriteRow(new(place, new(1, 0), Area: 1), 0, inward, potentials);
        quadrature.WriteRow(new(place, new(0, 1), Area: 1), 1, inward, potentials);

        Complex potential = 0;
        Complex radial = 0;
        Complex around = 0;
        Complex axial = 0;
        foreach (var (wave, charge) in waves.Waves.Zip(charges))
        {
            Complex With(Span<double> kernel) => new(Simd.Dot(kernel, charge[0]), Simd.Dot(kernel, charge[1]));
            Complex own = With(potentials[wave.Order][0]);
            potential += wave.At(azimuth) * own;
            around -= wave.SlopeAt(azimuth) / place.Rho * own;
            radial -= wave.At(azimuth) * With(inward[wave.Order][0]);
            axial -= wave.At(azimuth) * With(inward[wave.Order][1]);
        }

        var (sin, cos) = Math.SinCos(azimuth);
        var axis = bodies.Layout.Axis.SenseOf(body) * bodies.Layout.Axis.Direction;
        var field =
            radial * ComplexVector.Of(cos * first + sin * second)
            + around * ComplexVector.Of(cos * second - sin * first)
            + axial * ComplexVector.Of(axis);
        double size = bodies.SizeOf(body);
        return (bodies.Layout.Arrangement.Scale / size * potential, 1 / (size * size) * field);
    }
}
