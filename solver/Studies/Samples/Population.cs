namespace SurfaceModes.Studies;

/// <summary>A statistic that a row is in each of its sizes.</summary>
/// <param name="IsInEveryColumn">Whether its other numbers are that statistic too.</param>
/// <param name="Chance">Roughly how likely a particle is to have those digits.</param>
/// <param name="LooksComputed">Whether it has more decimals than the particles, or lies outside their range.</param>
internal sealed record FoundStatistic(string Name, bool IsInEveryColumn, double Chance, bool LooksComputed)
{
    public bool IsByRank => ColumnStatistics.IsByRank(Name);
}

/// <summary>Rows that are taken for particles, of which another row may be a statistic.</summary>
/// <param name="sizeCount">How many of a row's first values are sizes.</param>
internal sealed class Population(IReadOnlyList<SizeRow> rows, int sizeCount)
{
    private readonly Dictionary<int, ColumnStatistics?> columns = [];

    /// <summary>Whether two of its rows have the same sizes.</summary>
    public bool HasRepeats => rows.DistinctBy(SizesOf).Count() < rows.Count;

    public bool Holds(SizeRow row) => rows.Any(other => SizesOf(other) == SizesOf(row));

    /// <summary>Null if the row's sizes are not all the same statistic.</summary>
    public FoundStatistic? Match(SizeRow row, bool isSetApart)
    {
        var cells =
            from place in Enumerable.Range(0, row.Values.Length)
            where row.Values[place] is not null && ColumnAt(place) is not null
            select (IsSize: place < sizeCount, Column: ColumnAt(place), Number: row.Values[place].GetValueOrDefault());

        string[]? inAll = null;
        string[] inSizes = [];
        foreach (var (isSize, column, number) in cells)
        {
            var names = column.NamesOf(number, isSetApart);
            inAll = [.. inAll?.Intersect(names) ?? names];
            inSizes = isSize ? inAll : inSizes;
            if (inSizes.Length == 0)
                return null;
        }

        if (inAll is null)
            return null;

        double chance = cells.Aggregate(1.0, (product, cell) => product * cell.Column.ChanceOf(cell.Number));
        bool looksComputed = cells.Any(cell =>
            cell.IsSize && (cell.Column.IsCoarserThan(cell.Number) || !cell.Column.Spans(cell.Number))
        );
        return new(inAll.FirstOrDefault(inSizes[0]), inAll.Length > 0, chance, looksComputed);
    }

    /// <summary>Null unless the row's sizes are the mean. Its other columns may be ratios of means, or stale.</summary>
    public FoundStatistic? MatchMean(SizeRow row) =>
        Match(row with { Values = row.Values[..sizeCount] }, isSetApart: true) is { Name: ColumnStatistics.Mean } mean
            ? mean
            : null;

    /// <summary>Whether one of a row's sizes is far from all of these rows', as a variance or a count is.</summary>
    public bool IsFarFrom(SizeRow row) =>
        Enumerable
            .Range(0, sizeCount)
            .Any(size => row.Values[size] is { } own && ColumnAt(size)?.IsFarFrom(own) is true);

    private (double?, double?) SizesOf(SizeRow row) => (row.Values[0]?.Scaled, row.Values[sizeCount - 1]?.Scaled);

    private ColumnStatistics? ColumnAt(int place)
    {
        if (columns.TryGetValue(place, out var known))
            return known;

        PrintedNumber[] numbers = [.. rows.Select(row => row.Values[place]).OfType<PrintedNumber>()];
        return columns[place] = numbers.Length == 0 ? null : new(numbers);
    }
}
