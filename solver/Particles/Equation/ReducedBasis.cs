namespace SurfaceModes;

/// <summary>
/// The equations of unequal materials on the span of the solutions found so far, surface by surface. Along a spectrum,
/// a few of those hold all the others. Every answer is checked by its residual in the whole system.
/// </summary>
/// <param name="direct">½ − K* between the surfaces.</param>
/// <param name="images">−K* from their images in a conductor's place, to be scaled by the reflection.</param>
/// <param name="unknowns">Those of each surface.</param>
/// <param name="residual">What an answer may leave of the right-hand side.</param>
internal sealed class ReducedBasis(
    IOperator direct,
    IOperator images,
    Range[] unknowns,
    double[] drive,
    double residual
)
{
    /// <summary>The least residual that round-off lets it reach.</summary>
    public const double LeastResidual = 3e-13;

    // A part of a solution adds to the span if it is over this share of the residual.
    private const double Dependent = 0.03;

    // Empirical: beyond this size, the whole system is as quick.
    private const int MostVectors = 96;

    private readonly KrylovBasis span = new(direct.Rows);

    // Each vector of the span lies on one surface.
    private readonly List<int> surfaceOf = [];
    private Projection? projection;

    /// <summary>Adds a solution's parts on each surface to the span.</summary>
    public void Learn(Complex[] solution, int surfaces)
    {
        if (span.Count + 2 * surfaces > MostVectors)
            return;

        double length = Math.Sqrt(solution.Sum(entry => Math.Pow(entry.Magnitude, 2)));
        for (int surface = 0; surface < surfaces; surface++)
        {
            Append(surface, i => solution[i].Real / length);
            Append(surface, i => solution[i].Imaginary / length);
        }

        projection = span.Count == 0 ? null : Project();
    }

    /// <summary>The solution, or null if the span does not hold it.</summary>
    /// <param name="weights">Of each surface, as in <see cref="CoupledSystem"/>.</param>
    public Complex[]? Solve((Complex OfCharge, Complex OfFlux)[] weights, Complex reflection)
    {
        if (projection is not { } known || Coordinates(known, weights, reflection) is not { } coordinates)
            return null;

        var charges = known.Basis.Combine(coordinates);
        var fluxes = known.Direct.Combine(coordinates);
        var mirrored = reflection == 0 ? null : known.Mirrored.Combine(coordinates);
        double left = 0;
        double whole = 0;
        foreach (var (surface, (ofCharge, ofFlux)) in weights.Index())
        {
            var (first, count) = unknowns[surface].GetOffsetAndLength(direct.Rows);
            for (int i = first; i < first + count; i++)
            {
                Complex flux = mirrored is null ? fluxes[i] : fluxes[i] + reflection * mirrored[i];
                left += Square(ofCharge * charges[i] + ofFlux * (flux - drive[i]));
                whole += Square(ofFlux * drive[i]);
            }
        }

        return left <= residual * residual * whole ? charges : null;
    }

    private static double Square(Complex value) => value.Real * value.Real + value.Imaginary * value.Imaginary;

    // The complex system, as a real one of twice the size.
    private Complex[]? Coordinates(Projection known, (Complex OfCharge, Complex OfFlux)[] weights, Complex reflection)
    {
        int size = span.Count;
        var matrix = new RealMatrix(2 * size, 2 * size);
        var right = new RealMatrix(2 * size, 1);
        for (int i = 0; i < size; i++)
        {
            var (ofCharge, ofFlux) = weights[surfaceOf[i]];
            (right[i, 0], right[size + i, 0]) = (ofFlux.Real * known.Drive[i], ofFlux.Imaginary * known.Drive[i]);
            for (int j = 0; j < size; j++)
            {
                Complex flux = known.OfDirect[i, j] + reflection * known.OfMirrored[i, j];
                Complex entry = ofFlux * flux + (i == j ? ofCharge : 0);
                (matrix[i, j], matrix[i, size + j]) = (entry.Real, -entry.Imaginary);
                (matrix[size + i, j], matrix[size + i, size + j]) = (entry.Imaginary, entry.Real);
            }
        }

        try
        {
            var parts = LinearSystem.Solve(matrix, right);
            return [.. Enumerable.Range(0, size).Select(i => new Complex(parts[i, 0], parts[size + i, 0]))];
        }
        catch (ArithmeticException)
        {
            // The whole system decides whether this is a resonance.
            return null;
        }
    }

    private void Append(int surface, Func<int, double> entry)
    {
        double[] next = new double[Simd.Padded(direct.Rows)];
        var (first, count) = unknowns[surface].GetOffsetAndLength(direct.Rows);
        for (int i = first; i < first + count; i++)
            next[i] = entry(i);
        span.Extend(next, leastShare: 0, leastLength: Dependent * residual);
        if (span.Count > surfaceOf.Count)
            surfaceOf.Add(surface);
    }

    private Projection Project()
    {
        var basis = span.Rows(0, span.Count);
        var fluxes = direct.Apply(basis);
        var mirrored = images.Apply(basis);
        double[] shares = [.. surfaceOf.Select((_, k) => drive.Select((entry, i) => entry * basis[k, i]).Sum())];
        return new(basis, fluxes, mirrored, basis.TimesTransposed(fluxes), basis.TimesTransposed(mirrored), shares);
    }

    /// <summary>The span as rows, what the two operators make of it, and the system's parts within it.</summary>
    private sealed record Projection(
        RealMatrix Basis,
        RealMatrix Direct,
        RealMatrix Mirrored,
        RealMatrix OfDirect,
        RealMatrix OfMirrored,
        double[] Drive
    );
}
