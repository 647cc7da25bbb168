namespace SurfaceModes.Studies;

/// <summary>What retardation does at an end of a range that holds only the flank of a peak.</summary>
/// <param name="Share">The size of the relative change there.</param>
internal sealed record FlankChange(double WavelengthNm, double Share)
{
    private const double LeastShare = 0.05;

    /// <summary>Null if the greatest extinction lies inside the range, or changes too little to matter.</summary>
    public static FlankChange? Between(Spectrum quasiStatic, Spectrum corrected)
    {
        double[] before = quasiStatic.Extinction();
        int top = Array.IndexOf(before, before.Max());
        bool isOnAFlank = top == 0 || top == before.Length - 1;
        double share = Math.Abs(corrected.Extinction()[top] / before[top] - 1);
        return isOnAFlank && share > LeastShare ? new(quasiStatic.Wavelengths[top], share) : null;
    }

    /// <summary>
    /// As what follows "Retardation would". Away from a peak, the correction gives only the order of the change, and
    /// not even its sign.
    /// </summary>
    public string InWords() =>
        Invariant($"change the extinction at {WavelengthNm} nm by something like {Numbers.Plain(100 * Share, 1)}%");
}
