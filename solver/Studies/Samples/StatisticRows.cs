namespace SurfaceModes.Studies;

/// <summary>Tells the statistics in a table of sizes from its particles, by their numbers and not by words.</summary>
/// <remarks>
/// A row is a statistic if its numbers are one of the particles above it, and chance does not explain that: the row
/// is set apart by a gap or a label of another form, or it has too many digits right. Where chance may explain it, the
/// table is refused, unless the row's number or the table's other repeats speak for a particle.
/// </remarks>
internal sealed class StatisticRows
{
    // Empirical: a mean with one decimal, in two columns of a usual sample, is under it.
    private const double BeyondChance = 1e-3;

    // So many rows may close a table.
    private const int LongestBlock = 30;

    // So many rows at each end are searched for a mean that no block of known statistics holds.
    private const int LongestMargin = 10;

    // Further up, subtotals are sought of at most so many rows, which bounds the work.
    private const int LargestGroup = 2000;

    // Of fewer rows, a round number is too often the mean or the sum.
    private const int LeastForDoubt = 3;

    private const string Mend = "Delete it if it is no particle, and otherwise move it up among the others.";

    private readonly SizeRow[] rows;
    private readonly int sizeCount;
    private readonly List<SizeRow> particles = [];
    private readonly HashSet<(int Place, string Form)> forms = [];
    private int groupStart;

    /// <exception cref="InputException">A row may be either.</exception>
    public StatisticRows(SizeRow[] rows, int sizeCount)
    {
        this.rows = rows;
        this.sizeCount = sizeCount;
        int next = 0;
        while (next < rows.Length)
        {
            int taken = TakeBlockAt(next);
            if (taken == 0)
                AddParticle(rows[next]);
            else
                groupStart = particles.Count;
            next += Math.Max(taken, 1);
        }

        TakeStrays();
        RefuseMeansAtTheEnds();
        DoubtLastRows();
    }

    /// <summary>Why each statistic is left out, as a clause, by its line.</summary>
    public Dictionary<int, string> LeftOut { get; } = [];

    /// <summary>Why a row that is kept may be no particle, as a clause, by its line.</summary>
    public Dictionary<int, string> Doubts { get; } = [];

    private static InputException Ambiguous(SizeRow row, FoundStatistic found) =>
        row.Text.Error($"this row may be a particle, or the {found.Name} of the rows above it. {Mend}");

    private static InputException AmbiguousMean(SizeRow row) =>
        row.Text.Error($"this row may be a particle, or the mean of other rows. {Mend}");

    private void AddParticle(SizeRow row)
    {
        particles.Add(row);
        forms.UnionWith(row.Forms.Index());
    }

    // A row's label of a form that no particle has had. One that the next row repeats starts a group of particles.
    private string? OddLabelAt(int index)
    {
        var row = rows[index];
        bool IsOdd(int place) =>
            !forms.Contains((place, row.Forms[place]))
            && (row.Labels[place] == "" || rows.ElementAtOrDefault(index + 1)?.Labels[place] != row.Labels[place]);
        return Enumerable.Range(0, row.Labels.Length).Where(IsOdd).Select(place => row.Labels[place]).Max();
    }

    private bool IsSetApart(int index) =>
        OddLabelAt(index) is not null || (rows[index].FollowsGap && !rows[index].IsNumbered);

    /// <returns>How many rows of statistics start there.</returns>
    private int TakeBlockAt(int start)
    {
        bool isNearEnd = rows.Length - start <= LongestBlock;
        bool isSetApart = IsSetApart(start);
        if (particles.Count == 0 || !(isNearEnd || isSetApart))
            return 0;

        Population[] populations =
        [
            .. ((int[])[0, groupStart])
                .Distinct()
                .Where(first => isNearEnd || particles.Count - first <= LargestGroup)
                .Select(first => new Population(particles[first..], sizeCount)),
        ];
        var block = BlockAt(start, populations, isSetApart);
        if (block.Length == 0)
        {
            if (isNearEnd && isSetApart && !rows[start].IsNumbered)
                RefuseUnknownStatistic(start, populations[0]);

            bool IsMeanOf(Population population) => population.MatchMean(rows[start]) is { Chance: <= BeyondChance };
            if (rows[start] is { FollowsGap: true, IsNumbered: false } && populations.Any(IsMeanOf))
                throw AmbiguousMean(rows[start]);
            return 0;
        }

        bool areStatistics = isSetApart
            ? AreStatisticsApart(start, block, populations[0])
            : AreStatisticsAmongParticles(start, block, populations[0]);
        if (!areStatistics)
            return 0;

        // Sizes that were chosen, and not measured, add up far more often than by chance.
        bool followsParticle = groupStart < particles.Count;
        if (!isSetApart && followsParticle && block is [{ Name: ColumnStatistics.Sum } sum])
            throw Ambiguous(rows[start], sum);

        // An unknown statistic, such as a variance, would pass for a particle.
        int end = start + block.Length;
        bool isLoose = end < rows.Length && rows.Length - end <= LongestBlock && !rows[end].FollowsGap;
        if (isLoose && rows[end].Forms.All(form => form == ""))
            throw rows[end].Text.Error($"this row follows statistics, and is none that is known. {Mend}");

        foreach (var (offset, found) in block.Index())
            LeaveOut(rows[start + offset], OddLabelAt(start + offset), found);
        return block.Length;
    }

