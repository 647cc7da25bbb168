namespace SurfaceModes;

/// <summary>All sectors of an equation for one set of sources, checked by their residuals.</summary>
internal sealed class CheckedEquation
{
    private readonly IReadOnlyList<Media> media;
    private readonly BoundedReactions[] corrected;

    /// <param name="unit">The sectors' unit of volume.</param>
    /// <param name="spectra">For each sector, if modes are to be checked.</param>
    public CheckedEquation(
        IReadOnlyList<ISector> sectors,
        double unit,
        CheckedOutputs outputs,
        IReadOnlyList<RitzPair[]>? spectra = null
    )
    {
        media = outputs.Media;
        var solved = outputs with { Media = [.. media.Select(each => each.WithConductors())] };
        corrected = [.. media.Select(_ => BoundedReactions.Zero(sectors[0].Shares[0].Rows))];
        if (media.Count == 0 && spectra is null)
            return;

        foreach (var (index, sector) in sectors.Index())
        {
            var check = new SectorCheck(sector, solved, spectra?[index] ?? []);
            Eigenvalues.AddRange(check.Eigenvalues);
            foreach (var shares in sector.Shares)
            {
                for (int k = 0; k < corrected.Length; k++)
                    corrected[k] = corrected[k].Plus(check.Reactions[k], shares, unit);
            }
        }
    }

    public List<EigenvalueError> Eigenvalues { get; } = [];

    /// <summary>In each of the media, the reactions that are to be reported, with their errors.</summary>
    /// <param name="own">The method's own values.</param>
    /// <param name="corrects">Whether the corrected values take their place.</param>
    public BoundedReactions[] Reactions(Func<Media, Complex[,]> own, bool corrects)
    {
        BoundedReactions In(Media each, BoundedReactions found)
        {
            if (each.HasConductor)
                return found.About(own(each.WithConductors())) with { Values = own(each) };
            return corrects ? found : found.About(own(each));
        }

        return
        [
            .. media.Zip(corrected, (each, found) =>
                In(each, found) with
                {
                    At = each.Inside.Contains(each.Asked) ? each.Asked : null,
                }
            ),
        ];
    }
}
