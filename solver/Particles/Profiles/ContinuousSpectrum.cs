namespace SurfaceModes;

/// <summary>
/// The real permittivities at which a sharp edge or tip absorbs without having separate modes. The interval always
/// holds −1.
/// </summary>
internal sealed record ContinuousSpectrum(double From, double To)
{
    // It comes out as eigenvalues that lie up to this far off it, in L.
    private const double Margin = 2e-3;

    /// <summary>Whether a real permittivity lies in it.</summary>
    public bool Holds(double permittivity) => permittivity >= From && permittivity <= To;

    /// <summary>An edge with angles θ and 2π − θ on its two sides, from −(2π − θ)/θ to its inverse.</summary>
    /// <param name="turn">The angle by which the profile turns there.</param>
    public static ContinuousSpectrum OfEdge(double turn)
    {
        double ratio = (Math.PI + Math.Abs(turn)) / (Math.PI - Math.Abs(turn));
        return new(-ratio, -1 / ratio);
    }

    /// <summary>
    /// The tip of a cone. Its potentials r^(−1/2 + iτ)·P(cos θ) reach furthest from −1 at τ = 0 and order 0, where the
    /// Legendre function is K(sin θ/2). Matching their flux at the cone's angle gives that end.
    /// </summary>
    /// <param name="halfAngle">Between the axis and the surface, inside the body. Above π/2 it is a dent.</param>
    public static ContinuousSpectrum OfTip(double halfAngle)
    {
        // d ln K(sin θ/2)/dθ, from dK/dk = (E − k′²K)/(k·k′²).
        static double Slope(double angle)
        {
            var (sin, cos) = Math.SinCos(angle / 2);
            var (first, second) = Elliptic.Complete(cos);
            return (second / first - cos * cos) / (2 * sin * cos);
        }

        double end = -Slope(Math.PI - halfAngle) / Slope(halfAngle);
        return new(Math.Min(end, -1), Math.Max(end, -1));
    }

    /// <summary>
    /// Edges that meet in corners, which widen their interval. No formula is known for a corner, so it counts as the
    /// tip or the dent of the cone whose surface is as steep as its steepest face.
    /// </summary>
    /// <param name="turn">The largest of any edge.</param>
    /// <param name="corners">For each, the unit normals of its faces.</param>
    public static ContinuousSpectrum OfCorners(double turn, IEnumerable<IEnumerable<Vector3D>> corners)
    {
        const double sharpest = 0.01;
        double ofEdges = OfEdge(turn).From;
        double EndOf(IEnumerable<Vector3D> normals)
        {
            // Many triangles may share one face, which counts once.
            var distinct = normals.DistinctBy(normal => Vector3D.Of(i => Math.Round(normal[i], 6) + 0.0));
            var sum = distinct.Aggregate((a, b) => a + b);
            double sine = sum.Length > 0 ? normals.Min(sum.Dot) / sum.Length : 0;

            // A saddle fits in no cone. It counts as two of the sharpest edges, one on top of the other.
            return sine > sharpest ? OfTip(Math.Asin(Math.Min(sine, 1))).From : -ofEdges * ofEdges;
        }

        double from = corners.Select(EndOf).Where(double.IsFinite).Append(ofEdges).Min();
        return new(from, 1 / from);
    }

    /// <summary>The interval that they cover together, or null if there are none.</summary>
    public static ContinuousSpectrum? Union(IReadOnlyCollection<ContinuousSpectrum> parts) =>
        parts.Count == 0 ? null : new(parts.Min(part => part.From), parts.Max(part => part.To));

    /// <summary>Refuses a permittivity that lies in it without loss.</summary>
    /// <param name="verb">What leads from "eps" to its value.</param>
    public void RequireAnswerAt(Complex permittivity, string verb)
    {
        if (permittivity.Imaginary != 0 || !Holds(permittivity.Real))
            return;

        string interval = Invariant($"from {From:G6} to {To:G6}");
        throw new RuleException(
            "eps",
            Invariant($"{verb} {permittivity.Real}, inside the continuous spectrum of the sharp edges, {interval}. ")
                + "There is no answer there without loss. Add some, or round the edges"
        );
    }

    /// <summary>Whether an eigenvalue L belongs to it, and so is no mode.</summary>
    public bool Explains(double depolarization) => DistanceOf(depolarization) <= Margin;

    /// <summary>How far a permittivity is from it, as a depolarization factor 1/(1 − ε).</summary>
    public double DistanceOf(Complex depolarization)
    {
        double nearest = Math.Clamp(depolarization.Real, 1 / (1 - From), 1 / (1 - To));
        return (depolarization - nearest).Magnitude;
    }
}
