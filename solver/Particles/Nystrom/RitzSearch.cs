using System.Collections.Concurrent;

namespace SurfaceModes;

/// <summary>An eigenvalue L of one order's operator, or of its projection on a Krylov space.</summary>
/// <param name="Strength">Its residue in α, over the volume.</param>
/// <param name="RitzResidual">
/// If it is from a subspace, how much of its eigenvector the operator sends out of that. L may be off by about so much.
/// </param>
internal sealed record RitzValue(Complex Depolarization, double Strength, double RitzResidual = 0)
{
    private const double SettledResidual = 1e-10;

    /// <summary>Computes its charge, if it is driven.</summary>
    public Func<Complex[]> Vector { get; init; } = () => [];

    public bool IsSettled => RitzResidual <= SettledResidual;
}

/// <summary>
/// Finds the eigenvalues of ½ − K* in one order as Ritz values: those of the operator on the Krylov space that the
/// solutions in a uniform field have already built.
/// </summary>
internal sealed class RitzSearch
{
    // Empirical: the first subspace, and the share of the unknowns beyond which the whole eigen-problem is as quick.
    private const int FirstSize = 32;
    private const double LargestShare = 0.6;

    // A subspace of this size takes seconds, and the next would take a minute.
    private const int LastSize = 813;

    private readonly DipoleOrder order;
    private readonly double[] readout;
    private readonly double volume;
    private readonly KrylovSpace space;
    private readonly int unknowns;
    private readonly Lazy<RitzValue[]> driven;
    private readonly ConcurrentDictionary<int, RitzValue[]> polesBySize = new();

    /// <param name="volume">In units of the arrangement's scale.</param>
    public RitzSearch(DipoleOrder order, double volume)
    {
        var system = order.Driven;
        this.order = order;
        this.volume = volume;
        unknowns = system.Operator.Rows;
        space = system.SpaceOf(0);
        readout = system.Readouts[0][..unknowns].ToArray();
        double[] drive = system.Drives[0][..unknowns].ToArray();
        driven = new(() => PolesOf(system.Operator.ToMatrix(), drive, readout, ritzResidual: 0, vector => vector));
    }

    public int Nodes => order.Whole.Operator.Rows;

    /// <summary>Every eigenvalue but those that a mirror keeps dark. The cost grows as the cube of the nodes.</summary>
    public RitzValue[] DrivenPoles => driven.Value;

    /// <summary>The eigenvalues of an operator that no uniform field drives.</summary>
    public static IEnumerable<RitzValue> DarkPolesOf(IOperator matrix) =>
        new Eigensystem(matrix.ToMatrix()).Values.Select(value => new RitzValue(value, Strength: 0));

    public RitzValue[] AllPoles() =>
        order.Half is { } half
            ? [.. DrivenPoles, .. DarkPolesOf(half.Other.Fold(order.Whole.Operator.ToMatrix()))]
            : DrivenPoles;

    public IEnumerable<RitzValue> PolesThatMatter(Func<RitzValue, bool> matters) => Settling(matters).Where(matters);

    /// <summary>All poles of the least subspace that settles those that matter, or else of the largest.</summary>
    public RitzValue[] Settling(Func<RitzValue, bool> matters)
    {
        for (int size = FirstSize; size < LargestShare * unknowns; size = size / 2 * 3)
        {
            var poles = polesBySize.GetOrAdd(size, PolesOfSubspace);
            if (size >= LastSize || poles.Where(matters).All(pole => pole.IsSettled))
                return poles;
        }

        return DrivenPoles;
    }

    private RitzValue[] PolesOfSubspace(int size)
    {
        var (projected, ritzResidual) = space.Projected(size);
        double[] start = new double[projected.Rows];
        start[0] = space.StartLength;
        return PolesOf(projected, start, space.ValuesOf(readout, projected.Rows), ritzResidual, space.VectorOf);
    }

    /// <param name="ritzResidual">How much of the last vector the operator sends out of the subspace.</param>
    /// <param name="toCharge">Takes a vector of that system to a charge.</param>
    private RitzValue[] PolesOf(
        RealMatrix system,
        double[] start,
        double[] dipoleOf,
        double ritzResidual,
        Func<Complex[], Complex[]> toCharge
    )
    {
        var drive = DipoleOrder.AlongZ(start);
        var expansion = new PoleExpansion(new(system, drive, DipoleOrder.AlongZ(dipoleOf), volume));
        var sentOut = expansion.OnVectors(DipoleOrder.AlongZ([.. new double[system.Rows - 1], ritzResidual]));
        double ResidualOf(Pole pole) => sentOut[pole.Index].Length / expansion.LengthOf(pole.Index);
        RitzValue ValueOf(Pole pole) =>
            new(pole.Depolarization, pole.Trace / volume, ResidualOf(pole))
            {
                Vector = () => toCharge(expansion.VectorOf(pole.Index)),
            };
        return Array.ConvertAll(expansion.Poles, ValueOf);
    }
}
