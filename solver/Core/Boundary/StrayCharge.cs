namespace SurfaceModes;

/// <summary>
/// The charge that the targets' error puts into each degree, for an induced field of size 1. The operator holds the
/// surface as the targets see it, so their moments, against the fine grid's, show its error. A faint mode that is
/// wrongly excited hardly shows in α, but its own field is there in full.
/// </summary>
internal static class StrayCharge
{
    // Only its size is wanted, but a resonance can magnify a small part of the error.
    private const double Residual = 1e-6;

    // An error in a moment under this is round-off.
    private const double RoundOff = 1e-13;

    /// <returns>From degree 1 on, the most that this charge can be anywhere.</returns>
    public static double[] PeaksOf(BoundaryResponse response, Complex permittivity)
    {
        double[] squares = new double[response.Degree];
        foreach (double[] error in ErrorsOf(response).Where(error => error.Max(Math.Abs) >= RoundOff))
        {
            var space = new KrylovSpace(response.System.Operator, error);
            var charge = space.VectorOf(space.Solve(1 / (permittivity - 1), Residual));
            foreach (var (i, coefficient) in charge.Index())
                squares[DegreeOf(i) - 1] += Math.Pow(coefficient.Magnitude, 2);
        }

        return [.. squares.Select((square, index) => Peak(index + 1, square))];
    }

    // A wrong tilt meets the field along the surface. A wrong height meets that across it, which in degree l is l
    // times the potential.
    private static IEnumerable<double[]> ErrorsOf(BoundaryResponse response)
    {
        var seen = SurfaceMoments.Of(response.Shape, response.Degree, response.Quadrature.TargetRings);
        var exact = response.System;
        var states = Enumerable.Range(0, exact.Drive.Columns);
        for (int axis = 0; axis < 3; axis++)
        {
            yield return [.. states.Select(i => seen.Drive[axis, i] - exact.Drive[axis, i])];
            yield return [.. states.Select(i => DegreeOf(i) * (seen.Readout[axis, i] - exact.Readout[axis, i]))];
        }
    }

    private static int DegreeOf(int state) => Harmonics.DegreeOf(state + 1);

    // By the addition theorem. Right on a resonance there is no charge to be had, and no bound.
    private static double Peak(int degree, double squaredNorm) =>
        double.IsNaN(squaredNorm) ? double.PositiveInfinity : Math.Sqrt(squaredNorm * (2 * degree + 1) / (4 * Math.PI));
}
