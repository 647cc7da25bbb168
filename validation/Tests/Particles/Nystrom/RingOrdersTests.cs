namespace SurfaceModes.Tests;

/// <summary>The recurrence over all orders, against the integrals of one order at a time.</summary>
public class RingOrdersTests
{
    // The recurrence turns round at η = 6/32, where the gap is about 0.19.
    [Theory]
    [InlineData(1.0, 1e-7)]
    [InlineData(1.0, 0.18)]
    [InlineData(1.0, 0.2)]
    [InlineData(1.3, 3)]
    [InlineData(1e-6, 0.5)]
    public void Every_order_has_its_flux_and_its_potential(double rho, double height)
    {
        const int orders = 32;
        var rings = new Rings(Simd.Widest);
        (rings.Anchors[0, 0], rings.Offsets[2, 0]) = (1, 4 * Math.PI);
        var target = new Target(new(rho, height), new(0.6, 0.8), Area: rho);
        var chord = new Planar(rho - 1, height);
        double[] values = new double[2 * orders];

        new RingOrders(orders).Write(target, rings, 0, values);

        for (int order = 0; order < orders; order++)
        {
            var ring = RingIntegrals.Of(order, rho, chord.Dot(chord));
            Near.Absolute(
                -rho * ring.FieldAlong(target.Normal, chord, 1),
                values[order],
                1e-10 * (1 + Math.Abs(values[0]))
            );
            Near.Absolute(ring.Potential, values[orders + order], 1e-12 * values[orders]);
        }
    }
}
