using System.Text.RegularExpressions;

namespace SurfaceModes.Studies;

/// <summary>Finds the material that a user names: a file, or else a constant or a built-in model.</summary>
internal static partial class MaterialLookup
{
    private const double LargestConstant = 1e12;
    private const double LeastMediumIndex = 0.1;
    private const double LargestMediumIndex = 100;

    /// <param name="folder">What a relative path starts from.</param>
    public static Material Find(string text, string folder = "", ColumnStatement? statement = null)
    {
        statement ??= new();
        string path = Path.Combine(folder, text);
        if (File.Exists(path))
            return MaterialFile.Read(path, statement);
        if ((Constant(text) ?? MetalModels.Named(text)) is { } material)
            return WithoutTable(material, statement);
        if (NumberOf(text) is { } number)
        {
            string value = Numbers.Exact(number);
            throw new InputException(
                $"The material {value} could be a refractive index or a permittivity. Write n={value} or eps={value}."
            );
        }

        if (Path.HasExtension(text) || Path.GetFileName(text) != text)
            return MaterialFile.Read(path, statement);

        string advice = InputException.Suggest(text, MetalModels.Names);
        throw new InputException($"{InputException.Quote(text)} is no file and no built-in material. {advice}");
    }

    /// <summary>
    /// As <see cref="Find"/>, but a bare number is a refractive index, and a constant must not absorb.
    /// </summary>
    public static Material FindMedium(string text, string folder = "", ColumnStatement? statement = null)
    {
        if (NumberOf(text) is { } index)
            return WithoutTable(ClearMedium(index, text), statement ?? new());

        var medium = Find(text, folder, statement);
        RequireClear(medium, text);
        return medium;
    }

    /// <summary>Refuses a constant that cannot be a medium. A table's loss only gets a warning.</summary>
    public static void RequireClear(Material medium, string text)
    {
        if (medium.IsConstant)
            ClearMedium(Complex.Sqrt(medium.At(1)), text);
    }

    private static Complex? NumberOf(string text) =>
        Numbers.TryParseComplex(text.Replace(',', '.'), out var value) ? value : null;

    private static Material ClearMedium(Complex index, string text)
    {
        if (index.Imaginary != 0)
        {
            throw new InputException(
                $"The medium {InputException.Quote(text)} absorbs or amplifies, and cross-sections are defined only in "
                    + "a clear medium. Give a real, positive index."
            );
        }

        if (index.Real is < LeastMediumIndex or > LargestMediumIndex)
        {
            string range = Invariant($"from {LeastMediumIndex} to {LargestMediumIndex}");
            throw new InputException($"The medium's index is {Numbers.Exact(index)}; it must be {range}.");
        }

        return Material.OfIndex(index);
    }

    private static Material? Constant(string text)
    {
        var named = NamedConstant().Match(text);
        if (!named.Success)
            return null;

        string given = InputException.Quote(text);
        bool isIndex = named.Groups["index"].Success;
        if (NumberOf(named.Groups["value"].Value) is not { Magnitude: <= LargestConstant } value)
            throw new InputException($"{given} needs a number of at most 1e12 in size, as in n=1.5 or eps=-9+1.2i.");
        if (value.Imaginary < 0)
            throw new InputException($"{given} would amplify. Give loss as a positive imaginary part, as in n=0.2+3i.");
        if (isIndex && value.Real < 0)
            throw new InputException($"{given} is a negative index. If it is a permittivity, write eps= in its place.");
        return isIndex ? Material.OfIndex(value) : Material.OfPermittivity(value);
    }

    private static Material WithoutTable(Material material, ColumnStatement statement)
    {
        statement.RequireEmpty(material.Name);
        return material;
    }

    [GeneratedRegex(@"^\s*((?<index>n|index)|eps|epsilon|ε|permittivity)\s*[=:](?<value>.*)$", RegexOptions.IgnoreCase)]
    private static partial Regex NamedConstant();
}