    // Taken for a particle, it would spoil the statistics under it, and they would pass for particles too.
    private void RefuseUnknownStatistic(int start, Population population)
    {
        var under = rows[(start + 1)..].Select(row => population.Match(row, isSetApart: true));
        if (
            under.Any(found =>
                found is { IsInEveryColumn: true, LooksComputed: true, IsByRank: false, Chance: <= BeyondChance }
            )
        )
        {
            throw rows[start]
                .Text.Error($"the statistics under this row do not count it, and it is none that is known. {Mend}");
        }
    }

    // The rows from there on that are statistics, and the oddly labelled ones among them, which are null.
    private FoundStatistic?[] BlockAt(int start, Population[] populations, bool isSetApart)
    {
        List<FoundStatistic?> block = [];
        for (int index = start; index < Math.Min(rows.Length, start + LongestBlock); index++)
        {
            var row = rows[index];
            bool isLabelled = OddLabelAt(index) is not (null or "");
            bool isLikeParticles = !IsSetApart(index) && row.Forms.Any(form => form != "");
            if (isSetApart && isLikeParticles && (block.Count == 0 || OddLabelAt(start) is not null))
                break;

            var found = populations
                .Select(population => population.Match(row, isSetApart || IsSetApart(index)))
                .FirstOrDefault(match => match is not null && (match.IsInEveryColumn || isLabelled));
            if (found is null && !(isLabelled && (block.Count > 0 || LabelsHaveAForm())))
                break;
            block.Add(found);
        }

        return block.Any(found => found is not null) ? [.. block] : [];
    }

    // Where each particle has a name of its own, a new name says little.
    private bool LabelsHaveAForm() =>
        forms.CountBy(form => form.Place).All(own => own.Value <= 1 + particles.Count / 4);

    private bool AreStatisticsApart(int start, FoundStatistic?[] block, Population population)
    {
        var row = rows[start];
        if (block[0] is not { } first)
        {
            // It may be a particle with a remark, whose statistics follow.
            bool isRemark = row.IsNumbered || row.Number is null && AreAlsoStatisticsWith(start, block.Length);
            return !isRemark && block.Any(found => found is { IsByRank: false });
        }

        bool isLabelled = OddLabelAt(start) is not null;
        bool closes = start + block.Length == rows.Length;
        bool isClear = ChanceOf(block) <= BeyondChance && block.Any(found => found is { IsByRank: false });
        if (!isLabelled || !LabelsHaveAForm() || row.IsNumbered)
        {
            if (particles.Count == 1 || !(closes || isClear))
                return false;
            if (first.IsByRank && block.Length > 1 && isLabelled && !isClear)
                throw Ambiguous(row, first);
        }

        // A remark or a free name does not set a lone row apart from a particle that happens to tie.
        bool mayTie = first.IsByRank && (row.IsNumbered || !LabelsHaveAForm());
        if (mayTie && block.Length == 1)
            return AreStatisticsAmongParticles(start, block, population);
        if (mayTie && isLabelled && AreAlsoStatisticsWith(start, block.Length) && first.Name is not "minimum")
            throw Ambiguous(row, first);
        return first.IsInEveryColumn || block.Length > 1 ? true : throw Ambiguous(row, first);
    }

    private bool AreStatisticsAmongParticles(int start, FoundStatistic?[] block, Population population)
    {
        if (block[0] is not { } first || particles.Count == 1)
            return false;

        var row = rows[start];
        bool closes = start + block.Length == rows.Length;
        bool isComputed = block.Any(found => found is { LooksComputed: true, IsByRank: false });
        bool isBeyondChance = ChanceOf(block) <= BeyondChance;
        if (!closes)
            return isComputed && ChanceOf(block) <= BeyondChance * BeyondChance && !first.IsByRank;

        // The statistics start where the table shows that they do.
        if (Enumerable.Range(start + 1, block.Length - 1).Any(IsSetApart))
            return first is { LooksComputed: true, Chance: <= BeyondChance };

        if (block.Length > 1 && isBeyondChance && block.Any(found => found is { IsByRank: false }))
        {
            bool mayBeParticle = first.IsByRank && AreAlsoStatisticsWith(start, block.Length);
            return mayBeParticle || (row.IsNumbered && !isComputed) ? throw Ambiguous(row, first) : true;
        }

        if (!first.IsByRank && isBeyondChance && !row.IsNumbered && (isComputed || !population.Holds(row)))
            return true;

        // Too many particles are some percentile.
        bool isTelling = !ColumnStatistics.IsPercentile(first.Name) || first.LooksComputed || isBeyondChance;
        if (!isTelling || (particles.Count < LeastForDoubt && !isBeyondChance))
            return false;

        bool isUsualRepeat = population.Holds(row) && population.HasRepeats;
        bool isNextParticle = row.IsNumbered && !(isComputed && isBeyondChance);
        if (!isUsualRepeat && !isNextParticle)
            throw Ambiguous(row, first);
        Doubts[row.Text.Line] = $"it equals the {first.Name} of the rows above it";
        return false;
    }

