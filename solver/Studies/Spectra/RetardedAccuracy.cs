namespace SurfaceModes.Studies;

/// <summary>The numerical error of a corrected spectrum. It is an estimate, relative to the tensor.</summary>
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

    public ErrorFigure ErrorOf(SolverMethod method, RefinementLevel level, double fitError)
    {
        var own = Of(level.Response);
        var other = method.Coarser(level.Response) ?? OtherThan(method, level.Response.Degree);
        double change = own.DistanceFrom(new(particle, other, light));
        double gain = own.Magnification();
        double error = gain * level.Worst.Error + (gain - 1) * fitError + Caution * change;
        return new("the corrected spectrum", error, gain * level.Worst.Floor);
    }

    private IModalResponse OtherThan(SolverMethod method, int degree)
    {
        if (!method.HasSurfaceCharge)
            return particle.SolveTo(AccuracyOfReference, []).Response;

        int step = Math.Max(3, degree / 4);
        int other = degree - step >= method.Traits.LeastDegree ? degree - step : degree + step;
        return particle.SolveAt(new(method, other));
    }
}
