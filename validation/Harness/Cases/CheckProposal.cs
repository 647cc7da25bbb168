namespace SurfaceModes.Harness;

/// <summary>Finds degrees and a tolerance at which a check passes, or else declares it as a limit.</summary>
/// <param name="whole">The check on every degree that may be used.</param>
internal sealed class CheckProposal(CaseRunner runner, Check whole)
{
    private const double LoosestTolerance = 1e-2;
    private const double TightEnough = 1e-8;

    // A tolerance is at least this many times the error.
    private const double Room = 3;

    public Check Best()
    {
        Check? best = null;
        for (int count = 3; count <= whole.Degrees.Length; count++)
        {
            best = Passing(whole.Degrees[..count]) ?? best;
            if (best?.Requirement.Tolerance <= TightEnough)
                break;
        }

        return best ?? AsLimit();
    }

    private Check? Passing(int[] degrees)
    {
        var loose = whole with { Degrees = degrees, Requirement = new(LoosestTolerance) };
        var result = runner.Run(loose);
        if (result.Verdict != Verdict.Pass)
            return null;

        double error = Math.Max(Math.Max(result.Floor, CaseProposal.Aim), result.Rows[degrees.Length - 1].Error);
        double tolerance = Math.Pow(10, Math.Ceiling(Math.Log10(Room * error)));
        var tight = loose with { Requirement = new(tolerance) };
        return tolerance <= LoosestTolerance && runner.Run(tight).Verdict == Verdict.Pass ? tight : null;
    }

    private Check AsLimit()
    {
        var result = runner.Run(whole);
        if (result.Verdict == Verdict.Pass)
            return whole;

        string method = whole.Method.Traits.Title;
        var limit = whole.Requirement with
        {
            Expected = result.Convergence,
            Limit = $"The {method} does not reach the reference on this shape.",
            LimitError = result.Convergence == Convergence.Invalid ? null : KnownLimit.PinFor(result.Rows[^1].Error),
        };
        return whole with { Requirement = limit };
    }
}
