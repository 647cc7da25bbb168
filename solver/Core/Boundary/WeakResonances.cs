namespace SurfaceModes;

/// <summary>
/// What weak resonances can do to α at one permittivity. In α = Σ residue/(L − t), with t = 1/(1 − ε), the
/// depolarization factors L of the high modes crowd towards ½. Their residues are tiny, but with little loss so is
/// the gap L − t, and a mode that the degree has not placed yet may lie right on t.
/// </summary>
internal static class WeakResonances
{
    // The gap at which the other terms of the estimate hold. Empirical, as are the constants below.
    private const double OrdinaryGap = 0.03;

    // Without loss there is no bound. A mode that has not been placed is taken to be no nearer than this.
    private const double LeastGap = 1e-8;

    // The modes beyond the degree lie within this many times the last degree's own distance from ½.
    private const double BandMargin = 1.5;

    // A pole of the level before can be the same pole if its residue is within this factor.
    private const double SamePole = 2;

    /// <summary>The drive's tail. Where that is lost in round-off, its last degrees stand in for it.</summary>
    public static double Tail(BoundaryResponse response)
    {
        if (response.DriveTail > Tails.RoundOff)
            return response.DriveTail;

        var drive = response.System.Drive;
        double Squares(int first) =>
            Enumerable.Range(0, 3).Sum(axis => Simd.Dot(drive[axis][first..], drive[axis][first..]));
        int lower = Math.Max(1, response.Degree - response.Shape.Period);
        return Math.Min(Tails.RoundOff, Squares(Harmonics.Count(lower) - 1) / Squares(0));
    }

    /// <summary>How much more than usual the modes beyond the degree can weigh. It is 1 away from them.</summary>
    public static double Gain(BoundaryResponse response, Complex permittivity) =>
        Math.Max(1, OrdinaryGap / Gap(response, permittivity));

    /// <summary>The least distance of t from the modes beyond the degree.</summary>
    public static double Gap(BoundaryResponse response, Complex permittivity)
    {
        Complex t = 1 / (1 - permittivity);
        double outsideBand = Math.Max(0, Math.Abs(t.Real - 0.5) - BandMargin * Spread(response));
        return Math.Max(LeastGap, double.Hypot(outsideBand, t.Imaginary));
    }

    /// <summary>
    /// How much a shift of the poles is magnified in α, as <see cref="GalerkinEstimate.Magnification"/> counts. That
    /// one goes by the size of α, in which a weak pole next to t hardly shows.
    /// </summary>
    public static double Magnification(ModalResponse response, Complex permittivity)
    {
        Complex t = 1 / (1 - permittivity);
        if (Math.Abs(t.Imaginary) >= OrdinaryGap)
            return 0;

        double slope = response
            .PolesAt(permittivity)
            .Sum(pole => pole.Magnitude / Math.Pow(Math.Max((pole.Depolarization - t).Magnitude, LeastGap), 2));
        return slope / SizeOfAlpha(response, permittivity) / GalerkinEstimate.OrdinaryAlpha;
    }

    /// <summary>The relative error if each pole that still moves by its distance from t were to end on t.</summary>
    public static double Unsettled(ModalResponse rough, ModalResponse fine, Complex permittivity)
    {
        Complex t = 1 / (1 - permittivity);
        if (Math.Abs(t.Imaginary) >= OrdinaryGap)
            return 0;

        var before = rough.PolesAt(permittivity);
        bool IsUnsettled(Pole pole)
        {
            double gap = (pole.Depolarization - t).Magnitude;
            var candidates = before.Where(old =>
                Math.Abs(Math.Log(old.Magnitude / pole.Magnitude)) < Math.Log(SamePole)
            );
            return gap < OrdinaryGap
                && candidates.All(old => (old.Depolarization - pole.Depolarization).Magnitude > gap);
        }

        double residues = fine.PolesAt(permittivity).Where(IsUnsettled).Sum(pole => pole.Magnitude);
        return residues / Math.Max(Math.Abs(t.Imaginary), LeastGap) / SizeOfAlpha(fine, permittivity);
    }

    private static double SizeOfAlpha(ModalResponse response, Complex permittivity) =>
        response.Polarizability(permittivity).Norm / Math.Pow(response.Shape.Size, 3);

    // The longest row of the operator minus ½, among the harmonics of the last degree.
    private static double Spread(BoundaryResponse response)
    {
        var matrix = response.System.Operator.ToMatrix();
        double Length(int row) => Math.Sqrt(Math.Max(0, Simd.Dot(matrix[row], matrix[row]) - matrix[row, row] + 0.25));
        return Enumerable.Range(0, matrix.Rows).TakeLast(2 * response.Degree + 1).Max(Length);
    }
}
