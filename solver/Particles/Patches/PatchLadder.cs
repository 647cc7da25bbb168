namespace SurfaceModes;

/// <summary>
/// Cuts the patches that hold the residual's energy, across the direction in which it varies. This is only a guess,
/// with empirical constants: the bound decides whether the patches are enough.
/// </summary>
internal sealed class PatchLadder(PatchLayout first, int order) : ILadder
{
    // The rules aim at this share of the error, and gain so much, in the logarithm, with each level.
    private const double ShareOfRules = 0.2;
    private const double GainPerLevel = 0.4;
    private const double LeastShareOfReactions = 1e-3;

    // A level aims at this share of what is asked, with at most so many times the patches of the last.
    private const double Margin = 0.5;
    private const double MostGrowth = 2;

    // What a cut is expected to leave of an error.
    private const double LeftAtCorner = 0.15;
    private const double LeftAtBend = 0.015;
    private const double LeftElsewhere = 0.001;

    // It gives up once so many levels in a row have not lowered the best error by this factor.
    private const int MostIdleLevels = 3;
    private const double Progress = 0.7;

    // Of a spectrum, so many wavelengths show where its errors lie.
    private const int MostTensors = 6;

    private double gain;
    private double best = double.PositiveInfinity;
    private int idleLevels;

    public IModalResponse? Next(double aim, RefinementLevel? last)
    {
        gain = Math.Min(
            PatchMethod.MostGain,
            Math.Max(gain + GainPerLevel, -Math.Log(ShareOfRules * aim * ShareOfReactions(last)))
        );
        var rules = PatchRules.For(first.Frame.Bodies, order, gain);
        var layout = last is null ? first : After(last, aim, PatchMethod.MostPatches(rules, first));
        if (layout is null)
            return null;

        // A mode beside a continuous spectrum would take far more patches than any tensor.
        var discretisation = new PatchDiscretisation(layout, rules) { HasModes = !rules.HasEdges };
        return new ArrangementResponse(first.Frame.Bodies, discretisation);
    }

    // What is reported may be a small part of a reaction, such as its imaginary part. The rules must be that much
    // better.
    private static double ShareOfReactions(RefinementLevel? last)
    {
        if (last is null || !last.Figures.Further.Contains(last.Worst))
            return 1;

        var all = last.Figures.Reactions.Prepend(last.Figures.Tensors).SelectMany(inEachMedium => inEachMedium);
        double share = all.Max(each => each.RelativeError) / last.Worst.Error;
        return share > 0 ? Math.Clamp(share, LeastShareOfReactions, 1) : 1;
    }

    // For each patch and direction, its largest part in the error of anything that is reported.
    private static double[] Blame(ErrorFigures figures, int count)
    {
        var tensors = figures
            .Reactions.Prepend(figures.Tensors)
            .SelectMany(inEachMedium =>
            {
                BoundedReactions[] byError = [.. inEachMedium.OrderByDescending(each => each.RelativeError)];
                return byError.Where(
                    (_, rank) => rank < MostTensors / 2 || rank % (1 + byError.Length / MostTensors) == 0
                );
            });
        var ofModes = figures.Resonances?.Causes.Select(cause => (IEnumerable<ErrorCause>)[cause]) ?? [];
        double[] blame = new double[count];
        foreach (var causes in tensors.Select(tensor => tensor.RelativeCauses).Concat(ofModes))
        {
            var parts = causes
                .Where(cause => double.IsFinite(cause.Error))
                .Select(cause => (cause.Error, Spread: cause.Spread()))
                .ToArray();
            for (int k = 0; k < count; k++)
                blame[k] = Math.Max(blame[k], parts.Sum(part => part.Error * part.Spread[k]));
        }

        return blame;
    }

    private static Blamed[] Cut(Blamed whole)
    {
        bool acrossU = whole.InU >= whole.InV;
        var (along, across) = acrossU ? (whole.InU, whole.InV) : (whole.InV, whole.InU);
        bool hasBothJoints = whole.Patch.EndsOf(acrossU) is (not Joint.Smooth, not Joint.Smooth);
        Blamed Expected(Patch part)
        {
            var (low, high) = part.EndsOf(acrossU);
            double left = (low > high ? low : high) switch
            {
                Joint.Corner => LeftAtCorner,
                Joint.Bend => LeftAtBend,
                _ => LeftElsewhere,
            };
            double own =
                part.BandOf(acrossU).Width < Grading.LeastBand ? 0 : along * (hasBothJoints ? 1.5 * left : left);
            double other = across * part.BandOf(acrossU).Width / whole.Patch.BandOf(acrossU).Width;
            return acrossU ? new(part, own, other) : new(part, other, own);
        }

        return Array.ConvertAll(Grading.Cut(whole.Patch, acrossU), Expected);
    }

    private PatchLayout? After(RefinementLevel last, double aim, int mostPatches)
    {
        double error = last.Worst.Error;
        idleLevels = error < Progress * best ? 0 : idleLevels + 1;
        best = Math.Min(best, ErrorFigure.Size(error));
        var layout = ((PatchDiscretisation)((ArrangementResponse)last.Response).Discretisation).Layout;
        double[] blame = Blame(last.Figures, 2 * layout.Patches.Length);
        double BlameOf(int patch, bool u) =>
            layout.Patches[patch].BandOf(u).Width < Grading.LeastBand ? 0 : blame[2 * patch + (u ? 0 : 1)];

        var worstFirst = new PriorityQueue<Blamed, double>();
        void Enqueue(Blamed each) => worstFirst.Enqueue(each, -Math.Max(each.InU, each.InV));
        foreach (var (k, patch) in layout.Patches.Index())
            Enqueue(new(patch, BlameOf(k, u: true), BlameOf(k, u: false)));

        double left = worstFirst.UnorderedItems.Sum(each => each.Element.Sum);
        double wanted = left * Margin * aim / ErrorFigure.Size(error);
        int most = (int)Math.Min(mostPatches, MostGrowth * layout.Patches.Length + 20);
        while (left > wanted && worstFirst.Count < most && worstFirst.Peek().Sum > 0)
        {
            var whole = worstFirst.Dequeue();
            var parts = Cut(whole);
            left += parts.Sum(part => part.Sum) - whole.Sum;
            Array.ForEach(parts, Enqueue);
        }

        // With nothing to blame, as when only the volume falls short, the finer rules may still help.
        bool isFull = layout.Patches.Length >= mostPatches;
        Patch[] patches =
        [
            .. worstFirst.UnorderedItems.Select(each => each.Element.Patch).OrderBy(patch => patch.Surface),
        ];
        return isFull || idleLevels >= MostIdleLevels ? null : layout with { Patches = patches };
    }

    /// <summary>A patch with the errors that a cut across u and across v would lower.</summary>
    private sealed record Blamed(Patch Patch, double InU, double InV)
    {
        public double Sum => InU + InV;
    }
}
