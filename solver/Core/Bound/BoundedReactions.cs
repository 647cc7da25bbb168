namespace SurfaceModes;

/// <summary>A matrix of reactions, such as a polarizability, with the error that each entry may have.</summary>
/// <param name="Floors">The part of each error that no higher degree lowers.</param>
/// <param name="IsBound">False if the errors are only estimates.</param>
internal sealed record BoundedReactions(Complex[,] Values, double[,] Errors, double[,] Floors, bool IsBound)
{
    /// <summary>The permittivity that was asked for, if a body takes it.</summary>
    public Complex? At { get; init; }

    /// <summary>The errors on the diagonal, by the residuals that they come from, if the method can use that.</summary>
    public ErrorCause[] Causes { get; init; } = [];

    /// <summary>
    /// The most that √∫ |∇δ|² dV is over the bodies, where δ is a source's potential less the one that was meant.
    /// The errors are those for the sources as they were solved.
    /// </summary>
    public double SourceError { get; init; }

    public int Count => Values.GetLength(0);

    /// <summary>The Frobenius norm of the errors, over that of the values.</summary>
    public double RelativeError => Relative(Errors);

    /// <summary>The causes, scaled to add up to the relative error.</summary>
    public IEnumerable<ErrorCause> RelativeCauses
    {
        get
        {
            double sum = Causes.Sum(cause => cause.Error);
            return sum > 0 ? Causes.Select(cause => cause.Times(RelativeError / sum)) : [];
        }
    }

    public double RelativeFloor => Relative(Floors);

    public static BoundedReactions Zero(int count) =>
        new(new Complex[count, count], new double[count, count], new double[count, count], IsBound: true);

    public static Complex[,] MatrixOf(ComplexTensor tensor)
    {
        var matrix = new Complex[3, 3];
        for (int entry = 0; entry < 9; entry++)
            matrix[entry / 3, entry % 3] = tensor[entry / 3, entry % 3];
        return matrix;
    }

    public ComplexTensor ToTensor() => ComplexTensor.Of((i, j) => Values[i, j]);

    /// <summary>The errors of other values of the same reactions, by the triangle inequality.</summary>
    /// <param name="share">The part of their distance that is in doubt.</param>
    public BoundedReactions About(Complex[,] others, double share = 1)
    {
        var errors = new double[Count, Count];
        for (int a = 0; a < Count; a++)
        {
            for (int b = 0; b < Count; b++)
                errors[a, b] = Errors[a, b] + share * (others[a, b] - Values[a, b]).Magnitude;
        }

        return this with
        {
            Values = others,
            Errors = errors,
        };
    }

    /// <summary>These with a sector's part added.</summary>
    /// <param name="shares">A row for each source, with how much of each of the sector's trials it drives.</param>
    /// <param name="unit">The sector's unit of volume.</param>
    public BoundedReactions Plus(BoundedReactions sector, RealMatrix shares, double unit)
    {
        var values = (Complex[,])Values.Clone();
        var errors = (double[,])Errors.Clone();
        var floors = (double[,])Floors.Clone();
        List<(int Source, int Trial, double Share)> driven = [];
        for (int entry = 0; entry < Count * sector.Count; entry++)
        {
            var (source, trial) = Math.DivRem(entry, sector.Count);
            if (shares[source, trial] != 0)
                driven.Add((source, trial, shares[source, trial]));
        }

        foreach (var (a, first, ofFirst) in driven)
        {
            foreach (var (b, second, ofSecond) in driven)
            {
                double weight = unit * ofFirst * ofSecond;
                values[a, b] += weight * sector.Values[first, second];
                errors[a, b] += Math.Abs(weight) * sector.Errors[first, second];
                floors[a, b] += Math.Abs(weight) * sector.Floors[first, second];
            }
        }

        double WeightOf(int trial) =>
            unit * driven.Where(each => each.Trial == trial).Sum(each => each.Share * each.Share);
        return new(values, errors, floors, IsBound && sector.IsBound)
        {
            Causes = [.. Causes, .. sector.Causes.Select((cause, trial) => cause.Times(WeightOf(trial)))],
        };
    }

    // No square may overflow, in any unit of length.
    private double Relative(double[,] sizes)
    {
        double ofSizes = 0;
        double ofValues = 0;
        for (int entry = 0; entry < Count * Count; entry++)
        {
            ofSizes = double.Hypot(ofSizes, sizes[entry / Count, entry % Count]);
            ofValues = double.Hypot(ofValues, Values[entry / Count, entry % Count].Magnitude);
        }

        return ofSizes == 0 ? 0 : ofSizes / ofValues;
    }
}
