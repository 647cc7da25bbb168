namespace SurfaceModes.Studies;

/// <summary>The numerical error of a corrected spectrum, beyond that of the quasi-static one.</summary>
internal sealed class RetardedAccuracy(Particle particle, Light light)
{
    // Empirical: the factor on the change from another degree.
    private const double Caution = 2;

    // A method that need not converge is compared with a solution of this accuracy.
    private const double AccuracyOfReference = 1e-5;

    private readonly Dictionary<IModalResponse, Retarded> known = [];

    public Retarded Of(IModalResponse response)
    {
        if (!known.TryGetValue(response, out var retarded))
            known[response] = retarded = new(particle, response, light);
        return retarded;
    }

    /// <param name="quasiStatic">The estimate without the correction.</param>
    public double FurtherError(Refined refined, double quasiStatic)
    {
        var own = Of(refined.Response);
        double change = own.DistanceFrom(new(particle, OtherThan(refined), light));
        return (own.Magnification() - 1) * quasiStatic + Caution * change;
    }

    private IModalResponse OtherThan(Refined refined)
    {
        if (!refined.Method.HasSurfaceCharge)
            return particle.SolveTo(AccuracyOfReference, []).Response;

        int degree = refined.Response.Degree;
        int step = Math.Max(3, degree / 4);
        int other = degree - step >= refined.Method.Traits.LeastDegree ? degree - step : degree + step;
        return particle.SolveAt(new(refined.Method, other));
    }
}
