namespace SurfaceModes.Harness;

/// <summary>Holds another solver's tensor to reciprocity and passivity.</summary>
/// <param name="reference">The right tensor.</param>
/// <param name="tensorCheck">How the tensor itself fared.</param>
internal sealed class PeerLaws(
    PeerSeries series,
    Arrangement arrangement,
    ComplexTensor reference,
    CheckResult tensorCheck
)
{
    private const string WholeNorm = "the tensor's norm";

    private static readonly (int Upper, int Lower)[] Mirrors = [(1, 3), (2, 6), (5, 7)];

    // Im α is the power that the bodies absorb. Its sign is free if some have loss and some gain, or if a substrate
    // absorbs too.
    private int? SignOfLoss
    {
        get
        {
            if (arrangement.Substrate?.Filling.Permittivity is { Imaginary: not 0 })
                return null;

            var permittivities = arrangement.Bodies.Select(body => body.Filling.Permittivity ?? series.Permittivity);
            int[] signs = [.. permittivities.Select(eps => Math.Sign(eps.Imaginary)).Except([0])];
            return signs.Length > 1 ? null : signs.SingleOrDefault();
        }
    }

    public IEnumerable<CheckResult> Checks()
    {
        if (MirrorsIn(series).Any())
        {
            yield return Judge(
                new("reciprocity", Asymmetry, WholeNorm, "the tensor is symmetric", "the tensor is not symmetric")
            );
        }

        if (series.Entries.Any(PeerSeries.IsDiagonal) && SignOfLoss is { } sign)
            yield return Judge(sign == 0 ? PassivityWithoutLoss() : PassivityWithLoss(sign));
    }

    private static IEnumerable<(int Upper, int Lower)> MirrorsIn(PeerSeries series) =>
        Mirrors.Where(pair => series.Entries.Contains(pair.Upper) && series.Entries.Contains(pair.Lower));

    private static double Relative(double defect, Complex[] values) =>
        defect == 0 ? 0 : defect / ComplexList.Norm(values);

    private Law PassivityWithoutLoss() =>
        new(
            "passivity",
            values => Relative(Absorptions(values).Max(Math.Abs), values),
            WholeNorm,
            "the particle gains no energy",
            "the particle is not passive: Im α is not zero without loss"
        );

    private Law PassivityWithLoss(int signOfLoss) =>
        new(
            "passivity",
            values => Gain(values, signOfLoss),
            "the size of Im α",
            "the particle gains no energy",
            "the particle is not passive: Im α lacks the sign of Im ε. Check the sign convention, which here is "
                + "time as exp(−iωt) and loss as Im ε > 0"
        );

    private Complex Entry(Complex[] values, int entry) =>
        values.ElementAtOrDefault(Array.IndexOf(series.Entries, entry));

    private double Asymmetry(Complex[] values)
    {
        var differences = MirrorsIn(series).Select(pair => Entry(values, pair.Upper) - Entry(values, pair.Lower));
        return Relative(Math.Sqrt(2) * ComplexList.Norm(differences), values);
    }

    // The eigenvalues of Im α. Of a tensor given in part, only the diagonal tells.
    private double[] Absorptions(Complex[] values)
    {
        bool whole = series.Entries.Length == PeerSeries.AllEntries.Length;
        var imaginary = Matrix3D.Of((i, j) => whole || i == j ? Entry(values, 3 * i + j).Imaginary : 0);
        return [.. imaginary.PrincipalAxes().Select(axis => axis.Value)];
    }

    // With little loss Im α is a small part of α, so a wrong sign shows only against Im α itself. Each diagonal
    // entry counts by its own size too, or one axis on resonance would hide the others.
    private double Gain(Complex[] values, int signOfLoss)
    {
        double[] absorptions = [.. Absorptions(values).Select(value => signOfLoss * value)];
        if (absorptions.Max() <= 0)
            return 1;

        double OnDiagonal(int entry) => -Entry(values, entry).Imaginary / reference[entry / 3, entry % 3].Imaginary;
        double overall = -absorptions.Min() / absorptions.Max(Math.Abs);
        return Quantity.Largest([overall, .. series.Entries.Where(PeerSeries.IsDiagonal).Select(OnDiagonal)]);
    }

    // A defect on the finest mesh is excused only if it converges away, and the tensor itself converges to the
    // reference, which has none.
    private CheckResult Judge(Law law)
    {
        var check = TableOf(law).Judge(tensorCheck.Tolerance) with { Evidence = Evidence.Law };
        if (check.Convergence == Convergence.Invalid)
            return check;
        if (check.Convergence == Convergence.TooCoarse && tensorCheck.Convergence != Convergence.AnotherValue)
            return check;

        double finest = check.Rows[^1].Error;
        string size = $"defect on the finest mesh is {Numbers.Magnitude(finest)} of {law.Scale}";
        if (finest <= check.Tolerance)
        {
            return check.Verdict == Verdict.Pass
                ? check with
                {
                    Convergence = Convergence.Within,
                    Reason = $"{law.Holds}: the {size}",
                }
                : check;
        }

        if (check.Verdict == Verdict.Pass && tensorCheck.Verdict == Verdict.Pass)
            return check with { Reason = $"the {size}, and it converges away" };

        var failed = check with { Verdict = Verdict.Fail };
        if (check.Verdict == Verdict.Pass && tensorCheck.Convergence == Convergence.TooCoarse)
        {
            string unsure = $"the {size}. It seems to converge away, but the tensor itself needs a finer mesh";
            return failed with { Convergence = Convergence.TooCoarse, Reason = unsure };
        }

        return failed with
        {
            Convergence = Convergence.Differs,
            Reason = $"{law.Broken}. The {size}",
        };
    }

    private PeerTable TableOf(Law law)
    {
        double DefectOf(Complex[] values) => values.All(Complex.IsFinite) ? law.Defect(values) : double.NaN;
        Level[] defects = [.. series.Levels.Select(level => new Level(level.Unknowns, [DefectOf(level.Values)]))];

        // A defect is a size, so a limit under zero means that it vanishes.
        var measure = new ErrorMeasure(defect => Math.Max(0, defect[0].Real), ComplexList.Norm);
        string label = $"{law.Name} at eps = {Numbers.Exact(series.Permittivity)}";
        return new(label, defects, [0], measure, new([0], Origin.Exact, 0)) { Gap = series.Gap };
    }

    /// <param name="Scale">What the defect is a share of.</param>
    private sealed record Law(string Name, Func<Complex[], double> Defect, string Scale, string Holds, string Broken);
}
