namespace SurfaceModes;

/// <summary>cos mφ or sin mφ, about the common axis.</summary>
internal sealed record AzimuthalWave(int Order, bool IsSine)
{
    /// <summary>The integral of its square over a turn.</summary>
    public double Norm => Order == 0 ? 2 * Math.PI : Math.PI;

    public static IEnumerable<AzimuthalWave> UpTo(int highestOrder) =>
        Enumerable.Range(1, 2 * highestOrder + 1).Select(k => new AzimuthalWave(k / 2, IsSine: k > 1 && k % 2 == 1));

    public double At(double azimuth) => IsSine ? Math.Sin(Order * azimuth) : Math.Cos(Order * azimuth);
}

/// <summary>
/// Sources on the rings of one body, for their Fourier series in the azimuth. Lengths are in the arrangement's unit.
/// </summary>
internal sealed class RingSamples
{
    private readonly int azimuths;

    // For each source, a row for each node and a column for each azimuth.
    private readonly RealMatrix[] fluxes;
    private readonly RealMatrix[] potentials;

    public RingSamples(CoaxialLayout layout, Body body, Node[] nodes, SourceSet sources, int highestOrder)
    {
        azimuths = 4 * highestOrder;
        var profile = CommonAxis.ProfileOf(body);
        var axis = layout.Axis.SenseOf(body) * layout.Axis.Direction;
        var (first, second) = layout.Axis.Across();
        double unit = layout.Arrangement.Scale;

        Vector3D InSpace(Planar vector, int k) =>
            vector.Rho * (Math.Cos(AzimuthOf(k)) * first + Math.Sin(AzimuthOf(k)) * second) + vector.Z * axis;
        Vector3D PlaceOf(Node node, int k) =>
            body.Position + InSpace(profile.Scale * node.Spot.Point + new Planar(0, profile.Centre), k);
        Vector3D AreaOf(Node node, int k) => Math.Pow(profile.Scale / unit, 2) * node.Area * InSpace(node.Normal, k);
        RealMatrix Sampled(Func<Node, int, double> value) =>
            RealMatrix.Of(nodes.Length, azimuths, (node, k) => value(nodes[node], k));

        RealMatrix FluxOf(ISource source) => Sampled((node, k) => source.Field(PlaceOf(node, k)).Dot(AreaOf(node, k)));
        RealMatrix PotentialOf(ISource source) => Sampled((node, k) => source.Potential(PlaceOf(node, k)) / unit);

        fluxes = [.. sources.Sources.Select(FluxOf)];
        potentials = [.. sources.Sources.Select(PotentialOf)];
    }

    public double LargestFlux => fluxes.Max(Largest);

    public static double Largest(RealMatrix values) =>
        Enumerable.Range(0, values.Rows).Max(row => values[row].ToArray().Max(Math.Abs));

    /// <summary>A row for each source: the wave's coefficient in n·E₀, times each node's area per radian.</summary>
    public RealMatrix Drive(AzimuthalWave wave) => Integrated(fluxes, wave, 1 / wave.Norm);

    /// <summary>A row for each source: −∮ Φ₀ times the wave, round each node's ring.</summary>
    public RealMatrix Readout(AzimuthalWave wave) => Integrated(potentials, wave, -1);

    private double AzimuthOf(int k) => 2 * Math.PI * k / azimuths;

    // The trapezoid rule, which converges geometrically on a periodic function.
    private RealMatrix Integrated(RealMatrix[] values, AzimuthalWave wave, double factor)
    {
        var weights = RealMatrix.Of(1, azimuths, (_, k) => factor * 2 * Math.PI / azimuths * wave.At(AzimuthOf(k)));
        return RealMatrix.Of(values.Length, values[0].Rows, (source, node) =>
            Simd.Dot(values[source][node], weights[0])
        );
    }
}
