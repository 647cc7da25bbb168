namespace SurfaceModes;

/// <summary>
/// Finds the maxima of |αE| along the line Im ε = loss. One scan serves every field: it stores the
/// quadratic form Re(α†α), at steps set by the distance to the nearest pole. Newton's method does the rest.
/// </summary>
internal sealed class PeakSearch
{
    // Empirical: finer steps find no further peaks on the paper's random particles.
    private const double StepPerDistance = 0.15;

    // In ε, α = constant + Σ Dipole ⊗ Drive / (ε − Place).
    private readonly (Complex Place, ComplexVector Dipole, ComplexVector Drive)[] terms;
    private readonly ComplexTensor constant;
    private readonly List<(double At, Vector3D Diagonal, Vector3D OffDiagonal)> scan = [];
    private readonly double loss, sphereHeight;

    public PeakSearch(PoleExpansion expansion, double loss)
    {
        this.loss = loss;
        sphereHeight = (3 * expansion.Volume * new Complex(-3, loss) / new Complex(0, loss)).Magnitude;
        Pole[] poles = [.. expansion.Poles.Where(pole => pole.Magnitude > 1e-16)];
        terms = [.. poles.Select(pole => (pole.Permittivity, -1 / (pole.Depolarization * pole.Depolarization) * pole.Dipole, pole.Drive))];
        foreach (var pole in poles)
            constant += ComplexTensor.Outer(1 / pole.Depolarization * pole.Dipole, pole.Drive);

        // A pole too faint to dent the line need not be scanned finely.
        Complex[] places = [.. terms.Where(term => term.Dipole.Length * term.Drive.Length > 1e-7 * sphereHeight * Math.Abs(term.Place.Imaginary - loss)).Select(term => term.Place).Append(-2)];
        double end = Math.Min(0, places.Max(place => place.Real) + 0.5 + 4 * loss);
        for (double at = 1.5 * places.Min(place => place.Real) - 4 * loss; at < end;)
        {
            Complex permittivity = new(at, loss);
            ComplexTensor alpha = constant;
            foreach (var (place, dipole, drive) in terms)
                alpha += ComplexTensor.Outer(Reciprocal(permittivity - place) * dipole, drive);
            var (x, y, z) = alpha.Transpose;
            scan.Add((at, new(x.RealDot(x), y.RealDot(y), z.RealDot(z)), new(y.RealDot(z), z.RealDot(x), x.RealDot(y))));
            double nearest = double.PositiveInfinity;
            foreach (var place in places)
                nearest = Math.Min(nearest, Square(permittivity - place));
            at += Math.Max(StepPerDistance * Math.Sqrt(nearest), Math.Max(1e-3 * loss, 1e-12 * Math.Abs(at)));
        }
    }

    /// <summary>The peaks for a unit field that reach the threshold, in rising order of Re ε.</summary>
    public List<Peak> Find(Vector3D field, double threshold)
    {
        var squares = new Vector3D(field.X * field.X, field.Y * field.Y, field.Z * field.Z);
        var products = 2 * new Vector3D(field.Y * field.Z, field.Z * field.X, field.X * field.Y);
        var residues = new ComplexVector[terms.Length];
        for (int k = 0; k < terms.Length; k++)
            residues[k] = terms[k].Drive.Dot(field) * terms[k].Dipole;

        var peaks = new List<Peak>();
        double before = double.PositiveInfinity, here = double.PositiveInfinity, floor = Math.Pow(0.9 * threshold * sphereHeight, 2);
        for (int i = 0; i < scan.Count; i++)
        {
            double after = scan[i].Diagonal.Dot(squares) + scan[i].OffDiagonal.Dot(products);
            if (here > before && here >= after && here > floor && Refine(scan[i - 2].At, scan[i - 1].At, scan[i].At, field, residues) is var peak && peak.RelativeHeight >= threshold)
                peaks.Add(peak);
            (before, here) = (here, after);
        }

        return peaks;
    }

    private static double Square(Complex z) => z.Real * z.Real + z.Imaginary * z.Imaginary;

    private static Complex Reciprocal(Complex z) => Complex.Conjugate(z) * (1 / Square(z));

    private Peak Refine(double low, double at, double high, Vector3D field, ComplexVector[] residues)
    {
        for (int iteration = 0; ; iteration++)
        {
            ComplexVector dipole = constant * field, first = default, halfSecond = default;
            for (int k = 0; k < terms.Length; k++)
            {
                Complex inverse = Reciprocal(new Complex(at, loss) - terms[k].Place);
                var term = inverse * residues[k];
                var slope = inverse * term;
                (dipole, first, halfSecond) = (dipole + term, first - slope, halfSecond + inverse * slope);
            }

            // Newton's step on 1/|p|², which is a parabola for a lone pole.
            double square = dipole.RealDot(dipole), rise = dipole.RealDot(first);
            double step = rise / (4 * rise * rise / square - first.RealDot(first) - 2 * dipole.RealDot(halfSecond));
            if (Math.Abs(step) < 1e-9 * loss || iteration == 60)
            {
                var along = dipole.Dot(field);
                return new(at, dipole.Length / sphereHeight, Math.Atan2((dipole - along * ComplexVector.Of(field)).Length, along.Magnitude));
            }

            (low, high) = rise > 0 ? (at, high) : (low, at);
            at = at + step > low && at + step < high ? at + step : (low + high) / 2;
        }
    }
}
