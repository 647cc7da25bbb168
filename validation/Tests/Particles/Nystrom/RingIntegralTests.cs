namespace SurfaceModes.Tests;

public class RingIntegralTests
{
    // The gaps lie on both sides of the change between the two formulas, for every order.
    [Fact]
    public void Both_formulas_agree_with_a_plain_sum_over_the_ring()
    {
        const int points = 4000;
        foreach (
            var (order, gap) in from m in Enumerable.Range(0, 7).Concat([13, RingIntegrals.MaxOrder])
            from gap in (double[])[0.03, 0.06, 0.065, 0.3, 0.35, 1, 2.3, 2.4, 40]
            select (m, gap)
        )
        {
            double Sum(Func<double, double, double> integrand) =>
                Enumerable
                    .Range(0, points)
                    .Select(k => 2 * Math.PI * k / points)
                    .Sum(phi => integrand(phi, double.Hypot(gap, 2 * Math.Sin(phi / 2))))
                * 2
                * Math.PI
                / points;

            // Each step of the recurrence beyond the orders of the modes adds its round-off.
            double tolerance = 1e-12 * Math.Max(1, order / 6.0);
            var ring = RingIntegrals.Of(order, 1, gap * gap);
            double size = Sum((_, r) => Math.Pow(r, -3));
            Near.Absolute(Sum((phi, r) => Math.Cos(order * phi) / r), ring.Potential, tolerance);
            Near.Absolute(Sum((phi, r) => Math.Cos(order * phi) / (r * r * r)), ring.Inverse, tolerance * size);
            Near.Absolute(
                Sum((phi, r) => Math.Cos(order * phi) * (1 - Math.Cos(phi)) / (r * r * r)),
                ring.Sagged,
                tolerance
            );
            Near.Absolute(
                Sum((phi, r) => Math.Sin(order * phi) * Math.Sin(phi) / (r * r * r)),
                ring.Sideways,
                tolerance
            );
        }
    }

    // Next to the ring it is a straight wire.
    [Fact]
    public void No_digit_is_lost_next_to_the_ring()
    {
        var ring = RingIntegrals.Of(1, 1, 1e-60);
        Near.Relative(2e60, ring.Inverse, 1e-13);
        Near.Relative(2 * Math.Log(8e30) - 4, ring.Potential, 1e-14);
    }

    [Fact]
    public void On_the_axis_every_part_of_the_ring_is_equally_far() =>
        Near.Each(
            [Math.PI, 0, Math.PI / 8],
            [
                RingIntegrals.Of(0, 0, 4).Potential,
                RingIntegrals.Of(1, 0, 4).Potential,
                RingIntegrals.Of(1, 0, 4).Sideways,
            ],
            1e-15
        );
}
