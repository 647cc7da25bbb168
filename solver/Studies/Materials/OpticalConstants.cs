namespace SurfaceModes.Studies;

/// <summary>Gathers a file's n and k, which may have different grids and ranges, into a material with ε = (n + ik)².</summary>
internal sealed class OpticalConstants(string file)
{
    private readonly List<string> warnings = [];
    private Curve? index, extinction;

    public void Warn(string warning) => warnings.Add($"{file}: {warning}");

    /// <param name="law">Of the wavelength in nanometres.</param>
    public void AddIndex(double from, double to, Func<double, Complex> law) => Set(ref index, "n", new(from, to, law));

    /// <summary>Adds a table of n or of k. Its rows are sorted, those of one wavelength are averaged, and between them it is linear in the wavelength.</summary>
    public void AddTable(char name, IReadOnlyList<(TextRow Row, double Wavelength, double Value)> rows)
    {
        if (rows.FirstOrDefault(row => !(row.Wavelength is > 0 and < double.PositiveInfinity) || !double.IsFinite(row.Value) || (name == 'n' && row.Value < 0)).Row is { } bad)
            throw bad.Error($"the wavelength or energy must be positive, and {name} a finite number{(name == 'n' ? " that is not negative" : "")}.");
        if (rows.Count == 0)
            throw new InputException($"{file}: its table of {name} has no rows.");
        if (rows.Where(row => row.Value < 0).ToList() is [var first, ..] negative)
        {
            if (rows.All(row => row.Value <= 0) && rows.Min(row => row.Value) < -0.01)
                throw first.Row.Error("k is negative throughout, as in the convention n − ik. Give it as a positive number.");
            Warn(Invariant($"k is negative in {negative.Count} rows, from line {first.Row.Line}. It is taken as 0 there, since the material cannot amplify."));
        }

        var points = rows.GroupBy(row => row.Wavelength, row => Math.Max(0, row.Value)).OrderBy(group => group.Key).ToList();
        if (points.FirstOrDefault(group => group.Max() - group.Min() > 0.01 + 0.1 * group.Max()) is { } apart)
            Warn($"its rows for {Numbers.Rounded(apart.Key, 6)} nm give very different values of {name}. They are averaged; check that the file holds one material.");
        double[] wavelengths = [.. points.Select(group => group.Key)], values = [.. points.Select(group => group.Average())];
        var line = values.Length > 1 ? MathNet.Numerics.Interpolation.LinearSpline.InterpolateSorted(wavelengths, values) : null;
        Set(ref name == 'n' ? ref index : ref extinction, name.ToString(), new(wavelengths[0], wavelengths[^1], at => Math.Max(0, line?.Interpolate(at) ?? values[0])));
    }

    public Material ToMaterial()
    {
        var n = index ?? throw new InputException($"{file}: it gives {(extinction is null ? "no optical constants" : "k but no n")}, so there is no permittivity. Use a file with n.");
        var k = extinction ?? new(0, double.PositiveInfinity, _ => 0);
        return Math.Max(n.From, k.From) is var from && Math.Min(n.To, k.To) is var to && from <= to * (1 + 1e-12)
            ? new(file, from, Math.Max(from, to), at => n.Law(at) + Complex.ImaginaryOne * k.Law(at) is var both ? both * both : default) { Warnings = warnings }
            : throw new InputException($"{file}: its n and its k have no wavelength in common.");
    }

    private void Set(ref Curve? slot, string name, Curve curve)
    {
        if (slot is not null)
            Warn($"it defines {name} twice. The first is used.");
        slot ??= curve;
    }

    private sealed record Curve(double From, double To, Func<double, Complex> Law);
}
