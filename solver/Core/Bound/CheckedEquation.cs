namespace SurfaceModes;

/// <summary>All sectors of an equation for one set of sources, checked by their residuals.</summary>
internal sealed class CheckedEquation
{
    // The bound grows as |ε|², and the error does not. So beyond this, the distance from a conductor may say more.
    private const double NearlyConducting = 1e4;

    private const int ManySectors = 4;

    private readonly CheckedOutputs outputs;
    private readonly Dictionary<Media, BoundedReactions> corrected;

    /// <param name="unit">The sectors' unit of volume.</param>
    /// <param name="spectra">For each sector, if modes are to be checked.</param>
    public CheckedEquation(
        IReadOnlyList<ISector> sectors,
        double unit,
        CheckedOutputs outputs,
        IReadOnlyList<RitzPair[]>? spectra = null
    )
    {
        this.outputs = outputs;
        Media[] media = [.. outputs.Media.Union(outputs.Media.Select(each => each.AsConductors(NearlyConducting)))];
        corrected = media.ToDictionary(each => each, _ => BoundedReactions.Zero(sectors[0].Shares[0].Rows));
        if (media.Length == 0 && spectra is null)
            return;

        var all = outputs with { Media = media, HasManySectors = sectors.Count >= ManySectors };
        TResult[] Each<T, TResult>(T[] items, Func<T, TResult> work) =>
            all.HasManySectors ? InOrder.All(items, work) : Array.ConvertAll(items, item => work(item));
        var checks = Each([.. sectors.Index()], ((int Index, ISector Item) sector) =>
            new SectorCheck(sector.Item, all, spectra?[sector.Index] ?? [])
        );

        // The first samples the charges of all, and has the threads to itself for that.
        var first = checks[0].Run();
        foreach (
            var (sector, (inEachMedium, eigenvalues)) in sectors.Zip([
                first,
                .. Each(checks[1..], check => check.Run()),
            ])
        )
        {
            Eigenvalues.AddRange(eigenvalues);
            foreach (var shares in sector.Shares)
            {
                foreach (var (each, reactions) in media.Zip(inEachMedium))
                    corrected[each] = corrected[each].Plus(reactions, shares, unit);
            }
        }
    }

    public List<EigenvalueError> Eigenvalues { get; } = [];

    /// <summary>In each of the media, the reactions that are to be reported, with their errors.</summary>
    /// <param name="own">The method's own values.</param>
    /// <param name="corrects">Whether the corrected values take their place.</param>
    public BoundedReactions[] Reactions(Func<Media, Complex[,]> own, bool corrects)
    {
        BoundedReactions In(Media media)
        {
            var direct = corrects && !media.HasConductor ? corrected[media] : corrected[media].About(own(media));
            var limit = media.AsConductors(NearlyConducting);
            if (limit == media || IsEnough(direct, media))
                return direct;

            var byLimit = WithFinitePart(corrected[limit].About(own(limit)), own(media), media);
            return direct.RelativeError <= byLimit.RelativeError ? direct : byLimit;
        }

        Complex? AskedOf(Media media) => media.Inside.Contains(media.Asked) ? media.Asked : null;
        return [.. outputs.Media.Select(media => In(media) with { At = AskedOf(media) })];
    }

    private static double LargestFinite(Media media) =>
        media.Inside.Where(each => !Media.Conducts(each)).Max(each => each.Magnitude);

    // What a finite ε adds to a conductor's value is linear in the charge, whose error is the root of that value's. A
    // thin shell magnifies both that part, beyond 1/ε, and its error.
    private static BoundedReactions WithFinitePart(BoundedReactions conductor, Complex[,] own, Media media)
    {
        var exact = conductor with { Errors = new double[conductor.Count, conductor.Count] };
        double magnification = Math.Max(1, LargestFinite(media) * exact.About(own).RelativeError);
        return conductor.About(own, share: Math.Min(1, magnification * Math.Sqrt(conductor.RelativeError)));
    }

    // A bound is worth more than a smaller estimate. But absorption is only about 1/|ε| of the tensor.
    private bool IsEnough(BoundedReactions bounded, Media media)
    {
        const double withoutTolerance = 1e-4;
        double share = media.All.Any(each => each.Imaginary != 0) ? 1 / LargestFinite(media) : 1;
        return bounded.RelativeError <= share * (outputs.Tolerance > 0 ? outputs.Tolerance : withoutTolerance);
    }
}
