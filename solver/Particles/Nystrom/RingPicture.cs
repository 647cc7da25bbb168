namespace SurfaceModes;

/// <summary>Draws the charges of bodies on one axis. Each panel is a strip of rings.</summary>
internal sealed class RingPicture
{
    private const int LeastAzimuths = 24;
    private const int MostAzimuths = 60;

    // A shorter panel, as a share of its profile's scale, could not be seen.
    private const double Shortest = 1e-3;

    // The density is taken just inside a panel's ends, since a ring on the axis has no area.
    private static readonly double[] Steps = [-1, -0.5, 0, 0.5, 1];
    private static readonly (double, double)[] Rule = [.. Steps.Select(u => (0.99 * u, 1.0))];

    private readonly NystromDiscretisation bodies;
    private readonly (int Surface, int Panel)[] strips;
    private readonly double[] azimuths;

    public RingPicture(NystromDiscretisation bodies)
    {
        this.bodies = bodies;
        strips =
        [
            .. from surface in Enumerable.Range(0, Surfaces.Length)
            from panel in bodies.GridOf(Surfaces[surface]).Panels.Index()
            where panel.Item.At(1).From(panel.Item.At(-1)).Length > Shortest
            select (surface, panel.Index),
        ];
        int count = Math.Clamp(ChargePicture.UsualPoints / (Steps.Length * strips.Length), LeastAzimuths, MostAzimuths);
        azimuths = [.. Enumerable.Range(0, count + 1).Select(step => 2 * Math.PI * step / count)];
    }

    private Body[] Surfaces => bodies.Layout.Arrangement.Surfaces;

    public ChargePicture Of(int dark)
    {
        // Each order from 2 on starts with a dark pair, and with a higher one than the order before.
        var blocks = bodies.BlocksUpTo(1 + (dark + 1) / 2);
        var sampler = new RingSampler(bodies);
        return new([.. strips.Select(GridOf)], [.. blocks.Select((own, order) => PartOf(order, own, sampler))]);
    }

    private SurfaceGrid GridOf((int Surface, int Panel) strip)
    {
        var body = Surfaces[strip.Surface];
        var profile = CommonAxis.ProfileOf(body);
        var axis = bodies.Layout.Axis;
        var (first, second) = axis.Across();
        var points =
            from u in Steps
            let place = profile.Scale * bodies.GridOf(body).Panels[strip.Panel].At(u).Point
            let centre = body.Position + axis.SenseOf(body) * (place.Z + profile.Centre) * axis.Direction
            from azimuth in azimuths
            select centre + place.Rho * (Math.Cos(azimuth) * first + Math.Sin(azimuth) * second);
        return new(azimuths.Length, [.. points]);
    }

    private ModalPart PartOf(int order, (Pairing, RealMatrix)[] blocks, RingSampler sampler)
    {
        RealMatrix[] none = [.. Surfaces.Select(body => new RealMatrix(1, bodies.GridOf(body).Nodes.Length))];
        var system = order <= 1 ? bodies.DipoleOrders[order].Whole : new(bodies.Layout.Arrangement, blocks, none, none);
        SectorCopy CopyOf(Vector3D direction, bool isSine) =>
            new(RealMatrix.Of(3, 1, (axis, _) => order <= 1 ? direction[axis] : 0), charge =>
                DensityOf(charge, system, new(order, isSine))
            );

        var (first, second) = bodies.Layout.Axis.Across();
        SectorCopy[] copies =
            order == 0
                ? [CopyOf(bodies.Layout.Axis.Direction, isSine: false)]
                : [CopyOf(first, isSine: false), CopyOf(second, isSine: true)];
        var sector = new Sector(system, copies[0].Shares)
        {
            Announce = charges => sampler.Announce(new(order, charges)),
            Sampler = (charges, _) => sampler.Sample(new(order, charges), (_, nodes) => Traces.Zero(1, nodes.Length)),
        };
        return new(sector, copies) { Order = order };
    }

    private double[] DensityOf(double[] charge, CoupledSystem system, AzimuthalWave wave)
    {
        double[] OnRings(Body body, int surface)
        {
            var grid = bodies.GridOf(body);
            var rings = grid.NodesAt(Rule);
            double[] own = charge[system.RangeOf(surface)];
            var resampled = grid.Resampled(RealMatrix.Of(1, own.Length, (_, node) => own[node]), rings);
            double area = Math.Pow(bodies.SizeOf(body), 2);
            return [.. rings.Select((ring, k) => resampled[0, k] / (area * ring.Area))];
        }

        double[][] bySurface = [.. Surfaces.Select(OnRings)];
        return
        [
            .. from strip in strips
            from ring in Enumerable.Range(strip.Panel * Steps.Length, Steps.Length)
            from azimuth in azimuths
            select bySurface[strip.Surface][ring] * wave.At(azimuth),
        ];
    }
}
