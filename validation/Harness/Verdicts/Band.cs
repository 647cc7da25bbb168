using System.Text.Json.Serialization;

namespace SurfaceModes.Harness;

/// <summary>Who set a range. The later in this list, the less a pass says about the paper.</summary>
internal enum BandSource
{
    /// <summary>The paper's own figure or inequality.</summary>
    Paper,

    /// <summary>A figure from another program or from theory.</summary>
    Outside,

    /// <summary>Our reading of words such as "very good".</summary>
    Ours,

    /// <summary>Ours, and chosen after the data were seen.</summary>
    OursAfterTheData,
}

/// <summary>The range that a number is held to. An open end is infinite.</summary>
internal sealed record Band(double Least, double Most, BandSource Source = BandSource.Ours)
{
    public const int ShownDigits = 6;

    [JsonIgnore]
    public double Width => Most - Least;

    [JsonIgnore]
    public double Middle => (Least + Most) / 2;

    public double DistanceOutside(double value) => Math.Max(0, Math.Max(Least - value, value - Most));

    public string Describe()
    {
        string least = Numbers.Rounded(Least, ShownDigits);
        string most = Numbers.Rounded(Most, ShownDigits);
        if (double.IsInfinity(Least))
            return $"at most {most}";
        return double.IsInfinity(Most) ? $"at least {least}" : $"{least} to {most}";
    }
}

/// <summary>A figure with its standard error.</summary>
internal readonly record struct Measured(double Value, double Error);
