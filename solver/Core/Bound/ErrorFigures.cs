using static System.FormattableString;

namespace SurfaceModes;

/// <summary>The relative error of one thing that is reported.</summary>
/// <param name="Quantity">What it is, as part of a sentence.</param>
/// <param name="Floor">The part of the error that no higher degree lowers.</param>
internal sealed record ErrorFigure(string Quantity, double Error, double Floor = 0)
{
    /// <summary>Whether a higher degree would gain nothing that matters. Round-off scatters above its floor.</summary>
    public bool IsAtFloor(double aim) => Error < (aim < Floor ? 10 : 2) * Floor;

    /// <summary>To compare errors by. No number counts as larger than any.</summary>
    public static double Size(double error) => double.IsNaN(error) ? double.PositiveInfinity : error;

    public static ErrorFigure WorstOf(IEnumerable<ErrorFigure> figures) =>
        figures.MaxBy(figure => Size(figure.Error))
        ?? throw new InvalidOperationException("The volume always has a figure.");
}

/// <summary>How wrong each quantity of a response may be.</summary>
/// <param name="Volume">An estimate, relative.</param>
/// <param name="Tensors">The polarizability in each of the media that were asked for.</param>
/// <param name="Resonances">Null if they are not reported.</param>
internal sealed record ErrorFigures(double Volume, BoundedReactions[] Tensors, ResonanceErrors? Resonances)
{
    /// <summary>For each set of other sources, its reactions in each of the media.</summary>
    public BoundedReactions[][] Reactions { get; init; } = [];

    /// <summary>Those of the bodies' dipoles together, in each of the media, if one body is driven.</summary>
    public ErrorFigure[] Dipoles { get; init; } = [];

    /// <summary>Those of whatever else is reported.</summary>
    public ErrorFigure[] Further { get; init; } = [];

    /// <summary>The one that covers them all.</summary>
    public ErrorFigure Worst => ErrorFigure.WorstOf(All());

    /// <summary>The same for a rougher response, from its distance to the one that these are of.</summary>
    public ErrorFigures About(IModalResponse rough, IModalResponse own, IEnumerable<ComplexTensor> tensors)
    {
        double volume = Volume + Math.Abs(rough.Volume / own.Volume - 1);
        var about = Tensors.Zip(tensors, (bounded, tensor) => bounded.About(BoundedReactions.MatrixOf(tensor)));
        return this with
        {
            Volume = volume,
            Tensors = [.. about],
            Resonances = Resonances?.About(rough.BrightModes, own.BrightModes),
        };
    }

    private static ErrorFigure WorstOf(BoundedReactions[] matrices, string quantity)
    {
        var worst = matrices.MaxBy(each => ErrorFigure.Size(each.RelativeError)) ?? matrices[0];
        string loss = worst.At?.Imaginary is null or 0
            ? ""
            : Invariant($"{(worst.At.Value.Imaginary > 0 ? "+" : "")}{worst.At.Value.Imaginary:G6}i");
        string at = worst.At is { } eps ? Invariant($" at eps = {eps.Real:G6}{loss}") : "";
        return new(quantity + at, worst.RelativeError, worst.RelativeFloor);
    }

    private IEnumerable<ErrorFigure> All()
    {
        yield return new("the volume", Volume);
        if (Tensors.Length > 0)
            yield return WorstOf(Tensors, "the polarizability");
        foreach (var matrices in Reactions.Where(matrices => matrices.Length > 0))
            yield return WorstOf(matrices, "the sources' reaction");
        foreach (var figure in Dipoles.Concat(Further))
            yield return figure;
        if (Resonances is not null)
            yield return Resonances.OfBrightest;
    }
}
