namespace SurfaceModes;

/// <summary>
/// The space of b, Ab, A²b and so on, by Arnoldi's iteration. One space solves (A + shift)·x = b for every shift. It
/// grows as it is needed, and no result depends on how far it had grown before. Safe to share between threads.
/// </summary>
internal sealed class KrylovSpace
{
    private readonly IOperator matrix;
    private readonly Arnoldi own;

    // The iterations that take their steps together. It is also their lock.
    private readonly Arnoldi[] team;

    /// <summary>Starts the space from a vector that is not zero.</summary>
    public KrylovSpace(IOperator matrix, double[] start)
        : this(matrix, [new Arnoldi(start, dropped: [])], member: 0) { }

    private KrylovSpace(IOperator matrix, Arnoldi[] team, int member)
    {
        this.matrix = matrix;
        this.team = team;
        own = team[member];
    }

    /// <summary>The length of b.</summary>
    public double StartLength => own.StartLength;

    /// <summary>Spaces that grow in step, so that one reading of a large matrix serves them all.</summary>
    /// <param name="dropped">For each, the rows and columns that its own operator lacks. The default is none.</param>
    public static KrylovSpace[] Together(IOperator matrix, IEnumerable<double[]> starts, Range[][]? dropped = null)
    {
        Arnoldi[] team = [.. starts.Select((start, member) => new Arnoldi(start, dropped?[member] ?? []))];
        return [.. team.Select((_, member) => new KrylovSpace(matrix, team, member))];
    }

    /// <summary>The coordinates of x in this space. Those of a singular system are huge, or not finite.</summary>
    /// <param name="residual">What may be left of b, as a share of it.</param>
    /// <exception cref="ArithmeticException">The iteration does not end.</exception>
    public Complex[] Solve(Complex shift, double residual = LeastResidual.RoundOff)
    {
        var perLength = new ShiftedHessenberg(Column, shift).Solve(residual, matrix.Rows);
        return Array.ConvertAll(perLength, entry => StartLength * entry);
    }

    /// <summary>One of the vectors that a solution has used.</summary>
    public ReadOnlySpan<double> Vector(int index)
    {
        lock (team)
            return own.Basis[index][0];
    }

    /// <summary>The vector that has these coordinates.</summary>
    public Complex[] VectorOf(Complex[] coordinates)
    {
        using var parts = RealMatrix.Rent(2, matrix.Rows);
        foreach (var (weight, row) in coordinates.Zip(Basis(coordinates.Length)))
        {
            Simd.AddScaled(parts[0], weight.Real, row[0]);
            Simd.AddScaled(parts[1], weight.Imaginary, row[0]);
        }

        return parts.Combine([1, Complex.ImaginaryOne]);
    }

    /// <summary>A linear form's values on the first vectors of the space.</summary>
    public double[] ValuesOf(double[] form, int size)
    {
        double[] padded = new double[Simd.Padded(matrix.Rows)];
        form.CopyTo(padded, 0);
        return [.. Basis(size).Select(row => Simd.Dot(padded, row[0]))];
    }

    /// <summary>A on the first vectors of the space, or on all if there are fewer.</summary>
    /// <returns>That matrix, and how much of the last vector A sends out of the space.</returns>
    public (RealMatrix Matrix, double RitzResidual) Projected(int size)
    {
        double[][] used =
        [
            .. Enumerable.Range(0, size).Select(Column).TakeWhile(column => column is not null).OfType<double[]>(),
        ];
        var projected = RealMatrix.Of(used.Length, used.Length, (i, j) => i <= j + 1 ? used[j][i] : 0);
        return (projected, used[^1][used.Length]);
    }

    private List<RealMatrix> Basis(int size)
    {
        lock (team)
            return [.. Enumerable.Range(0, size).Select(index => own.Basis[index])];
    }

    // Null once A sends nothing out of the space.
    private double[]? Column(int j)
    {
        lock (team)
        {
            while (own.Columns.Count <= j && !own.IsClosed)
                Grow();
            return j < own.Columns.Count ? own.Columns[j] : null;
        }
    }

    private void Grow()
    {
        var open = Array.FindAll(team, member => !member.IsClosed);
        using var newest = RealMatrix.RentUnfilled(open.Length, matrix.Rows);
        for (int k = 0; k < open.Length; k++)
            open[k].Basis[open[k].Basis.Count - 1][0].CopyTo(newest[k]);

        var images = matrix.Apply(newest);
        for (int k = 0; k < open.Length; k++)
            open[k].Grow(images[k]);
    }
}
