namespace SurfaceModes.Studies;

/// <summary>A permittivity over a range of vacuum wavelengths, in nanometres. It is never extrapolated.</summary>
public sealed class Material
{
    /// <summary>h·c in eV·nm.</summary>
    internal const double PhotonEnergyAtOneNanometre = 1239.8419843320026;

    private readonly Func<double, Complex> law;

    internal Material(string name, double from, double to, Func<double, Complex> law)
    {
        Name = name;
        From = from;
        To = to;
        this.law = law;
    }

    /// <summary>The models that <see cref="Find"/> knows by name.</summary>
    public static IReadOnlyList<(string Name, string Description)> BuiltIn => MetalModels.Catalogue;

    /// <summary>What to call it in a message.</summary>
    public string Name { get; }

    /// <summary>The shortest wavelength that it covers.</summary>
    public double From { get; }

    /// <summary>The longest wavelength that it covers.</summary>
    public double To { get; }

    /// <summary>Which columns of its file were read as what. Null if it has no file.</summary>
    internal string? Reading { get; init; }

    /// <summary>What a user should know about its file, at any wavelength.</summary>
    internal IReadOnlyList<string> Warnings { get; init; } = [];

    internal IReadOnlyList<Flaw> Flaws { get; init; } = [];

    /// <summary>Whether it is one number, and no table or model.</summary>
    internal bool IsConstant { get; private init; }

    private string Range => $"{Shown(From)} to {Shown(To)} nm";

    /// <summary>Finds a material as <c>--material</c> does.</summary>
    /// <param name="name">A file, a built-in model such as gold, or a constant such as n=1.5 or eps=-9+1.2i.</param>
    /// <param name="columns">A name for each column of a plain table, if its titles do not tell.</param>
    /// <param name="unit">The unit of that table's axis, if its title does not tell.</param>
    /// <exception cref="InputException">There is no such material, or its file is not understood.</exception>
    public static Material Find(string name, IReadOnlyList<string>? columns = null, string? unit = null) =>
        MaterialLookup.Find(name, "", new ColumnStatement(nameof(columns), nameof(unit)).With(columns, unit));

    /// <summary>The material with this refractive index at every wavelength.</summary>
    /// <exception cref="ArgumentException">The index is not finite, or one of its parts is negative.</exception>
    public static Material OfIndex(Complex index)
    {
        bool isPhysical = index is { Real: >= 0, Imaginary: >= 0 };
        Require.That(isPhysical, nameof(index), $"is {Numbers.Exact(index)}; both its parts must be numbers from 0 up");
        return Constant($"the index {Numbers.Exact(index)}", index * index);
    }

    /// <summary>The material with this permittivity at every wavelength.</summary>
    public static Material OfPermittivity(Complex eps) => Constant($"the permittivity {Numbers.Exact(eps)}", eps);

    /// <summary>The material whose permittivity is this function of the wavelength, over a range.</summary>
    internal static Material OfLaw(string name, double from, double to, Func<double, Complex> law) =>
        new(name, from, to, law);

    /// <summary>The permittivity at a wavelength. Loss is a positive imaginary part.</summary>
    /// <param name="wavelength">In vacuum, in nanometres.</param>
    /// <param name="tell">Told how the file was read, and what is doubtful at this wavelength.</param>
    /// <exception cref="InputException">The wavelength is outside the range, or next to a bad row.</exception>
    public Complex Permittivity(double wavelength, Action<Note>? tell = null)
    {
        Require.Positive(wavelength, nameof(wavelength));
        Array.ForEach(Check(wavelength, wavelength), tell ?? Note.Ignore);
        return At(wavelength);
    }

    /// <summary>Its name for a report: a model's with its source, and a file's without its folder.</summary>
    internal string InWords()
    {
        string? source = BuiltIn.FirstOrDefault(model => model.Name == Name).Description;
        return source is null ? Path.GetFileName(Name) : $"{Name} ({source.TrimEnd('.')})";
    }

    /// <summary>What a user should know before the material is used over a range.</summary>
    /// <exception cref="InputException">The range touches a bad row.</exception>
    internal Note[] Check(double from, double to)
    {
        Flaw[] touched = [.. Flaws.Where(flaw => flaw.Touches(from, to)).Distinct()];
        if (touched.Where(flaw => flaw.IsFatal).MinBy(flaw => flaw.Line) is { } fatal)
        {
            string reach = $"between {Shown(fatal.From)} and {Shown(fatal.To)} nm";
            string advice = $"Mend the line, start it with # if it is a remark, or ask for nothing {reach}.";
            throw InputException.At(Name, fatal.Line, $"{fatal.Problem}. {advice}");
        }

        var warnings = Warnings.Concat(touched.GroupBy(flaw => flaw.Problem).Select(Describe)).Select(Note.Warning);
        string skipped = Skipped("Bad lines outside the range asked for");
        return Reading is null
            ? [.. warnings]
            : [Note.Remark($"{Name}: read {Reading}; {Range}.{skipped}"), .. warnings];
    }

    /// <exception cref="InputException">The wavelength is outside the range.</exception>
    internal Complex At(double wavelength)
    {
        if (wavelength < From * (1 - Flaw.Margin) || wavelength > To * (1 + Flaw.Margin))
        {
            string problem = $"{Name} covers {Range}, and {Shown(wavelength)} nm is outside";
            string reading = Reading is null ? "" : $" It was read as {Reading}.{Skipped("Bad lines")}";
            throw new InputException($"{problem}. Narrow the range: nothing is extrapolated.{reading}");
        }

        var value = law(Math.Clamp(wavelength, From, To));
        if (!Complex.IsFinite(value))
            throw new InputException($"{Name} has no finite value at {Shown(wavelength)} nm. Check its coefficients.");
        return value;
    }

    private static Material Constant(string name, Complex eps)
    {
        bool isPhysical = Complex.IsFinite(eps) && eps.Imaginary >= 0;
        Require.That(isPhysical, name, $"must be finite, with its loss as a positive imaginary part");
        return new(name, 0, double.PositiveInfinity, _ => eps) { IsConstant = true };
    }

    private static string Shown(double wavelength) => Numbers.Rounded(wavelength, 7);

    private string Describe(IGrouping<string, Flaw> alike)
    {
        string lines = Words.List(
            alike.Select(flaw => flaw.Line).Order().Select(line => Invariant($"{line}")),
            most: 3
        );
        return $"{Name}, {(alike.Count() > 1 ? "lines" : "line")} {lines}: {alike.Key}.";
    }

    private string Skipped(string heading)
    {
        var lines = Flaws.Where(flaw => flaw.IsOfABadRow).Select(flaw => flaw.Line).Distinct().Order();
        string list = Words.List(lines.Select(line => Invariant($"{line}")), most: 3);
        return list == "" ? "" : $" {heading}: {list}.";
    }
}
