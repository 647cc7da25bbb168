namespace SurfaceModes.Cli;

/// <summary>Arguments and options that several commands share, and their checks.</summary>
internal static class Arguments
{
    private const double LargestPermittivity = 1e100;
    private const double LargestLength = 1e60;
    private const int MostMeshes = 20;

    public static Argument<string> Shape() =>
        new("SHAPE.toml") { Description = "A shape, case or study file, or the name of a built-in case." };

    /// <param name="unnamed">What is taken if none is named, as a sentence.</param>
    public static Argument<string[]> Cases(string unnamed) =>
        new("CASE.toml | FOLDER")
        {
            Description = $"Case files, folders of them or built-in names. {unnamed}",
            Arity = ArgumentArity.ZeroOrMore,
        };

    /// <summary>Any number of paths would take in a misspelt option too, so that is refused here.</summary>
    public static string[] ReadPaths(ParseResult parsed, Argument<string[]> argument)
    {
        string[] paths = parsed.GetValue(argument) ?? [];
        if (Array.Find(paths, path => path.StartsWith("--", StringComparison.Ordinal)) is { } unknown)
        {
            string command = parsed.CommandResult.Command.Name;
            throw new InputException(
                $"Unknown option {InputException.Quote(unknown)}. See 'surfmodes {command} --help'."
            );
        }

        return paths.Contains("") ? throw new InputException("A name is empty. Give a path or remove it.") : paths;
    }

    public static Option<string> Triangles() =>
        new("--triangles")
        {
            Description =
                $"About how many triangles in each. The default is {string.Join(',', MeshedCase.UsualTriangles)}.",
            HelpName = "N,N,N",
        };

    public static int[]? ReadTriangles(string? text)
    {
        if (text is null)
            return null;

        static bool IsCount(double count) =>
            double.IsInteger(count) && count is >= TriangleMesh.LeastTriangles and <= TriangleMesh.MaxTriangles;
        double[] counts = NumbersIn(text);
        if (counts.Length <= MostMeshes && counts.All(IsCount) && counts.Distinct().Count() == counts.Length)
            return [.. counts.Select(count => (int)count).Order()];

        string range = Invariant($"from {TriangleMesh.LeastTriangles} to {TriangleMesh.MaxTriangles}");
        throw Refusal(
            "--triangles",
            text,
            Invariant($"up to {MostMeshes} different counts {range}, like 320,720,1280")
        );
    }

    /// <summary>An option that names a file or folder to write.</summary>
    public static Option<string> Out(string helpName, string description, bool required = false) =>
        File("--out", helpName, description, required);

    /// <summary>
    /// An option that names a file or folder. An unset shell variable leaves it empty, which is refused.
    /// </summary>
    public static Option<string> File(string name, string helpName, string description, bool required = false)
    {
        var option = new Option<string>(name)
        {
            Description = description,
            HelpName = helpName,
            Required = required,
        };
        option.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
                result.AddError($"{name} is empty. Give a path.");
        });
        return option;
    }

    public static Option<string> Tolerance(string description) =>
        new("--tolerance") { Description = description, HelpName = "ERROR" };

    public static double? ReadTolerance(string? text)
    {
        if (text is null)
            return null;
        if (Numbers.TryParse(text, out double value) && value is > 0 and < 1)
            return value;
        throw Refusal("--tolerance", text, "a number between 0 and 1, like 1e-6");
    }

    public static Option<string> Direction(string name, string description) =>
        new(name) { Description = description, HelpName = "x|y|z|X,Y,Z" };

    public static Vector3D? ReadDirection(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) switch
        {
            null => null,
            "x" => Vector3D.UnitX,
            "y" => Vector3D.UnitY,
            "z" => Vector3D.UnitZ,
            var text => UnitVector(text) ?? throw Refusal(option.Name, text, "x, y, z, or a direction like 1,0,1"),
        };

    public static Complex Permittivity(string text)
    {
        bool isNumber = Numbers.TryParsePermittivity(text, out var value);
        if (isNumber && (value.Magnitude <= LargestPermittivity || value == Conductor.Permittivity))
            return value;
        throw Refusal("--eps", text, "a finite number like 4 or -2+0.3i, or inf for a conductor");
    }

    public static Vector3D Point(string option, string text) =>
        Vector(text) is { Length: <= LargestLength } point
            ? point
            : throw Refusal(option, text, "a point like 0,0,1.5");

    public static (double X, double Y) PlanePoint(string option, string text) =>
        NumbersIn(text) is [var x, var y] && double.Hypot(x, y) <= LargestLength
            ? (x, y)
            : throw Refusal(option, text, "a point of the xy-plane like 13,0");

    /// <param name="wanted">What it is, such as "a positive length".</param>
    public static double Positive(string option, string text, string wanted) =>
        Numbers.TryParse(text, out double value) && value is >= 1 / LargestLength and <= LargestLength
            ? value
            : throw Refusal(option, text, wanted);

    /// <summary>The first of some options that the user typed. A default does not count.</summary>
    public static Option? FirstTyped(ParseResult parsed, params Option[] options) =>
        options.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false });

    /// <summary>Refuses an option that would be ignored without another.</summary>
    public static void RequireWith(ParseResult parsed, Option option, Option needed)
    {
        if (FirstTyped(parsed, option) is not null && FirstTyped(parsed, needed) is null)
            throw new InputException($"{option.Name} goes with {needed.Name}. Add that, or remove it.");
    }

    /// <summary>Refuses options that would be ignored beside another.</summary>
    public static void RequireApart(ParseResult parsed, Option option, params Option[] others)
    {
        if (FirstTyped(parsed, option) is not null && FirstTyped(parsed, others) is { } other)
            throw new InputException($"{other.Name} does not go with {option.Name}. Remove one.");
    }

    /// <param name="wanted">What to write in its place.</param>
    public static InputException Refusal(string option, string given, string wanted) =>
        new($"{option} is {InputException.Quote(given)}; write {wanted}.");

    /// <summary>Null unless it is three parts between commas. One that is no number is NaN.</summary>
    public static Vector3D? Vector(string text) => NumbersIn(text) is [var x, var y, var z] ? new(x, y, z) : null;

    /// <summary>The parts between commas. One that is no number is NaN.</summary>
    public static double[] NumbersIn(string text) =>
        [.. text.Split(',').Select(part => Numbers.TryParse(part, out double value) ? value : double.NaN)];

    private static Vector3D? UnitVector(string text) =>
        Vector(text) is { Length: > 0 and < double.PositiveInfinity } vector ? vector.Normalized() : null;
}
