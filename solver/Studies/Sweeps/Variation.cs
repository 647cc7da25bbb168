namespace SurfaceModes.Studies;

/// <summary>One number of a shape file, with the values that it takes.</summary>
/// <param name="Key">As the user wrote it.</param>
internal sealed record Variation(string Key, double[] Values)
{
    public const int MostValues = 1000;

    private const int KeptDigits = 14;
    private const string Form = "KEY=FROM:TO:STEP, like shape.rod.length=40:80:20";

    private string[] Path =>
        Key.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    /// <exception cref="ArgumentException">It is not of the form KEY=FROM:TO:STEP, or has too many values.</exception>
    public static Variation Parse(string text)
    {
        static double NumberOf(string part) => Numbers.TryParse(part, out double value) ? value : double.NaN;
        string[] sides = text.Split('=', StringSplitOptions.TrimEntries);
        if (
            sides is not [{ Length: > 0 } key, var range]
            || range.Split(':').Select(NumberOf).ToArray() is not [var from, var to, var step]
            || !double.IsFinite(from + to + step)
        )
        {
            throw new RuleException("vary", $"is {InputException.Quote(text)}; write {Form}");
        }

        // The step's sign follows from the ends.
        double steps = from == to ? 0 : Math.Floor(Math.Abs((to - from) / step) + 1e-9);
        Require.That(
            steps < MostValues,
            "vary",
            $"gives {InputException.Quote(key)} over {MostValues} values; make the step larger"
        );

        // In decimals, 0.1 + 2 × 0.1 is 0.3.
        int exponent = (int)Math.Floor(Math.Log10(Math.Max(Math.Abs(from), Math.Abs(to)) + double.Epsilon));
        double ValueAt(int k)
        {
            double value = from + k * Math.CopySign(step, to - from);
            int digits = value == 0 ? 0 : KeptDigits + (int)Math.Floor(Math.Log10(Math.Abs(value))) - exponent;
            return digits < 1 ? 0 : Numbers.Significant(value, digits);
        }

        return new(key, [.. Enumerable.Range(0, (int)steps + 1).Select(k => k == 0 ? from : ValueAt(k))]);
    }

    /// <summary>The value at a place in its list, which may lie between two.</summary>
    public double At(double place) => double.Lerp(Values[(int)place], Values[(int)Math.Ceiling(place)], place % 1);

    /// <summary>A file with this number changed. A table's last key may be new.</summary>
    /// <exception cref="InputException">The key leads to no number.</exception>
    public TomlValue Into(TomlValue document, double value)
    {
        if (Path is not ["shape" or "bodies" or "substrate", _, ..])
            throw Unknown("must start with shape, bodies or substrate, and lead to a number there");
        return Changed(document, Path, value);
    }

    private TomlValue Changed(TomlValue old, string[] path, double value)
    {
        if (path is not [var name, .. var rest])
            return old.Content is long or double ? old with { Content = value } : throw Unknown(WhyNoNumber(old));

        if (old.Content is List<TomlValue> items)
        {
            int index = int.TryParse(name, System.Globalization.CultureInfo.InvariantCulture, out int number)
                ? number
                : Array.IndexOf(["x", "y", "z"], name);
            if (index < 0 || index >= items.Count)
            {
                throw Unknown(
                    Invariant(
                        $"has {InputException.Quote(name)} where a list needs a number from 0 to {items.Count - 1}"
                    )
                );
            }
            return old with
            {
                Content = items.Select((item, k) => k == index ? Changed(item, rest, value) : item).ToList(),
            };
        }

        if (!old.IsTable)
            throw Unknown($"goes on after '{old.Key}', which is no table or list");
        var entry = old[name]
            ?? (
                rest.Length == 0
                    ? old with
                    {
                        Key = name,
                        Content = value,
                    }
                    : throw Unknown($"has {InputException.Quote(name)}, which the file has not")
            );
        return old with
        {
            Content = new Dictionary<string, TomlValue>(old.Entries()) { [name] = Changed(entry, rest, value) },
        };
    }

    private string WhyNoNumber(TomlValue found) =>
        found.Content is List<TomlValue>
            ? $"is a list; name one of its numbers, as in {Key}.0"
            : "is no number in the file";

    private InputException Unknown(string problem) => new($"--vary: {InputException.Quote(Key)} {problem}.");
}
