namespace SurfaceModes.Cli;

/// <summary>Arguments and options that several commands share, and their checks.</summary>
internal static class Arguments
{
    public static Argument<string> Shape() => new("SHAPE.toml") { Description = "A shape, case or study file, or the name of a built-in case." };

    public static Shape ReadShape(string pathOrName) => ShapeFile.From(CaseLibrary.Document(pathOrName));

    /// <summary>An option that names a file or folder to write.</summary>
    public static Option<string> Out(string helpName, string description, bool required = false)
    {
        var option = new Option<string>("--out") { Description = description, HelpName = helpName, Required = required };
        option.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
                result.AddError("--out is empty. Give a path.");
        });
        return option;
    }

    public static Option<string> Tolerance(string description) => new("--tolerance") { Description = description, HelpName = "ERROR" };

    public static double? ReadTolerance(string? text) => text is null ? null
        : Numbers.TryParse(text, out double value) && value is > 0 and < 1 ? value
        : throw new InputException($"--tolerance is {InputException.Quote(text)}; write a number between 0 and 1, like 1e-6.");

    public static Complex Permittivity(string text) => Numbers.TryParseComplex(text, out var value) && value.Magnitude <= 1e100
        ? value
        : throw new InputException($"--eps is {InputException.Quote(text)}; write a finite number like 4 or -2+0.3i.");
}
