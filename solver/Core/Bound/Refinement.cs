namespace SurfaceModes;

/// <summary>One method's responses at rising degrees. It is used once.</summary>
internal interface ILadder
{
    /// <summary>The next response, or null if the limits allow no better one.</summary>
    /// <param name="aim">The error to reach.</param>
    /// <param name="last">The response before, with its errors. Null if there was none.</param>
    IModalResponse? Next(double aim, RefinementLevel? last);
}

/// <summary>One degree's response, with its errors.</summary>
internal sealed record RefinementLevel(IModalResponse Response, ErrorFigures Figures)
{
    // No rule resolves a feature that weighs this little, and no round-off is this large.
    private const double MostRoundOff = 1e-7;

    // Under this, γ rather than the residual is what makes a bound large.
    private const double LittleLoss = 0.01;

    public ErrorFigure Worst { get; } = Figures.Worst;

    public bool IsAtRoundOff => Worst.IsAtFloor(aim: 0) && Worst.Floor < MostRoundOff;

    /// <summary>What to add to an obstacle, if the permittivity is a part of it.</summary>
    public string ClauseOnLoss(IReadOnlyList<Media> media)
    {
        bool isOfResonances = Worst == Figures.Resonances?.OfBrightest;
        return !isOfResonances && media.Any(each => each.Coercivity < LittleLoss)
            ? ", at a permittivity with little loss"
            : "";
    }
}

/// <summary>Raises the degree until the errors that the residual gives are small enough.</summary>
internal static class Refinement
{
    /// <summary>What a judge aims at before its distance is known.</summary>
    public const double FirstJudge = 1e-3;

    // A solution can judge another once its error is this share of their distance, or as small as this.
    private const double JudgeShare = 0.1;
    private const double BestJudge = 1e-11;

    /// <summary>The first level that meets the tolerance, or else the best within the limits.</summary>
    public static RefinementLevel Climb(ILadder ladder, Func<IModalResponse, ErrorFigures> check, double tolerance) =>
        Climb(ladder, check, tolerance, _ => tolerance);

    /// <summary>
    /// The errors of a response that has no residual: its distance from a far better one, and that one's.
    /// </summary>
    /// <param name="tensors">The response's own, in each of the media.</param>
    public static ErrorFigures Judge(
        IModalResponse response,
        ComplexTensor[] tensors,
        ILadder ladder,
        Func<IModalResponse, ErrorFigures> check
    )
    {
        ErrorFigures By(RefinementLevel judge) => judge.Figures.About(response, judge.Response, tensors);
        double AimOf(RefinementLevel judge) => Math.Max(BestJudge, JudgeShare * By(judge).Worst.Error);
        return By(Climb(ladder, check, FirstJudge, AimOf));
    }

    private static RefinementLevel Climb(
        ILadder ladder,
        Func<IModalResponse, ErrorFigures> check,
        double aim,
        Func<RefinementLevel, double> aimOf
    )
    {
        RefinementLevel? best = null;
        RefinementLevel? last = null;
        while (ladder.Next(aim, last) is { } response)
        {
            last = new(response, check(response));
            best = best?.Worst.Error < ErrorFigure.Size(last.Worst.Error) ? best : last;
            aim = aimOf(last);
            if (last.Worst.Error <= aim || last.Worst.IsAtFloor(aim))
                break;
        }

        return best ?? throw new InvalidOperationException("A ladder has at least one degree.");
    }
}