    // Each statistic counts once, since particles that tie come in runs.
    private static double ChanceOf(FoundStatistic?[] block) =>
        block.OfType<FoundStatistic>().DistinctBy(found => found.Name).Aggregate(1.0, (all, one) => all * one.Chance);

    // Whether the rest of a block would be as many statistics if its first row were a particle.
    private bool AreAlsoStatisticsWith(int start, int length)
    {
        int Count(Population population) =>
            rows[(start + 1)..(start + length)].Count(row => population.Match(row, isSetApart: true) is not null);
        return Count(new([.. particles, rows[start]], sizeCount)) >= Count(new(particles, sizeCount));
    }

    // Statistics may also stand over the particles or between them, where only a label shows them.
    private void TakeStrays()
    {
        if (particles is not [{ Labels.Length: > 0 }, _, _, ..])
            return;

        static string Pattern(SizeRow row) =>
            row.Number is null ? row.Forms[0]
            : row.IsNumbered ? "numbered"
            : "";
        var usual = particles.CountBy(Pattern).MaxBy(pattern => pattern.Value);
        string form = particles[0].Number is null ? usual.Key : "numbered";
        var byForm = particles.ToLookup(row => Pattern(row) == form);
        if (byForm[true].Count() < 2)
            return;

        var population = new Population([.. byForm[true]], sizeCount);
        var uses = particles.CountBy(row => row.Labels[0]).ToDictionary();
        foreach (var row in byForm[false].Where(row => row.Number is not null || uses[row.Labels[0]] == 1))
        {
            string label = row.Number ?? row.Labels[0];
            var found = population.Match(row, isSetApart: true);
            if (found is { IsInEveryColumn: true } && (row.Number is not null || !population.Holds(row)))
            {
                LeaveOut(row, label, found);
            }
            else if (row.Number is not null)
            {
                throw row.Text.Error(
                    "this row lacks the number that the others have, and is no statistic of them. "
                        + "Number it if it is a particle, and otherwise delete it."
                );
            }
            else if (found is not null || particles.TakeLast(2).Contains(row))
            {
                Doubts[row.Text.Line] = $"its label {InputException.Quote(label)} is unlike the others";
            }
        }
    }

    // Whatever else stands in a block of statistics, and however it is rounded, its mean gives it away.
    private void RefuseMeansAtTheEnds()
    {
        SizeRow[] kept = [.. particles.Where(row => !LeftOut.ContainsKey(row.Text.Line))];
        for (int count = 1; count <= Math.Min(LongestMargin, kept.Length - LeastForDoubt); count++)
        {
            RefuseMeanIn(kept[^count..], kept[..^count], isApart: count == 1 || kept[^count].FollowsGap);
            RefuseMeanIn(kept[..count], kept[count..], isApart: kept[count].FollowsGap);
        }
    }

    // Of so many rows one may tie with the mean, so its place, its digits or a neighbour must speak against it too.
    private void RefuseMeanIn(SizeRow[] margin, SizeRow[] others, bool isApart)
    {
        var population = new Population(others, sizeCount);
        bool isSuspect = isApart || margin.Any(population.IsFarFrom);
        foreach (var row in margin.Where(row => !Doubts.ContainsKey(row.Text.Line)))
        {
            var mean = population.MatchMean(row);
            if (mean is { Chance: <= BeyondChance } && (mean.LooksComputed || (isSuspect && !row.IsNumbered)))
                throw AmbiguousMean(row);
        }
    }

    // A deviation is no statistic of the table any more once a row has been edited, and is still no particle.
    private void DoubtLastRows()
    {
        int first = Math.Max(LeastForDoubt, particles.Count - LeastForDoubt);
        if (first >= particles.Count)
            return;

        double? Least(int size) => particles.Take(first).Min(row => row.Values[size]?.Scaled);
        bool IsTiny(SizeRow row) =>
            Enumerable.Range(0, sizeCount).All(size => row.Values[size]?.Scaled < Least(size) / 2);
        foreach (var row in particles.Skip(first).Where(row => IsTiny(row) && !LeftOut.ContainsKey(row.Text.Line)))
            Doubts[row.Text.Line] = "it is under half the size of the rows above it, as a deviation would be";
    }

    private void LeaveOut(SizeRow row, string? label, FoundStatistic? found)
    {
        string subject = string.IsNullOrEmpty(label) ? "it" : InputException.Quote(label);
        LeftOut[row.Text.Line] = found is null
            ? $"{subject} stands among the statistics, and is labelled as no particle is"
            : $"{subject} is a statistic, the {found.Name} of the particles";
    }
}
