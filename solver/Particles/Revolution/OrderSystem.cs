using System.Collections.Concurrent;

namespace SurfaceModes;

/// <summary>One eigenvalue L of one order.</summary>
/// <param name="Strength">Its residue in α, over the volume.</param>
/// <param name="Leak">
/// If it is from a subspace, how much of its eigenvector the operator sends out of that. L may be off by about so much.
/// </param>
internal sealed record OrderPole(Complex Depolarization, double Strength, double Leak = 0)
{
    private const double SettledLeak = 1e-10;

    public bool IsSettled => Leak <= SettledLeak;
}

/// <summary>
/// The equation (½ − K* + 1/(ε − 1))·σ = n·E for order 0, with the field along the axis, or for order 1, with the field
/// across it. Lengths are in units of the profile's scale.
/// </summary>
internal sealed class OrderSystem
{
    // Empirical: the first subspace, and the share of the unknowns beyond which the whole eigen-problem is as quick.
    private const int FirstSize = 32;
    private const double LargestShare = 0.6;

    // A subspace of this size takes seconds, and the next would take a minute.
    private const int LastSize = 813;

    private readonly double[] readout;
    private readonly double volume;
    private readonly KrylovSpace space;
    private readonly int unknowns;
    private readonly Lazy<OrderPole[]> driven;
    private readonly ConcurrentDictionary<int, OrderPole[]> polesBySize = new();

    /// <param name="space">That of the matrix and the drive.</param>
    public OrderSystem(IOperator matrix, KrylovSpace space, double[] drive, double[] readout, double volume)
    {
        this.space = space;
        this.readout = readout;
        this.volume = volume;
        Operator = matrix;
        unknowns = matrix.Rows;
        driven = new(() => PolesOf(matrix.ToMatrix(), drive, readout, leak: 0));
    }

    /// <summary>On all the nodes, even if only a half is solved.</summary>
    public IOperator Operator { get; private init; }

    public int Nodes => Operator.Rows;

    /// <summary>Every eigenvalue but those that a mirror keeps dark. The cost grows as the cube of the nodes.</summary>
    public OrderPole[] DrivenPoles => driven.Value;

    // Null if all the nodes are solved.
    private MirrorHalf? Half { get; init; }

    public static OrderSystem Of(NodeGrid grid, int order, RealMatrix matrix, double volume)
    {
        var half = MirrorHalf.DrivenIn(grid, order);
        var solved = half?.Fold(matrix) ?? matrix;
        double[] Solved(double[] onNodes) => half?.Fold(onNodes) ?? onNodes;
        double[] drive = Solved(grid.Drive(order));
        return new(solved, new(solved, drive), drive, Solved(grid.Readout(order)), volume)
        {
            Operator = matrix,
            Half = half,
        };
    }

    /// <summary>The eigenvalues of an operator that no uniform field drives.</summary>
    public static IEnumerable<OrderPole> DarkPolesOf(IOperator matrix) =>
        new Eigensystem(matrix.ToMatrix()).Values.Select(value => new OrderPole(value, Strength: 0));

    /// <summary>Every eigenvalue.</summary>
    public OrderPole[] AllPoles() =>
        Half is null ? DrivenPoles : [.. DrivenPoles, .. DarkPolesOf(Half.Other.Fold(Operator.ToMatrix()))];

    /// <summary>The polarizability along the field.</summary>
    public Complex Polarizability(Complex permittivity)
    {
        var coordinates = Solve(permittivity);
        double[] dipoles = space.ValuesOf(readout, coordinates.Length);
        return coordinates.Zip(dipoles, (share, dipole) => share * dipole).Aggregate(Complex.Zero, Complex.Add);
    }

    /// <summary>The nodes' charges in a unit field.</summary>
    public Complex[] Charges(Complex permittivity)
    {
        var solved = space.VectorOf(Solve(permittivity));
        return Half?.Unfold(solved) ?? solved;
    }

    /// <summary>
    /// The poles that matter, from the least subspace that settles them all, or else from the largest.
    /// </summary>
    public IEnumerable<OrderPole> PolesThatMatter(Func<OrderPole, bool> matters)
    {
        for (int size = FirstSize; size < LargestShare * unknowns; size = size / 2 * 3)
        {
            var poles = polesBySize.GetOrAdd(size, PolesOfSubspace);
            if (size >= LastSize || poles.Where(matters).All(pole => pole.IsSettled))
                return poles.Where(matters);
        }

        return DrivenPoles.Where(matters);
    }

    private Complex[] Solve(Complex permittivity)
    {
        // The medium itself scatters nothing.
        if (permittivity == 1)
            return [];
        var coordinates = space.Solve(1 / (permittivity - 1));
        OffResonance.Require(coordinates, space.StartLength, permittivity);
        return coordinates;
    }

    private OrderPole[] PolesOfSubspace(int size)
    {
        var (projected, leak) = space.Projected(size);
        double[] start = new double[projected.Rows];
        start[0] = space.StartLength;
        return PolesOf(projected, start, space.ValuesOf(readout, projected.Rows), leak);
    }

    // A pole's residue is the dipole of its eigenvector, times that vector's share in the drive.
    private OrderPole[] PolesOf(RealMatrix system, double[] start, double[] dipoleOf, double leak)
    {
        int size = system.Rows;
        var eigen = new Eigensystem(system);
        var shares = LinearSystem.Solve(eigen.Vectors, RealMatrix.Of(size, 1, (i, _) => start[i])).Transpose();
        var dipoles = RealMatrix.Of(1, size, (_, j) => dipoleOf[j]).TimesTransposed(eigen.VectorRows);
        double[] squares =
        [
            .. Enumerable.Range(0, size).Select(k => Simd.Dot(eigen.VectorRows[k], eigen.VectorRows[k])),
        ];
        OrderPole PoleOf(Complex value, int k)
        {
            var residue = eigen.OnVector(dipoles[0], k) * eigen.ShareOf(shares[0], k);
            double last = eigen.OnVector(eigen.Vectors[size - 1], k).Magnitude;
            return new(value, residue.Real / volume, leak * last / Math.Sqrt(squares[k]));
        }

        return [.. eigen.Values.Select(PoleOf)];
    }
}
